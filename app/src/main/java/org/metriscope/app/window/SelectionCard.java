package org.metriscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalInt;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.metriscope.model.scenario.Run;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Skins;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.words.Explanation;
import org.metriscope.views.words.Names;

/** Tells of the selected object: why each search did or did not measure it. */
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
    OptionalInt object = explorer.selectedObject();
    List<Object> wanted = List.of(exhibit, object, explorer.view.theme.get());
    Controls.show(this, object.isPresent());
    if (object.isPresent() && !wanted.equals(shown)) {
      describe(exhibit.run(), object.getAsInt());
    }
    shown = wanted;
  }

  private void describe(Run run, int object) {
    Button close =
        Controls.styled(
            Controls.iconButton(Feather.X, "deselect", "Deselect (Esc)", explorer.attention::clear),
            Styles.FLAT,
            "tool");
    getChildren()
        .setAll(
            Controls.row(
                4, Controls.label(run.data().label(object), "strong"), Controls.spacer(), close),
            Controls.label(
                "row " + run.data().row(object) + ": " + run.data().brief(object),
                "muted",
                "small"));
    for (int lane = 0; lane < run.traces().size(); lane++) {
      Explanation why =
          Explanation.of(
              object, run.traces().get(lane), run.built().get(lane).hierarchy(), run.data()::label);
      Label formula = Controls.paragraph(why.caption().formula(), "small");
      formula.setStyle(Skins.textIn(why.caption().role(), explorer.view.theme.get()));
      Hyperlink jump =
          Controls.styled(
              Controls.named(
                  new Hyperlink("go to that step"),
                  "jump-" + lane,
                  "Go to the step that decided it"),
              "small");
      int tick = run.timeline().tickOf(lane, why.position());
      jump.setOnAction(event -> explorer.playback.goTo(tick));
      Label sentence = Controls.paragraph(why.caption().sentence(), "small");
      sentence.setId("why-" + lane);
      HBox heading =
          Controls.row(
              4,
              Controls.label(Names.title(run.scenario(), lane), "strong", "small"),
              Controls.spacer(),
              jump);
      heading.setPadding(new Insets(5, 0, 0, 0));
      getChildren().addAll(heading, sentence, formula);
    }
  }
}
