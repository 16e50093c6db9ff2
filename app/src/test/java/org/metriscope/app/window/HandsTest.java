package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Role;

class HandsTest extends WindowFixture {
  @Test
  void draggingTheQueryShowsTheFinishedSearchAndIsOneStepToUndo() {
    Scenario before = exhibit().scenario();
    dragTo(onScreen(exhibit().query()), onScreen(new Coordinate(0.2, 0.8)));
    assertThat(exhibit().query().distance(new Coordinate(0.2, 0.8))).isLessThan(0.01);
    assertThat(count(1)).isEqualTo(exhibit().run().traces().get(1).total());
    keys(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(exhibit().scenario()).isEqualTo(before);
  }

  @Test
  void draggingTheRimChangesTheRange() {
    choose("#query", "Range");
    Coordinate query = exhibit().query();
    dragTo(
        onScreen(new Coordinate(query.x, query.y + exhibit().scenario().query().range())),
        onScreen(new Coordinate(query.x, query.y + 0.3)));
    assertThat(exhibit().scenario().query().range()).isCloseTo(0.3, within(0.01));
  }

  @Test
  void pointsAreAddedMovedAndDeletedAndAllOfItUndoes() {
    click("#tool-add");
    clickOn(onScreen(new Coordinate(1.03, 0.97)));
    settle();
    assertThat(exhibit().run().data().size()).isEqualTo(64);
    dragTo(onScreen(63), onScreen(new Coordinate(1.03, 0.5)));
    assertThat(exhibit().layout().place(63).y).isCloseTo(0.5, within(0.01));
    click("#tool-delete");
    clickOn(onScreen(0));
    settle();
    assertThat(exhibit().run().data().row(0)).isEqualTo(2);
    IntStream.range(0, 3).forEach(undo -> keys(KeyCode.SHORTCUT, KeyCode.Z));
    assertThat(exhibit().scenario().edits()).isEmpty();
    keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
    assertThat(exhibit().run().data().size()).isEqualTo(64);
  }

  @Test
  void aSkippedPointSaysWhyAndLeadsToItsStep() {
    Trace trace = exhibit().run().traces().get(0);
    int skipped =
        IntStream.range(0, 63)
            .filter(object -> trace.objects().ruledOutAt(object) != Trace.NEVER)
            .findFirst()
            .orElseThrow();
    clickOn(onScreen(skipped));
    settle();
    assertThat(text("#why-0")).startsWith("Skipped");
    click("#jump-0");
    assertThat(onUi(() -> explorer.playback.now().position(0)))
        .isEqualTo(trace.objects().ruledOutAt(skipped));
  }

  @Test
  void hoveringLightsAPointInTheOtherStageAndInTheTree() {
    assertThat(roles("#plane-1")).doesNotContain(Role.FOCUS);
    moveTo(onScreen(5));
    settle();
    assertThat(roles("#plane-1")).contains(Role.FOCUS);
    assertThat(roles("#structure-0")).contains(Role.FOCUS);
  }

  @Test
  void theWheelZoomsAtThePointerTheBackgroundPansAndZeroFits() {
    Point2D pointer = onScreen(5);
    Point2D other = onScreen(6);
    moveTo(pointer).scroll(3, VerticalDirection.UP);
    assertThat(onScreen(5).distance(pointer)).isLessThan(3);
    assertThat(onScreen(6).distance(other)).isGreaterThan(3);
    keys(KeyCode.DIGIT0);
    assertThat(onScreen(6)).isEqualTo(other);
    Point2D empty = onScreen(new Coordinate(1.04, 0.5));
    dragTo(empty, empty.add(-40, 0));
    assertThat(onScreen(6).getX()).isCloseTo(other.getX() - 40, within(1.5));
  }

  @Test
  void aParameterAppliesAtOnceAndOneOutOfRangeIsRefusedWithTheRange() {
    click("#structure-options");
    enter("#field-arity", "1");
    assertThat(text("#form-problem")).contains("from 2 to 64");
    enter("#field-arity", "3");
    assertThat(exhibit().run().built().get(0).hierarchy().root().children()).hasSize(3);
  }

  @Test
  void theDarkThemeReachesThePicture() {
    keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
    assertThat(
            onUi(
                () ->
                    pane("#structure-0")
                        .snapshot(null, null)
                        .getPixelReader()
                        .getColor(1, 1)
                        .getBrightness()))
        .isLessThan(0.2);
  }

  @Test
  void noTwoCommandsShareAKey() {
    List<KeyCombination> keys =
        onUi(
            () ->
                lookup(MenuBar.class::isInstance).<MenuBar>query().getMenus().stream()
                    .flatMap(HandsTest::commands)
                    .map(MenuItem::getAccelerator)
                    .filter(Objects::nonNull)
                    .toList());
    assertThat(keys).hasSizeGreaterThan(30).doesNotHaveDuplicates();
  }

  private static Stream<MenuItem> commands(MenuItem item) {
    return item instanceof Menu menu
        ? menu.getItems().stream().flatMap(HandsTest::commands)
        : Stream.of(item);
  }
}
