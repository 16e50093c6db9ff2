package org.metriscope.app.window;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;
import org.metriscope.model.Decimals;
import org.metriscope.model.disk.CostModel;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Pictures;
import org.metriscope.model.search.Step;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.panel.Form;
import org.metriscope.views.stage.Look;

/** Every action, with its shortcut. */
final class Menus extends MenuBar {
  private static final int MOST_LEVELS = 12;

  private final Explorer explorer;

  Menus(Explorer explorer, Menu file, Window window) {
    this.explorer = explorer;
    getMenus()
        .addAll(
            file,
            edit(),
            view(),
            play(),
            menu(
                "_Help",
                item("Mouse and keys", "F1", () -> Help.showHands(window)),
                item("About Metriscope", "", () -> Help.showAbout(window))));
  }

  static MenuItem item(String text, String shortcut, Runnable action) {
    return wired(new MenuItem(text), shortcut, action);
  }

  private static <M extends MenuItem> M wired(M item, String shortcut, Runnable action) {
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    if (!shortcut.isEmpty()) {
      item.setAccelerator(KeyCombination.keyCombination(shortcut));
    }
    return item;
  }

  private static Menu menu(String text, MenuItem... items) {
    return new Menu(text, null, items);
  }

  private static <T> RadioMenuItem choice(
      String text, String shortcut, ObjectProperty<T> property, T value) {
    RadioMenuItem item = new RadioMenuItem(text);
    property.subscribe(now -> item.setSelected(now.equals(value)));
    return wired(
        item,
        shortcut,
        () -> {
          property.set(value);
          item.setSelected(true);
        });
  }

  private static CheckMenuItem option(String text, String shortcut, BooleanProperty property) {
    CheckMenuItem item = wired(new CheckMenuItem(text), shortcut, () -> {});
    item.selectedProperty().bindBidirectional(property);
    return item;
  }

  private MenuItem forSelected(String text, String shortcut, IntConsumer action) {
    MenuItem item = item(text, shortcut, () -> explorer.selectedObject().ifPresent(action));
    item.setDisable(true);
    explorer.attention.onChange(() -> item.setDisable(explorer.selectedObject().isEmpty()));
    return item;
  }

  private Menu edit() {
    Workbench workbench = explorer.workbench;
    MenuItem undo = item("Undo", "Shortcut+Z", workbench::undo);
    MenuItem redo = item("Redo", "Shortcut+Shift+Z", workbench::redo);
    workbench
        .arrival()
        .subscribe(
            arrival -> {
              undo.setDisable(arrival.history().past().isEmpty());
              redo.setDisable(arrival.history().future().isEmpty());
            });
    return menu(
        "_Edit",
        undo,
        redo,
        new SeparatorMenuItem(),
        choice("Select and move", "V", explorer.view.tool, ViewOptions.Tool.SELECT),
        choice("Add points", "A", explorer.view.tool, ViewOptions.Tool.ADD),
        choice("Delete points", "D", explorer.view.tool, ViewOptions.Tool.DELETE),
        new SeparatorMenuItem(),
        item("Select the next object", "Period", () -> explorer.selectObject(1)),
        item("Select the previous object", "Comma", () -> explorer.selectObject(-1)),
        menu(
            "Select a node",
            item(
                "The root, or the parent",
                "Shortcut+Up",
                () -> explorer.selectNode(NodeWalk::parent)),
            item(
                "The first child",
                "Shortcut+Down",
                () -> explorer.selectNode(NodeWalk::firstChild)),
            item(
                "The next sibling",
                "Shortcut+Right",
                () -> explorer.selectNode(NodeWalk::nextSibling))),
        item("Deselect", "Esc", explorer.attention::clear),
        forSelected("Delete the selected object", "Delete", explorer::deleteObject),
        forSelected("Pick or release it as a pivot", "K", explorer::togglePivot),
        forSelected("Use it as an axis of pivot space", "X", explorer::useAsAxis),
        forSelected("Query at the selected object", "Shift+Q", explorer::queryAtObject),
        menu(
            "Move the query",
            item("Left", "Shift+Left", () -> explorer.nudgeQuery(-1, 0)),
            item("Right", "Shift+Right", () -> explorer.nudgeQuery(1, 0)),
            item("Up", "Shift+Up", () -> explorer.nudgeQuery(0, 1)),
            item("Down", "Shift+Down", () -> explorer.nudgeQuery(0, -1))));
  }

