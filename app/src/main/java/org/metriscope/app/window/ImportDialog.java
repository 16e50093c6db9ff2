package org.metriscope.app.window;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Scaling;
import org.metriscope.model.files.Columns;
import org.metriscope.model.files.DataFile;
import org.metriscope.model.files.Delimiter;
import org.metriscope.model.files.ImportOptions;
import org.metriscope.model.files.Imported;
import org.metriscope.model.files.NumberStyle;
import org.metriscope.model.files.Sheet;
import org.metriscope.model.files.Table;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Field;

/**
 * Shows how a file is read, and lets every guess be changed. The preview and the verdict follow at
 * once.
 */
final class ImportDialog extends Dialog<Imported> {
  /** One reading of the file, as far as it got. */
  private record Attempt(
      @Nullable Sheet sheet,
      @Nullable Table table,
      @Nullable Columns columns,
      @Nullable Imported imported,
      String problem) {}

  private final Function<Optional<Delimiter>, Sheet> source;
  private final Background background;
  private final ImportPreview preview = new ImportPreview();
  private final Label verdict = Controls.paragraph("Reading…");
  private final ComboBox<Optional<DataKind>> kind =
      guessable(
          "kind",
          "The kind of data",
          List.of(DataKind.POINTS, DataKind.GEO, DataKind.WORDS, DataKind.MATRIX),
          DataKind::id);
  private final ComboBox<Optional<Boolean>> header =
      guessable(
          "header",
          "Whether the first row names the columns",
          List.of(true, false),
          has -> has ? "yes" : "no");
  private final ComboBox<Optional<Delimiter>> delimiter =
      guessable(
          "delimiter", "What separates the cells", List.of(Delimiter.values()), Delimiter::id);
  private final ComboBox<Optional<NumberStyle>> decimal =
      guessable("decimal", "The decimal mark", List.of(NumberStyle.values()), NumberStyle::id);
  private final ComboBox<Scaling.Method> scale =
      Controls.named(
          Controls.chooser(List.of(Scaling.Method.values()), Scaling.Method::id),
          "import-scale",
          "How coordinates are scaled");
  private final Field columns =
      Controls.named(
          new Field(14, text -> reread(), problem -> {}),
          "import-columns",
          "The value columns in order, such as 3,2 or 1-64; empty to guess");
  private @Nullable String label;
  private @Nullable String group;
  private Attempt shown = new Attempt(null, null, null, null, "");

  ImportDialog(
      Window owner,
      String name,
      Function<Optional<Delimiter>, Sheet> source,
      Background background) {
    this.source = source;
    this.background = background;
    initOwner(owner);
    setTitle("Open " + name);
    setResizable(true);
    scale.setValue(Scaling.Method.NONE);
    Stream.of(kind, header, delimiter, decimal, scale)
        .forEach(box -> box.setOnAction(event -> reread()));
    columns.setPromptText("guess");
    verdict.setId("import-verdict");
    verdict.setMinHeight(68);
    verdict.setPrefSize(820, 68);
    verdict.setAlignment(Pos.TOP_LEFT);
    VBox.setVgrow(preview, Priority.ALWAYS);
    getDialogPane()
        .setContent(
            new VBox(
                10,
                Controls.row(
                    10,
                    ChoicesBar.captioned("Kind", kind),
                    ChoicesBar.captioned("Header", header),
                    ChoicesBar.captioned("Delimiter", delimiter),
                    ChoicesBar.captioned("Decimal mark", decimal),
                    ChoicesBar.captioned("Scaling", scale),
                    ChoicesBar.captioned("Value columns", columns)),
                preview,
                verdict));
    getDialogPane().getButtonTypes().addAll(ButtonType.CANCEL, ButtonType.OK);
    getDialogPane().lookupButton(ButtonType.OK).setId("import");
    setResultConverter(button -> button.equals(ButtonType.OK) ? shown.imported() : null);
    reread();
  }

  private static <T> ComboBox<Optional<T>> guessable(
      String id, String name, List<T> values, Function<T, String> title) {
    ComboBox<Optional<T>> box =
        Controls.chooser(
            Stream.concat(Stream.of(Optional.<T>empty()), values.stream().map(Optional::of))
                .toList(),
            value -> value.map(title).orElse("guess"));
    box.setValue(Optional.empty());
    return Controls.named(box, "import-" + id, name);
  }

  private void reread() {
    ImportOptions options =
        new ImportOptions(
            kind.getValue().orElse(null),
            delimiter.getValue().orElse(null),
            decimal.getValue().orElse(null),
            header.getValue().orElse(null),
            columns.getText().isBlank() ? List.of() : List.of(columns.getText().split(",", -1)),
            label,
            group,
            scale.getValue());
    getDialogPane().lookupButton(ButtonType.OK).setDisable(true);
    background.run(
        "Reading",
        () -> attempt(options),
        this::display,
        cause -> verdict.setText("Reading stopped: " + cause));
  }

  private Attempt attempt(ImportOptions options) {
    Sheet sheet = null;
    Table table = null;
    Columns chosen = null;
    try {
      sheet = source.apply(Optional.ofNullable(options.delimiter()));
      if (!DataFile.isMatrix(sheet, options)) {
        table = new Table(sheet, options);
        chosen = Columns.choose(table, options);
      }
      return new Attempt(sheet, table, chosen, DataFile.read(sheet, options), "");
    } catch (InputException refused) {
      return new Attempt(sheet, table, chosen, null, String.valueOf(refused.getMessage()));
    }
  }

  private void display(Attempt attempt) {
    shown = attempt;
    Imported imported = attempt.imported;
    if (attempt.table != null && attempt.columns != null) {
      Table table = attempt.table;
      Columns chosen = attempt.columns;
      preview.show(table, chosen, (column, use) -> use(table, chosen, column, use));
    } else {
      preview.show(attempt.sheet == null ? List.of() : attempt.sheet.top(ImportPreview.ROWS));
    }
    verdict.setText(
        imported == null
            ? attempt.problem
            : "Read as " + imported.reading() + ". " + String.join(" ", imported.notes()));
    verdict.getStyleClass().removeAll("problem");
    if (imported == null) {
      verdict.getStyleClass().add("problem");
    }
    Node ok = getDialogPane().lookupButton(ButtonType.OK);
    ok.setDisable(imported == null || !background.isIdle());
    // Left alone, the focus falls on Cancel, which Enter would then press.
    Node focused = ok.getScene().getFocusOwner();
    if (focused == null || focused.equals(getDialogPane().lookupButton(ButtonType.CANCEL))) {
      ok.requestFocus();
    }
  }

  /** Fixes every column's use as it stands, with one changed. */
  private void use(Table table, Columns now, int column, ImportPreview.Use use) {
    BiFunction<OptionalInt, ImportPreview.Use, String> holder =
        (old, role) ->
            use == role
                ? table.reference(column)
                : old.isEmpty() || old.getAsInt() == column ? "" : table.reference(old.getAsInt());
    label = holder.apply(now.label(), ImportPreview.Use.LABEL);
    group = holder.apply(now.group(), ImportPreview.Use.CLASS);
    Stream<Integer> others =
        now.coordinates().stream()
            .filter(
                other ->
                    other != column
                        && !(use == ImportPreview.Use.VALUE && now.kind() == DataKind.WORDS));
    columns.showValue(
        Stream.concat(others, Stream.of(column).filter(added -> use == ImportPreview.Use.VALUE))
            .map(table::reference)
            .collect(joining(",")));
    reread();
  }
}
