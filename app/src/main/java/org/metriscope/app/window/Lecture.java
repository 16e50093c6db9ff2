package org.metriscope.app.window;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.transform.Scale;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.metriscope.model.scenario.Document;
import org.metriscope.views.panel.Skins;
import org.metriscope.views.panel.StagePanel;

/**
 * The stages alone, magnified on the full screen. A clicker's Page Down and Page Up step, and then
 * move on to the next scenario or back.
 */
final class Lecture {
  /** The least room that a stage is laid out in, before it is magnified. */
  private static final double STAGE_WIDTH = 370;

  private static final double STAGE_HEIGHT = 470;

  private final Explorer explorer;
  private final Documents documents;
  private final List<Document> slides;
  private final Stage screen = new Stage();
  private int place;

  private Lecture(Explorer explorer, Documents documents, List<Document> slides) {
    this.explorer = explorer;
    this.documents = documents;
    this.slides = slides;
    this.place =
        Math.max(
            0,
            slides.stream()
                .map(Document::scenario)
                .toList()
                .indexOf(explorer.workbench.scenario()));
  }

  /** Borrows the stages until Escape is pressed. With no slides, it presents what they show. */
  static void give(
      Explorer explorer,
      Documents documents,
      Stages stages,
      List<Document> slides,
      Runnable giveBack) {
    new Lecture(explorer, documents, slides).open(stages, giveBack);
  }

  private void open(Stages stages, Runnable giveBack) {
    Window owner = stages.getScene().getWindow();
    Scale magnifier = new Scale();
    stages.getTransforms().add(magnifier);
    stages.setDetail(StagePanel.Detail.LECTURE);
    Pane hall =
        new Pane(stages) {
          @Override
          protected void layoutChildren() {
            double factor =
                Math.max(
                    1,
                    Math.min(
                        getHeight() / STAGE_HEIGHT,
                        getWidth() / (STAGE_WIDTH * stages.getChildren().size())));
            magnifier.setX(factor);
            magnifier.setY(factor);
            stages.resizeRelocate(0, 0, getWidth() / factor, getHeight() / factor);
          }
        };
    hall.setId("lecture");
    Scene scene = new Scene(hall, owner.getWidth(), owner.getHeight());
    Skins.dress(scene);
    scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> press(event.getCode()));
    screen.setScene(scene);
    screen.initOwner(owner);
    screen.setFullScreenExitHint("Page Down and Page Up step. Escape leaves.");
    screen.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    screen.setOnHidden(
        event -> {
          stages.getTransforms().clear();
          giveBack.run();
        });
    screen.setFullScreen(true);
    screen.show();
  }

  private void press(KeyCode key) {
    Playback playback = explorer.playback;
    switch (key) {
      case PAGE_DOWN, RIGHT, DOWN -> {
        if (playback.now().tick() < playback.now().lastTick()) {
          playback.stepForward();
        } else {
          turnTo(place + 1, 0);
        }
      }
      case PAGE_UP, LEFT, UP -> {
        if (playback.now().tick() > 0) {
          playback.stepBack();
        } else {
          turnTo(place - 1, Integer.MAX_VALUE);
        }
      }
      case SPACE -> playback.togglePlay();
      case HOME -> playback.seek(0);
      case END -> playback.seek(Integer.MAX_VALUE);
      case ESCAPE -> screen.hide();
      default -> {}
    }
  }

  private void turnTo(int slide, int step) {
    if (slide >= 0 && slide < slides.size()) {
      place = slide;
      documents.openInPassing(slides.get(slide), () -> explorer.playback.seek(step));
    }
  }
}
