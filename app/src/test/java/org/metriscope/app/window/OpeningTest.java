package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.views.figure.Mark;

class OpeningTest extends WindowFixture {
  @Test
  void aFileOpensOnTheTwoColumnsThatTheUserPicks() throws IOException {
    openFile("towns.csv", "name,size,east,north\nAsh,5,10,20\nElm,7,30,25\nOak,9,15,60\n");
    assertThat(text("#import-verdict")).startsWith("Read as 3 points in 3 dimensions");
    choose("#use-2", "unused");
    click("#import");
    assertThat(exhibit().run().data().label(2)).isEqualTo("Oak");
    assertThat(exhibit().layout().place(2)).isEqualTo(new Coordinate(15, 60));
    click("#end");
    assertThat(count(0)).isEqualTo(3);
  }

  @Test
  void enterAcceptsTheGuesses() throws IOException {
    openFile("three.csv", "x,y\n1,2\n3,4\n6,7\n");
    keys(KeyCode.ENTER);
    assertThat(exhibit().run().data().size()).isEqualTo(3);
  }

  @Test
  void aBadFileIsRefusedByLineAndColumnAndTheWindowKeepsWhatItHad() throws IOException {
    Scenario before = exhibit().scenario();
    openFile("bad.csv", "x,y\n1,2\n3,4,5\n6,7\n");
    assertThat(text("#import-verdict")).startsWith("bad.csv, line 3, column 3");
    assertThat(lookup("#import").queryButton().isDisabled()).isTrue();
    click("Cancel");
    Path damaged = Files.writeString(folder.resolve("bad.json"), "{\"format\": ");
    interact(() -> window.open(damaged));
    settle();
    assertThat(text("#notice")).startsWith("bad.json, line 1, column");
    assertThat(exhibit().scenario()).isEqualTo(before);
  }

  @Test
  void aChangeThatFailsIsTakenBack() {
    Scenario before = exhibit().scenario();
    interact(() -> explorer.workbench.change(scenario -> scenario.withTarget(new Target.Row(999))));
    settle();
    assertThat(text("#notice")).startsWith("There is no row 999");
    assertThat(onUi(explorer.workbench::scenario)).isEqualTo(before);
  }

  @Test
  void pastedWordsAreSearchedByTypingAMisspelling() {
    interact(
        () ->
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "metric\nsearch\npivot\nshell\nqueue")));
    keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
    click("#import");
    enter("#at", "serch");
    Run run = exhibit().run();
    assertThat(run.label(run.traces().get(0).result().neighbours().get(0).object()))
        .isEqualTo("search");
    assertThat(onUi(() -> pane("#plane-0").shown().marks()))
        .anyMatch(mark -> mark instanceof Mark.Text text && text.text().contains("stress"));
  }

  @Test
  void aGuessCanBeChangedAndEditedPointsSaveBackToCsv() throws IOException {
    openFile("places.csv", "name,lat,lon\n=Ash,10,20\nElm,30,25\n");
    assertThat(text("#import-verdict")).contains("2 places");
    choose("#import-kind", "points");
    click("#import");
    interact(() -> explorer.addObject("1.5,2"));
    settle();
    picked = folder.resolve("edited.csv");
    clickOn("_File").clickOn("Save data as CSV…");
    settle();
    assertThat(picked).hasContent("lat,lon,name\n10,20,'=Ash\n30,25,Elm\n1.5,2,p3\n");
  }

  @Test
  void aTableThatIsNoMetricOpensWithAWarningAndImagesShowThumbnails() {
    interact(() -> window.open(Path.of("../sample-data/roads.csv")));
    settle();
    click("#import");
    assertThat(text("#notice"))
        .contains("d(Birch,Willow) = 116 > d(Birch,Alder) + d(Alder,Willow) = 41");
    interact(() -> window.open(Path.of("../sample-data/shapes")));
    settle();
    keys(KeyCode.PERIOD);
    assertThat(lookup("#thumbnail-0").queryAs(ImageView.class).getImage()).isNotNull();
  }
}
