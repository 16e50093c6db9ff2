package org.metriscope.app.window;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Window;
import org.metriscope.views.panel.FigurePane;

/**
 * Does at random what a user could: it works whichever controls, menus, keys and pictures are at
 * hand.
 */
final class Monkey {
  private static final List<String> TYPED =
      List.of(
          "",
          "0",
          "1",
          "2",
          "3",
          "7",
          "40",
          "150",
          "-1",
          "0.2",
          "1e309",
          "abc",
          "0.3,0.4",
          "1,2,3",
          "mtree",
          "<b>é&",
          "99999999999");
  private static final List<KeyCode> KEYS =
      List.of(
          KeyCode.SPACE,
          KeyCode.LEFT,
          KeyCode.RIGHT,
          KeyCode.HOME,
          KeyCode.END,
          KeyCode.PAGE_DOWN,
          KeyCode.PAGE_UP,
          KeyCode.ESCAPE,
          KeyCode.TAB,
          KeyCode.DELETE);

  private final Random random;
  private final Window main;

  Monkey(long seed, Window main) {
    this.random = new Random(seed);
    this.main = main;
  }

  /** Does one thing, on the UI thread, and first says what. */
  void act(Consumer<String> diary) {
    Window top = Window.getWindows().get(Window.getWindows().size() - 1);
    List<Node> nodes = usable(top.getScene().getRoot()).toList();
    int roll = random.nextInt(100);
    if (!top.equals(main) && roll < 15) {
      diary.accept("close a window");
      top.hide();
    } else if (roll < 20 && top.equals(main)) {
      any(nodes.stream()
              .filter(MenuBar.class::isInstance)
              .flatMap(bar -> ((MenuBar) bar).getMenus().stream())
              .flatMap(Monkey::commands))
          .ifPresent(item -> choose(item, diary));
    } else if (roll < 30) {
      KeyCode key = KEYS.get(random.nextInt(KEYS.size()));
      diary.accept("press " + key);
      Event.fireEvent(
          top.getScene().getRoot(),
          new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
    } else {
      any(nodes.stream().filter(roll < 55 ? FigurePane.class::isInstance : Monkey::takesInput))
          .ifPresent(
              node -> {
                diary.accept("use " + node);
                use(node, diary);
              });
    }
  }

  private static Stream<Node> usable(Node node) {
    if (!node.isVisible() || node.isDisabled()) {
      return Stream.empty();
    }
    boolean hasParts =
        node instanceof Parent
            && !(node instanceof MenuBar
                || node instanceof ComboBox<?>
                || node instanceof MenuButton);
    return Stream.concat(
        Stream.of(node),
        hasParts
            ? ((Parent) node).getChildrenUnmodifiable().stream().flatMap(Monkey::usable)
            : Stream.empty());
  }

  private static boolean takesInput(Node node) {
    return node instanceof ButtonBase
        || node instanceof ComboBox<?>
        || node instanceof TextField
        || node instanceof Slider
        || node instanceof TitledPane
        || node.getOnMouseClicked() != null;
  }

  private static Stream<MenuItem> commands(MenuItem item) {
    return item.isDisable() || item instanceof SeparatorMenuItem || "Quit".equals(item.getText())
        ? Stream.empty()
        : item instanceof Menu menu
            ? menu.getItems().stream().flatMap(Monkey::commands)
            : Stream.of(item);
  }

  private <T> Optional<T> any(Stream<T> things) {
    List<T> all = things.toList();
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
  }

  private static void choose(MenuItem item, Consumer<String> diary) {
    diary.accept("choose " + item.getText());
    if (item instanceof CheckMenuItem check) {
      check.setSelected(!check.isSelected());
    }
    if (item instanceof RadioMenuItem radio) {
      radio.setSelected(true);
    }
    item.fire();
  }

  private void use(Node node, Consumer<String> diary) {
    if (node instanceof MenuButton menu) {
      any(menu.getItems().stream().flatMap(Monkey::commands))
          .ifPresent(item -> choose(item, diary));
    } else if (node instanceof ButtonBase button) {
      button.fire();
    } else if (node instanceof ComboBox<?> box) {
      box.getSelectionModel().select(random.nextInt(Math.max(1, box.getItems().size())));
    } else if (node instanceof TextField field) {
      field.setText(TYPED.get(random.nextInt(TYPED.size())));
      diary.accept("type " + field.getText());
      field.fireEvent(new ActionEvent());
    } else if (node instanceof Slider slider) {
      slider.setValue(slider.getMin() + random.nextDouble() * (slider.getMax() - slider.getMin()));
    } else if (node instanceof TitledPane section) {
      section.setExpanded(!section.isExpanded());
    } else {
      point(node);
    }
  }

  private void point(Node node) {
    Point2D from = somewhereOn(node);
    mouse(node, MouseEvent.MOUSE_MOVED, from, true);
    switch (random.nextInt(4)) {
      case 0 ->
          Event.fireEvent(
              node,
              new ScrollEvent(
                  ScrollEvent.SCROLL,
                  from.getX(),
                  from.getY(),
                  0,
                  0,
                  false,
                  false,
                  false,
                  false,
                  false,
                  false,
                  0,
                  random.nextInt(400) - 200,
                  0,
                  0,
                  ScrollEvent.HorizontalTextScrollUnits.NONE,
                  0,
                  ScrollEvent.VerticalTextScrollUnits.NONE,
                  0,
                  0,
                  null));
      case 1 -> {
        Point2D to = somewhereOn(node);
        mouse(node, MouseEvent.MOUSE_PRESSED, from, true);
        mouse(node, MouseEvent.MOUSE_DRAGGED, to, false);
        mouse(node, MouseEvent.MOUSE_RELEASED, to, false);
      }
      default ->
          List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED)
              .forEach(type -> mouse(node, type, from, true));
    }
  }

  private Point2D somewhereOn(Node node) {
    return node.localToScene(
        random.nextDouble() * node.getLayoutBounds().getWidth(),
        random.nextDouble() * node.getLayoutBounds().getHeight());
  }

  private void mouse(Node node, EventType<MouseEvent> type, Point2D at, boolean isStill) {
    Event.fireEvent(
        node,
        new MouseEvent(
            type,
            at.getX(),
            at.getY(),
            0,
            0,
            MouseButton.PRIMARY,
            1 + random.nextInt(4) / 3,
            false,
            false,
            false,
            false,
            true,
            false,
            false,
            false,
            false,
            isStill,
            null));
  }
}
