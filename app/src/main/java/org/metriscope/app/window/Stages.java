package org.metriscope.app.window;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.metriscope.views.panel.StagePanel;

/** One stage, or two side by side, kept in step with the explorer. */
final class Stages extends HBox {
  private final Explorer explorer;
  private final List<StagePanel> panels;

  Stages(Explorer explorer) {
    super(18);
    this.explorer = explorer;
    panels = List.of(new StagePanel(0, explorer.attention), new StagePanel(1, explorer.attention));
    panels.get(1).alignWith(panels.get(0));
    for (StagePanel panel : panels) {
      HBox.setHgrow(panel, Priority.ALWAYS);
      PlaneMouse.attach(panel.plane(), explorer);
    }
    setPadding(new Insets(6, 16, 6, 16));
    setMinSize(0, 0);
    explorer.playback.showing().subscribe(showing -> show());
    explorer.attention.onChange(this::show);
    explorer.view.theme.subscribe((before, after) -> show());
    explorer.view.disk.subscribe((before, after) -> show());
    explorer.view.onChange(this::showPlanes);
    explorer.playback.progress().subscribe((before, after) -> showPlanes());
  }

  private List<StagePanel> inUse() {
    return panels.subList(0, explorer.playback.now().run().lanes());
  }

  private void show() {
    if (getChildren().size() != inUse().size()) {
      getChildren().setAll(inUse());
    }
    // The eye is on these, so they are drawn first.
    showPlanes();
    inUse().forEach(panel -> panel.show(explorer.playback.now(), explorer.view.theme.get()));
    inUse()
        .forEach(
            panel ->
                panel.showDisk(
                    explorer.playback.now(), explorer.view.disk.get(), explorer.view.theme.get()));
  }

  private void showPlanes() {
    inUse()
        .forEach(
            panel ->
                panel.showPictures(
                    explorer.playback.now(),
                    explorer.view.pictures.get(),
                    explorer.view.look(),
                    explorer.playback.progress().get(),
                    explorer.view.theme.get()));
  }

  void setDetail(StagePanel.Detail detail) {
    panels.forEach(panel -> panel.setDetail(detail));
    show();
  }

  /** Takes the keyboard's focus off any field, so that Space plays. */
  void takeFocus() {
    panels.get(0).plane().requestFocus();
  }
}
