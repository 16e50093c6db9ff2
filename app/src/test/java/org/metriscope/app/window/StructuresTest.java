package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import org.junit.jupiter.api.Test;
import org.metriscope.model.structure.Catalogue;
import org.metriscope.views.figure.Role;

class StructuresTest extends WindowFixture {
  @Test
  void twoStructuresRunSideBySideAndTheScoreboardAgreesWithThem() {
    choose("#rival", "GNAT");
    click("#end");
    assertThat(exhibit().scenario().lanes())
        .extracting(lane -> lane.structure().id())
        .containsExactly("vp", "gnat");
    interact(() -> lookup("#section-scoreboard").queryAs(TitledPane.class).setExpanded(true));
    settle();
    List<String> cells =
        onUi(
            () ->
                lookup("#scoreboard").queryAs(GridPane.class).getChildren().stream()
                    .map(cell -> ((Labeled) cell).getText())
                    .toList());
    assertThat(cells)
        .containsSequence("GNAT", String.valueOf(count(1)))
        .containsSequence("Linear scan", "63", "0");
    click("#score-aesa");
    assertThat(exhibit().scenario().lanes().get(1).structure().id()).isEqualTo("aesa");
  }

  @Test
  void oneStructureRunsBesideItselfWithOtherSettings() {
    choose("#rival", "vp-tree");
    click("#rival-options");
    enter("#field-arity", "4");
    assertThat(exhibit().run().built())
        .extracting(built -> built.hierarchy().root().children().size())
        .containsExactly(2, 4);
  }

  @Test
  void aConstructionStepsOnTheSameTransportWithItsOwnCounter() {
    choose("#structure", "M-tree");
    click("#phase-build");
    keys(KeyCode.RIGHT);
    assertThat(text("#sentence-0")).isEqualTo("Store p1 in the leaf.");
    keys(KeyCode.END);
    assertThat(count(0)).isEqualTo(exhibit().run().built().get(0).evaluations());
  }

  @Test
  void aPointMadeAPivotRebuildsTheTreeAndReportsTheChangeInCost() {
    clickOn(onScreen(9));
    settle();
    click("#make-pivot");
    assertThat(exhibit().run().built().get(0).hierarchy().root().pivots()).containsExactly(9);
    assertThat(text("#notice"))
        .startsWith(
            "Picked pivots: p10. The search takes " + exhibit().run().traces().get(0).total());
    keys(KeyCode.DELETE);
    assertThat(exhibit().scenario().lanes().get(0).picked()).isEmpty();
  }

  @Test
  void selectingAGnatNodeShowsItsRangeTable() {
    choose("#structure", "GNAT");
    keys(KeyCode.SHORTCUT, KeyCode.UP);
    TableView<Integer> table = lookup("#contents").queryTableView();
    assertThat(table.getItems()).hasSize(5);
    assertThat(table.getColumns()).hasSize(2 + 5);
  }

  @Test
  void pivotSpaceIsLinkedToThePlane() {
    click("#pictures-both");
    moveTo(onScreen(5));
    settle();
    assertThat(roles("#pivot-space-0")).contains(Role.FOCUS, Role.QUERY);
  }

  @Test
  void theChooserStartsWithTheCoreAndASearchFindsTheRestByTheirIdea() {
    click("#structure");
    assertThat(lookup(".structure-row").queryAll())
        .hasSameSizeAs(Catalogue.families().get(0).structures());
    interact(() -> lookup("#structure-search").queryAs(TextField.class).setText("never backtrack"));
    assertThat(lookup(".structure-row").queryAll()).hasSize(1);
    click("#pick-vp-forest");
    assertThat(exhibit().scenario().lanes().get(0).structure().id()).isEqualTo("vp-forest");
  }
}
