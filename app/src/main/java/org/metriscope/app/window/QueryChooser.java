package org.metriscope.app.window;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.Images;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Query;
import org.metriscope.views.geometry.Projected;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Field;
import org.metriscope.views.panel.Form;
import org.metriscope.views.words.Names;

/** Chooses the kind of query, its k or radius, its place, and its limits. */
final class QueryChooser extends HBox {
  private final Explorer explorer;
  private final Workbench workbench;

  QueryChooser(Explorer explorer) {
    super(ChoicesBar.GAP);
    this.explorer = explorer;
    workbench = explorer.workbench;
    List<Optional<Query.Kind>> kinds =
        Stream.concat(
                Arrays.stream(Query.Kind.values()).map(Optional::of),
                Stream.of(Optional.<Query.Kind>empty()))
            .toList();
    ComboBox<Optional<Query.Kind>> box =
        Controls.named(
            Controls.chooser(kinds, kind -> kind.map(Names::of).orElse("None")),
            "query",
            "The kind of query");
    box.setPrefWidth(108);
    box.setOnAction(event -> explorer.useQuery(box.getValue()));
    Button gear = Gear.of("query-options", "The query's place, limits and ε", this::fill);
    Field amount =
        Controls.named(
            new Field(
                2,
                text ->
                    change(
                        query ->
                            query.kind() == Query.Kind.RANGE
                                ? query.withRange(Typed.number("The radius", text))
                                : query.withK(Typed.K.parse(text))),
                explorer.notices::problem),
            "amount",
            "How many objects, or the radius");
    Label amountName = Controls.label("", "caption-above");
    VBox amountBox = new VBox(2, amountName, amount);
    Field at =
        Controls.named(
            new Field(5, explorer::queryAt, explorer.notices::problem),
            "at",
            "The query: type it and press Enter");
    VBox atBox = ChoicesBar.captioned("At", at);
    getChildren().addAll(ChoicesBar.captioned("Query", Gear.joined(box, gear)), atBox, amountBox);
    explorer.onScenario(
        scenario -> {
          Query query = scenario.query();
          boolean isRange = query.kind() == Query.Kind.RANGE;
          Controls.showValue(
              box, scenario.at() == null ? Optional.empty() : Optional.of(query.kind()));

          amountName.setText(isRange ? "r" : "k");
          amount.showValue(isRange ? Decimals.exact(query.range()) : String.valueOf(query.k()));
          // A number that is cut off would read as another.
          amount.setPrefColumnCount(
              Math.min(8, Math.max(isRange ? 3 : 2, (int) Math.ceil(0.7 * amount.getLength()))));
          Controls.show(
              atBox, workbench.exhibit().layout() instanceof Projected && scenario.at() != null);
          at.showValue(queryText());
          amountBox.setDisable(scenario.at() == null);
          gear.setDisable(scenario.at() == null);
        });
  }

  private void change(UnaryOperator<Query> change) {
    workbench.change(scenario -> scenario.withQuery(change.apply(scenario.query())));
  }

  /** An image is shown by its label, since its value is its pixels. */
  private String queryText() {
    Run run = workbench.exhibit().run();
    return !(run.data().domain() instanceof Images)
        ? run.queryValue().orElse("")
        : run.scenario().at() instanceof Target.Row row
            ? run.label(run.data().objectInRow(row.row()))
            : "";
  }

  private void fill(Form form) {
    Query now = workbench.scenario().query();
    form.addText(
        "Place", "The query object. You can also drag the star.", queryText(), explorer::queryAt);
    form.addText(
        "Minimum",
        "Leave out objects nearer than this.",
        Decimals.exact(now.minDistance()),
        text ->
            change(
                query ->
                    query.withLimits(
                        text.isBlank() ? 0 : Typed.number("The minimum", text),
                        query.maxDistance())));
    form.addText(
        "Maximum",
        "Leave out objects farther than this. Empty for no limit.",
        Double.isFinite(now.maxDistance()) ? Decimals.exact(now.maxDistance()) : "",
        text ->
            change(
                query ->
                    query.withLimits(
                        query.minDistance(),
                        text.isBlank()
                            ? Double.POSITIVE_INFINITY
                            : Typed.number("The maximum", text))));
    form.addText(
        "Epsilon",
        "Above 0, prune sooner and accept distances within a factor of 1 + ε of the best.",
        Decimals.exact(now.epsilon()),
        text ->
            change(query -> query.withEpsilon(text.isBlank() ? 0 : Typed.number("Epsilon", text))));
  }
}
