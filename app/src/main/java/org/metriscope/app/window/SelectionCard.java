package org.metriscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Run;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.panel.ContentsPanel;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Skins;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.words.Contents;
import org.metriscope.views.words.Explanation;
import org.metriscope.views.words.Names;

/**
 * Tells of what is selected: what a node stores, or why each search did or did not measure an
 * object.
 */
final class SelectionCard extends VBox {
  private final Explorer explorer;
  private List<Object> shown = List.of();

  SelectionCard(Explorer explorer) {
    super(3);
    this.explorer = explorer;
    getStyleClass().add("card");
    setId("selection");
  }

  void refresh() {
    Exhibit exhibit = explorer.playback.now().exhibit();
    Optional<Focus> selected = explorer.attention.selected();
    List<Object> wanted = List.of(exhibit, selected, explorer.view.theme.get());
    Controls.show(this, selected.isPresent());
    if (!wanted.equals(shown)) {
      if (selected.orElse(null) instanceof Focus.OnElement on) {
        Contents contents = new Contents(on.element(), exhibit.run()::label);
        getChildren()
            .setAll(heading(contents.title()), new ContentsPanel(contents, explorer.attention));
      } else if (selected.orElse(null) instanceof Focus.OnObject on) {
        describe(exhibit.run(), on.object());
      }
    }
    shown = wanted;
  }

  private Node heading(String title) {
    Button close =
        Controls.styled(
            Controls.iconButton(Feather.X, "deselect", "Deselect (Esc)", explorer.attention::clear),
            Styles.FLAT,
            "tool");
    return Controls.row(4, Controls.label(title, "strong"), Controls.spacer(), close);
  }

  private void describe(Run run, int object) {
    getChildren().setAll(heading(run.label(object)));
    if (object >= run.data().size()) {
      getChildren()
          .add(
              Controls.paragraph(
                  "A pivot that is no object of the data: it was made up, or has been deleted.",
                  "small"));
      return;
    }
    getChildren()
        .add(
            Controls.label(
                "row " + run.data().row(object) + ": " + run.data().brief(object),
                "muted",
                "small"));
    for (int lane = 0; lane < run.traces().size(); lane++) {
      explain(run, lane, object);
    }
    Lane first = run.scenario().lanes().get(0);
    if (first.takesPicks()) {
      getChildren()
          .add(
              link(
                  first.picked().contains(run.data().row(object))
                      ? "Stop picking it as a pivot"
                      : "Make it a pivot",
                  "make-pivot",
                  () -> explorer.togglePivot(object)));
    }
    getChildren()
        .add(
            link(
                "Use it as an axis of pivot space", "make-axis", () -> explorer.useAsAxis(object)));
  }

  private void explain(Run run, int lane, int object) {
    Explanation why =
        Explanation.of(
            object, run.traces().get(lane), run.built().get(lane).hierarchy(), run::label);
    Label formula = Controls.paragraph(why.caption().formula(), "small");
    formula.setStyle(Skins.textIn(why.caption().role(), explorer.view.theme.get()));
    boolean isMissed =
        run.misses().get(lane).stream().anyMatch(miss -> miss.neighbour().object() == object);
    Label sentence =
        Controls.paragraph(
            why.caption().sentence()
                + (isMissed ? " That was wrong: it belongs in the answer." : ""),
            "small");
    sentence.setId("why-" + lane);
    HBox heading =
        Controls.row(
            4,
            Controls.label(Names.title(run.scenario(), lane), "strong", "small"),
            Controls.spacer(),
            link(
                "go to that step",
                "jump-" + lane,
                () -> explorer.playback.goTo(run.timeline().tickOf(lane, why.position()))));
    heading.setPadding(new Insets(5, 0, 0, 0));
    getChildren().addAll(heading, sentence, formula);
  }

  private static Hyperlink link(String text, String id, Runnable action) {
    Hyperlink link = Controls.styled(new Hyperlink(text), "small");
    link.setId(id);
    link.setMinWidth(USE_PREF_SIZE);
    link.setOnAction(event -> action.run());
    return link;
  }
}
