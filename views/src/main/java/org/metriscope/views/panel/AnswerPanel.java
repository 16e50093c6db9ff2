package org.metriscope.views.panel;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import org.metriscope.model.Decimals;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.stage.Moment;
import org.metriscope.views.words.Digits;

/** The answer so far. */
public final class AnswerPanel extends VBox {
  private static final int MOST_ROWS = 50;

  private final Attention attention;
  private final Label query = Controls.label("the query", "muted", "row");
  private final RowList rows;
  private final Label rest = Controls.label("", "muted", "row");

  public AnswerPanel(Attention attention) {
    this.attention = attention;
    rows = new RowList(attention, "row");
    rows.setId("answer");
    getChildren().addAll(query, rows, rest);
  }

  public void show(Trace trace, int position, Moment moment, String queryValue) {
    query.setGraphic(Thumbnails.of(moment.data(), queryValue).map(ImageView::new).orElse(null));
    Controls.show(query, query.getGraphic() != null);
    List<Neighbour> answer = trace.objects().answer(position);
    rows.show(
        answer.stream()
            .limit(MOST_ROWS)
            .map(
                found -> {
                  Focus focus = new Focus.OnObject(found.object());
                  return new RowList.Item(
                      moment.label(found.object()),
                      Digits.of(found.distance()),
                      focus,
                      attention.foci().contains(focus),
                      Thumbnails.of(moment.data(), found.object()));
                })
            .toList());
    rest.setText(
        answer.isEmpty()
            ? position == trace.length() ? "Nothing found." : "Nothing yet."
            : "and " + Decimals.count(answer.size() - MOST_ROWS) + " more");
    Controls.show(rest, answer.isEmpty() || answer.size() > MOST_ROWS);
  }
}
