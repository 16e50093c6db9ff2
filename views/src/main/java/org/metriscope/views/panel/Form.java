package org.metriscope.views.panel;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Settings;

/** Named fields, each with its help, and a place for what is wrong. A change applies at once. */
public final class Form extends VBox {
  private static final double WIDTH = 330;

  private final Label problem = Controls.paragraph("", "problem", "small");

  public Form() {
    super(9);
    setPadding(new Insets(14));
    setPrefWidth(WIDTH);
    setMaxWidth(WIDTH);
    problem.setId("form-problem");
    getChildren().add(problem);
    complain("");
  }

  private void complain(String reason) {
    problem.setText(reason);
    Controls.show(problem, !reason.isEmpty());
  }

  public void addNote(String text, String... classes) {
    add(Controls.paragraph(text, classes));
  }

  public void addText(String name, String help, String value, Consumer<String> apply) {
    Field field = new Field(10, apply, this::complain);
    field.showValue(value);
    addControl(name, help, field);
  }

  public <T> void addChoice(
      String name,
      String help,
      List<T> choices,
      Function<T, String> title,
      T value,
      Consumer<T> apply) {
    ComboBox<T> box = Controls.chooser(choices, title);
    box.setValue(value);
    box.setOnAction(event -> apply.accept(box.getValue()));
    addControl(name, help, box);
  }

  /**
   * A field made from a parameter's declaration. {@code apply} gets only values that are allowed.
   */
  public void addParameter(Parameter<?> parameter, String value, Consumer<String> apply) {
    if (parameter instanceof Parameter.OneOf<?> oneOf) {
      addChoice(
          parameter.name(), parameter.help(), oneOf.choices(), choice -> choice, value, apply);
    } else {
      addText(
          parameter.name(),
          parameter.help(),
          value,
          text -> apply.accept(Settings.DEFAULTS.with(parameter.name(), text).text(parameter)));
    }
  }

  public void addControl(String name, String help, Control control) {
    control.setId("field-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
    control.setAccessibleText(name);
    control.setAccessibleHelp(help);
    control.setPrefWidth(150);
    control.setMinWidth(150);
    VBox entry =
        new VBox(2, Controls.row(8, Controls.label(name, "strong"), Controls.spacer(), control));
    if (!help.isEmpty()) {
      entry.getChildren().add(Controls.paragraph(help, "muted", "small"));
    }
    add(entry);
  }

  public void add(Node node) {
    getChildren().add(getChildren().size() - 1, node);
  }
}
