package org.metriscope.app.window;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.metriscope.model.build.Structure;
import org.metriscope.model.structure.Catalogue;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.panel.Controls;

/**
 * The structures by family, each with a thumbnail and its idea. Only the core shows until the user
 * searches or unfolds more.
 */
final class StructurePicker {
  private final VBox list = new VBox();
  private final TextField search = new TextField();
  private final Theme theme;
  private final Consumer<Optional<Structure>> onChoice;
  private final Popup popup;

  private StructurePicker(
      Node owner, boolean offersNothing, Theme theme, Consumer<Optional<Structure>> onChoice) {
    this.theme = theme;
    this.onChoice = onChoice;
    Controls.named(
        search, "structure-search", "Search by name, idea or author; Enter takes the first");
    search.setPromptText("Search " + Catalogue.all().size() + " structures");
    HBox.setHgrow(search, Priority.ALWAYS);
    Button nothing = Controls.named(new Button("Nothing"), "pick-nothing", "Compare with nothing");
    Controls.show(nothing, offersNothing);
    ScrollPane scroller = new ScrollPane(list);
    scroller.setFitToWidth(true);
    scroller.setPrefSize(450, Math.min(620, owner.getScene().getHeight() - 170));
    VBox content = new VBox(8, Controls.row(8, search, nothing), scroller);
    content.setPadding(new Insets(10));
    popup = Gear.below(owner, content);
    nothing.setOnAction(event -> choose(Optional.empty()));
    search.setOnAction(
        event -> matches().stream().findFirst().ifPresent(first -> choose(Optional.of(first))));
    search.textProperty().subscribe(text -> fill());
    search.requestFocus();
  }

  static StructurePicker open(
      Node owner, boolean offersNothing, Theme theme, Consumer<Optional<Structure>> onChoice) {
    return new StructurePicker(owner, offersNothing, theme, onChoice);
  }

  private void choose(Optional<Structure> structure) {
    popup.hide();
    onChoice.accept(structure);
  }

  /** Those that have every word typed; a name that is typed whole comes first. */
  private List<Structure> matches() {
    String typed = search.getText().strip().toLowerCase(Locale.ROOT);
    return Catalogue.all().stream()
        .filter(
            structure ->
                Pattern.compile("\\s+")
                    .splitAsStream(typed)
                    .allMatch(
                        String.join(
                                    " ",
                                    structure.id(),
                                    structure.name(),
                                    structure.idea(),
                                    structure.citation())
                                .toLowerCase(Locale.ROOT)
                            ::contains))
        .sorted(
            Comparator.<Structure, Boolean>comparing(
                    structure ->
                        !structure.name().equalsIgnoreCase(typed) && !structure.id().equals(typed))
                .thenComparing(
                    structure -> !structure.name().toLowerCase(Locale.ROOT).contains(typed)))
        .toList();
  }

  private void fill() {
    if (search.getText().isBlank()) {
      list.getChildren().setAll(Catalogue.families().stream().map(this::section).toList());
    } else if (matches().isEmpty()) {
      list.getChildren().setAll(List.of(Controls.label("No structure matches.", "muted")));
    } else {
      list.getChildren().setAll(matches().stream().map(this::row).toList());
    }
  }

  private TitledPane section(Catalogue.Family family) {
    VBox rows = new VBox();
    TitledPane section =
        Controls.styled(
            new TitledPane(family.name() + " (" + family.structures().size() + ")", rows),
            "section");
    section.setAnimated(false);
    section.setExpanded(family.equals(Catalogue.families().get(0)));
    section
        .expandedProperty()
        .subscribe(
            isOpen ->
                rows.getChildren()
                    .setAll(
                        family.structures().stream()
                            .filter(structure -> isOpen)
                            .map(this::row)
                            .toList()));
    return section;
  }

  private Button row(Structure structure) {
    VBox words =
        new VBox(
            Controls.label(structure.name(), "strong"),
            Controls.paragraph(structure.idea(), "muted", "small"));
    words.setPrefWidth(340);
    HBox face =
        Controls.row(
            10,
            Examples.names().contains(structure.id())
                ? Thumbnail.of(structure.id(), 60, 44, theme)
                : new Region(),
            words);
    face.setMinHeight(44);
    face.setMaxHeight(44);
    Button row = Controls.styled(new Button("", face), "structure-row");
    row.setId("pick-" + structure.id());
    row.setAccessibleText(structure.name() + ". " + structure.idea());
    row.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    row.setMaxWidth(Double.MAX_VALUE);
    row.setOnAction(event -> choose(Optional.of(structure)));
    return row;
  }
}
