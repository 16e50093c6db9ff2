package org.metriscope.views.panel;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.metriscope.model.Decimals;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.stage.Moment;
import org.metriscope.views.words.Names;

/** How many distances each pruning rule has saved so far, and what became of the other objects. */
public final class SavingsPanel extends VBox {
  public SavingsPanel() {
    super(2);
  }

  public void show(Trace trace, int position, Moment moment) {
    int objects = moment.data().size();
    Map<Rule, Integer> savings = trace.objects().savings(position);
    long measured = trace.objects().measuredCount(position);
    long undecided = objects - measured - savings.values().stream().mapToInt(saved -> saved).sum();
    getChildren().clear();
    savings.forEach(
        (rule, saved) -> getChildren().add(line(Names.of(rule), saved, objects, "strong")));
    getChildren()
        .addAll(
            line("Measured", measured, objects, "muted"),
            line("Undecided", undecided, objects, "muted"));
  }

  private static Node line(String name, long count, int objects, String style) {
    return Controls.styled(
        Controls.pair(
            Controls.paragraph(name, style),
            Controls.label(
                Decimals.count(count)
                    + " ("
                    + Math.round(100.0 * count / Math.max(1, objects))
                    + "%)",
                style)),
        "row",
        "small");
  }
}
