package org.metriscope.app.window;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.views.export.Composer;
import org.metriscope.views.export.Format;
import org.metriscope.views.export.Length;
import org.metriscope.views.export.Page;
import org.metriscope.views.export.Plan;
import org.metriscope.views.export.Subject;
import org.metriscope.views.export.TraceTable;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.FigurePane;
import org.metriscope.views.stage.Look;
import org.metriscope.views.stage.Showing;

/** Exports what the window shows, with a live preview. */
final class ExportDialog extends Dialog<ButtonType> {
  private static final ButtonType COPY = new ButtonType("Copy", ButtonBar.ButtonData.OTHER);
  private static final ButtonType SAVE = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
  private static final int PREVIEWED_CHARACTERS = 20_000;

  private final Exports exports;
  private final ExportForm choices;
  private final Showing showing;
  private final Look look;
  private final ScrollPane fields = new ScrollPane();
  private final FigurePane picture = new FigurePane();
  private final TextArea table = new TextArea();
  private final Slider pager = Controls.named(new Slider(), "export-page", "The figure to preview");
  private final Label status = Controls.paragraph("", "small");

  /** What the preview shows: one figure of so many, or a table's text. */
  private record Preview(Plan plan, Figure figure, int count, String text) {}

  ExportDialog(Window owner, Exports exports, ExportForm choices, Showing showing, Look look) {
    this.exports = exports;
    this.choices = choices;
    this.showing = showing;
    this.look = look;
    initOwner(owner);
    setTitle("Export");
    setResizable(true);
    picture.setId("export-preview");
    picture.setAccessibleText("Preview");
    status.setId("export-status");
    table.setEditable(false);
    table.setAccessibleText("Preview");
    StackPane frame = Controls.styled(new StackPane(picture, table), "framed");
    frame.setPrefSize(620, 470);
    VBox preview = new VBox(6, frame, pager, status);
    VBox.setVgrow(frame, Priority.ALWAYS);
    HBox.setHgrow(preview, Priority.ALWAYS);
    fields.setMinWidth(345);
    fields.setPrefHeight(520);
    getDialogPane().setContent(new HBox(12, fields, preview));
    getDialogPane().getButtonTypes().addAll(COPY, ButtonType.CLOSE, SAVE);
    act(COPY, "export-copy", plan -> exports.copy(plan, choices.format(), (int) pager.getValue()));
    act(SAVE, "export-save", plan -> exports.save(plan, choices.format()));
    pager.setBlockIncrement(1);
    pager.setMax(0);
    pager.valueProperty().map(Number::intValue).subscribe((before, after) -> changed(false));
    changed(true);
  }

  /** The dialog closes only once the export is under way. */
  private void act(ButtonType button, String id, Predicate<Plan> action) {
    getDialogPane().lookupButton(button).setId(id);
    getDialogPane()
        .lookupButton(button)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              try {
                if (!action.test(choices.plan(showing, look))) {
                  event.consume();
                }
              } catch (InputException refused) {
                event.consume();
                refuse(refused);
              }
            });
  }

  private void changed(boolean otherFields) {
    if (otherFields) {
      fields.setContent(choices.fields(showing, this::changed));
    }
    try {
      Plan plan = choices.plan(showing, look);
      Format format = choices.format();
      int wanted = (int) pager.getValue();
      exports
          .previewing()
          .run("", () -> preview(plan, format, wanted), this::display, this::refuse);
    } catch (InputException refused) {
      exports.previewing().cancel();
      refuse(refused);
    }
  }

  private static Preview preview(Plan plan, Format format, int wanted) {
    if (plan.subject() == Subject.TRACE) {
      String text = new TraceTable(plan).text(format, plan.standalone());
      return new Preview(
          plan,
          new Figure(1, 1, List.of()),
          1,
          text.substring(0, Math.min(text.length(), PREVIEWED_CHARACTERS)));
    }
    Composer composer = new Composer(plan);
    return new Preview(
        plan, composer.figure(Math.min(wanted, composer.count() - 1), 1), composer.count(), "");
  }

  private void display(Preview preview) {
    Page page = preview.plan().page();
    boolean isTable = preview.plan().subject() == Subject.TRACE;
    table.setVisible(isTable);
    table.setText(preview.text());
    picture.show(preview.figure()::fittedTo, page.theme());
    pager.setMax(preview.count() - 1);
    pager.setVisible(preview.count() > 1);
    DoubleFunction<String> centimetres =
        units -> Decimals.significant(units * page.unit() / Length.POINTS_PER_INCH * 2.54, 3);
    say(
        Decimals.count(preview.plan().ticks().size(), "step")
            + (isTable
                ? ""
                : ", "
                    + centimetres.apply(preview.figure().width())
                    + " × "
                    + centimetres.apply(preview.figure().height())
                    + " cm"),
        false);
  }

  private void refuse(Throwable cause) {
    if (!(cause instanceof CancellationException)) {
      say(String.valueOf(cause.getMessage()), true);
    }
  }

  private void say(String text, boolean isProblem) {
    status.setText(text);
    status.getStyleClass().removeAll("problem");
    if (isProblem) {
      status.getStyleClass().add("problem");
    }
    picture.setOpacity(isProblem ? 0.3 : 1);
    Stream.of(COPY, SAVE)
        .forEach(button -> getDialogPane().lookupButton(button).setDisable(isProblem));
  }
}