  private Menu view() {
    ViewOptions view = explorer.view;
    Menu depth = menu("Levels shown", choice("Automatic", "", view.depth, Look.AUTOMATIC));
    IntStream.rangeClosed(0, MOST_LEVELS)
        .forEach(
            levels -> depth.getItems().add(choice(String.valueOf(levels), "", view.depth, levels)));
    return menu(
        "_View",
        item("Zoom in", "Equals", () -> explorer.zoom(Explorer.ZOOM_STEP)),
        item("Zoom out", "Minus", () -> explorer.zoom(1 / Explorer.ZOOM_STEP)),
        item("Fit", "0", explorer::fit),
        item("Zoom to the answer", "Z", explorer::fitAnswer),
        menu(
            "Pan",
            item("Left", "Alt+Left", () -> explorer.pan(-1, 0)),
            item("Right", "Alt+Right", () -> explorer.pan(1, 0)),
            item("Up", "Alt+Up", () -> explorer.pan(0, 1)),
            item("Down", "Alt+Down", () -> explorer.pan(0, -1))),
        new SeparatorMenuItem(),
        choice("Plane", "1", view.pictures, Pictures.PLANE),
        choice("Pivot space", "2", view.pictures, Pictures.PIVOT_SPACE),
        choice("Both", "3", view.pictures, Pictures.BOTH),
        new SeparatorMenuItem(),
        depth,
        option("Label every point", "L", view.labelled),
        option("Show disk pages", "G", view.disk),
        item("Cost model…", "", () -> Gear.open(this, this::fillCosts)),
        option("Animate steps", "M", explorer.playback.motion()),
        new SeparatorMenuItem(),
        choice("Light", "Shortcut+Shift+L", view.theme, Theme.LIGHT),
        choice("Dark", "Shortcut+Shift+D", view.theme, Theme.DARK));
  }

  private void fillCosts(Form form) {
    form.addNote(
        "Nanoseconds for one distance, one comparison, and one page of each kind. The defaults are from Digout 2004, Table 2.");
    for (String name : CostModel.NAMES) {
      form.addText(
          name,
          "",
          Decimals.exact(explorer.workbench.scenario().costs().get(name)),
          text ->
              explorer.workbench.change(
                  scenario ->
                      scenario.withCosts(scenario.costs().with(name, Typed.number("A cost", text))),
                  Workbench.Landing.STAY));
    }
  }

  private Menu play() {
    Playback playback = explorer.playback;
    MenuItem nextNeighbour = item("Next neighbour of a ranking", "N", explorer::nextNeighbour);
    explorer.onScenario(scenario -> nextNeighbour.setDisable(!explorer.hasNextNeighbour()));
    return menu(
        "_Play",
        item("The construction", "C", () -> explorer.showPhase(Phase.BUILD)),
        item("The last edit", "U", () -> explorer.showPhase(Phase.UPDATE)),
        item("The search", "S", () -> explorer.showPhase(Phase.SEARCH)),
        new SeparatorMenuItem(),
        item("Play or pause", "Space", playback::togglePlay),
        item("Step forward", "Right", playback::stepForward),
        item("Step back", "Left", playback::stepBack),
        item("To the start", "Home", () -> playback.seek(0)),
        item("To the end", "End", () -> playback.seek(Integer.MAX_VALUE)),
        new SeparatorMenuItem(),
        item("Next prune", "P", () -> playback.next(Step.Pruned.class::isInstance)),
        item("Next better answer", "B", () -> playback.next(Step::improvesAnswer)),
        nextNeighbour,
        new SeparatorMenuItem(),
        item("Faster", "Close Bracket", () -> playback.changeSpeed(1)),
        item("Slower", "Open Bracket", () -> playback.changeSpeed(-1)));
  }
}
