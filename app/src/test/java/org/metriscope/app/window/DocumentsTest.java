package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.metriscope.model.structure.Catalogue;
import org.metriscope.views.geometry.Camera;

class DocumentsTest extends WindowFixture {
  @Test
  void aSavedScenarioBringsBackTheScreenWithItsStep() {
    choose("#structure", "M-tree");
    keys(KeyCode.P);
    keys(KeyCode.EQUALS);
    String sentence = text("#sentence-0");
    Camera camera = onUi(explorer.view.camera::get);
    picked = folder.resolve("lecture.json");
    keys(KeyCode.SHORTCUT, KeyCode.S);
    assertThat(stage.getTitle()).isEqualTo("lecture.json – Metriscope");
    choose("#structure", "GNAT");
    keys(KeyCode.DIGIT0);
    keys(KeyCode.SHORTCUT, KeyCode.O);
    click("Don't save");
    assertThat(text("#sentence-0")).isEqualTo(sentence);
    assertThat(onUi(explorer.view.camera::get)).isEqualTo(camera);
    assertThat(new UserState(folder.resolve("state")).recent()).containsExactly(picked.toString());
  }

  @Test
  void quittingWithUnsavedChangesAsksFirstAndAFailedSaveKeepsTheWindow() {
    choose("#structure", "GNAT");
    picked = folder.resolve("nowhere/s.json");
    keys(KeyCode.SHORTCUT, KeyCode.Q);
    click("Save");
    assertThat(text("#notice")).contains("its folder does not exist");
    assertThat(stage.isShowing()).isTrue();
  }

  @Test
  void unsavedWorkIsKeptAndOfferedAgainAfterACrash() throws IOException {
    choose("#structure", "M-Grid");
    Path kept = folder.resolve("state/unsaved-" + ProcessHandle.current().pid() + ".json");
    waitUntil(() -> Files.exists(kept) && Files.readString(kept).contains("mgrid"));
    Files.copy(kept, kept.resolveSibling("unsaved-999999999.json"));
    interact(
        () -> {
          stop();
          start(stage);
        });
    click("Restore");
    assertThat(exhibit().scenario().lanes().get(0).structure().id()).isEqualTo("mgrid");
    assertThat(new UserState(folder.resolve("state")).abandoned()).isEmpty();
  }

  @Test
  void theGalleryHasAnExampleOfEveryStructureAndOpensThem() {
    assertThat(
            Examples.names().stream()
                .map(name -> Examples.load(name).scenario().lanes().get(0).structure()))
        .containsAll(Catalogue.all());
    keys(KeyCode.SHORTCUT, KeyCode.G);
    click("#example-mvp");
    assertThat(text("#sentence-0")).contains("stored distances");
  }

  @Test
  void theExportDialogPreviewsRefusesAndWrites() {
    click("#export");
    interact(() -> lookup("#field-width").queryAs(TextField.class).setText("wide"));
    assertThat(text("#export-status")).contains("a length such as");
    interact(() -> lookup("#field-width").queryAs(TextField.class).setText("14cm"));
    settle();
    assertThat(text("#export-status")).startsWith("1 step, 14 ×");
    picked = folder.resolve("figure.pdf");
    click("#export-save");
    assertThat(picked).isNotEmptyFile();
  }

  @Test
  void aFigureIsCopiedAsAnImage() {
    keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
    assertThat(onUi(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
  }
}
