package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;

class OpeningTest extends WindowFixture {
  @Test
  void aFileOpensOnTheTwoColumnsThatTheUserPicks() throws IOException {
    openFile("towns.csv", "name,size,east,north\nAsh,5,10,20\nElm,7,30,25\nOak,9,15,60\n");
    choose("#column-x", "east");
    choose("#column-y", "north");
    click("#import");
    assertThat(exhibit().run().data().label(2)).isEqualTo("Oak");
    assertThat(exhibit().layout().place(2)).isEqualTo(new Coordinate(15, 60));
    click("#end");
    assertThat(count(0)).isEqualTo(3);
  }

  @Test
  void aBadFileIsRefusedByLineAndColumnAndTheWindowKeepsWhatItHad() throws IOException {
    Scenario before = exhibit().scenario();
    openFile("bad.csv", "x,y\n1,2\n3,4,5\n6,7\n");
    assertThat(text("#notice")).startsWith("bad.csv, line 3, column 3");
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
}
