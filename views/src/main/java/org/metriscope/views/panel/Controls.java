package org.metriscope.views.panel;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls that many panels need. */
public final class Controls {
  static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

  private Controls() {}

  public static <N extends Node> N styled(N node, String... classes) {
    node.getStyleClass().addAll(classes);
    return node;
  }

  /** A label that takes underscores in users' text literally. */
  public static Label label(String text, String... classes) {
    Label label = styled(new Label(text), classes);
    label.setMnemonicParsing(false);
    return label;
  }

  /** A label that wraps and is never cut short. */
  public static Label paragraph(String text, String... classes) {
    Label label = label(text, classes);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** Gives a control its id for tests, its tooltip and its name for screen readers. */
  public static <C extends Control> C named(C control, String id, String name) {
    control.setId(id);
    control.setAccessibleText(name);
    control.setTooltip(new Tooltip(name));
    return control;
  }

  public static Button iconButton(Ikon icon, String id, String name, Runnable action) {
    Button button = named(new Button("", new FontIcon(icon)), id, name);
    button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  public static HBox row(double gap, Node... nodes) {
    HBox row = new HBox(gap, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** A name on the left and its value on the right. If room is short, the name gives way. */
  public static HBox pair(Label name, Label value) {
    value.setMinWidth(Region.USE_PREF_SIZE);
    return row(4, name, spacer(), value);
  }

  /** Shows a node, or hides it so that it takes no room. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  /** A list to choose from, whose items are shown by name. */
  public static <T> ComboBox<T> chooser(List<T> items, Function<T, String> name) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(items));
    box.setVisibleRowCount(14);
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : name.apply(item);
          }

          @Override
          public @Nullable T fromString(String text) {
            return box.getItems().stream()
                .filter(item -> name.apply(item).equals(text))
                .findFirst()
                .orElse(null);
          }
        });
    return box;
  }

  /** Sets a chooser's value without running its action, which is meant for the user's choices. */
  public static <T> void showValue(ComboBox<T> box, T value) {
    showValue(box, box.getItems(), value);
  }

  /** Likewise, with other items. */
  public static <T> void showValue(ComboBox<T> box, List<T> items, T value) {
    var action = box.getOnAction();
    box.setOnAction(null);
    if (!box.getItems().equals(items)) {
      box.getItems().setAll(items);
    }
    box.setValue(value);
    box.setOnAction(action);
  }

  /**
   * A scroll pane keeps a picture of its content, which is wasted if that changes at every step.
   */
  public static void drawDirectly(ScrollPane pane) {
    pane.skinProperty()
        .subscribe(() -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
  }
}
