package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.model.disk.Work;
import org.metriscope.model.scenario.Phase;

class UpdatesTest extends WindowFixture {
  private void addAPoint() {
    click("#tool-add");
    clickOn(onScreen(new Coordinate(1.03, 0.97)));
    settle();
  }

  @Test
  void aDynamicStructurePlaysTheUpdateAndEndsWithItsCost() {
    choose("#structure", "M-tree");
    addAPoint();
    assertThat(exhibit().scenario().phase()).isEqualTo(Phase.UPDATE);
    keys(KeyCode.END);
    assertThat((long) count(0))
        .isPositive()
        .isEqualTo(exhibit().run().built().get(0).updates().get(0).distances());
    keys(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(exhibit().scenario().edits()).isEmpty();
  }

  @Test
  void aStaticStructureSaysThatItWasRebuilt() {
    addAPoint();
    assertThat(text("#notice"))
        .contains("built again", String.valueOf(exhibit().run().built().get(0).evaluations()));
  }

  @Test
  void theDiskStripCountsThePagesAsTheyAreRead() {
    choose("#structure", "M-tree");
    keys(KeyCode.END);
    Work work = exhibit().run().traces().get(0).result().work();
    assertThat(onUi(() -> pane("#disk-0").getAccessibleText()))
        .contains(work.randomPages() + " random");
  }
}
