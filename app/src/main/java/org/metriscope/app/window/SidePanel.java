package org.metriscope.app.window;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.panel.AnswerPanel;
import org.metriscope.views.panel.ChartPane;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.FigurePane;
import org.metriscope.views.panel.PseudocodePanel;
import org.metriscope.views.panel.SavingsPanel;
import org.metriscope.views.stage.Histogram;
import org.metriscope.views.stage.Legend;
import org.metriscope.views.stage.RadiusCurve;
import org.metriscope.views.stage.Showing;
import org.metriscope.views.words.Names;

/**
 * The chart, the answer, the pseudocode, the savings and the legend. A closed section does no work.
 */
final class SidePanel extends ScrollPane {
  private static final double WIDTH = 296;

  private final Explorer explorer;
  private final VBox sections = new VBox(2);
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Segments<Integer> lanes = new Segments<>();
  private final ScoreboardPanel scoreboard;
  private int chosenLane;
  private List<Object> legendShown = List.of();

  SidePanel(Explorer explorer) {
    this.explorer = explorer;
    this.scoreboard = new ScoreboardPanel(explorer);
    getStyleClass().add("side");
    setContent(sections);
    setFitToWidth(true);
    Controls.drawDirectly(this);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    setMinWidth(WIDTH);
    setPrefWidth(WIDTH);
    sections.setPadding(new Insets(8, 14, 8, 14));
    SelectionCard selection = new SelectionCard(explorer);
    sections.getChildren().add(selection);
    refreshers.add(selection::refresh);
    ChartPane chart = new ChartPane(132);
    addSearchSection(
        "chart",
        "Radius as distances are spent",
        true,
        chart,
        trace ->
            chart.show(
                RadiusCurve.chart(now(), IntStream.range(0, now().run().lanes()).boxed().toList()),
                theme()));
    addLaneChoice();
    AnswerPanel answer = new AnswerPanel(explorer.attention);
    addSearchSection(
        "best",
        "Best so far",
        true,
        answer,
        trace ->
            answer.show(
                trace, position(), now().moment(lane()), now().run().queryValue().orElseThrow()));
    PseudocodePanel code = new PseudocodePanel();
    addSection(
        "pseudocode",
        "Pseudocode",
        false,
        code,
        () -> now().lastTick() > 0,
        () -> showListing(code));
    SavingsPanel savings = new SavingsPanel();
    addSearchSection(
        "savings",
        "Where the savings come from",
        false,
        savings,
        trace -> savings.show(trace, position(), now().moment(lane())));
    addSearchSection(
        "scoreboard", "Scoreboard", false, scoreboard, trace -> scoreboard.show(now().run()));
    ChartPane histogram = new ChartPane(132);
    addSection(
        "histogram",
        "Distances in the data",
        false,
        histogram,
        () -> true,
        () -> histogram.show(Histogram.chart(now()), theme()));
    addLegend();
    explorer.playback.showing().subscribe(showing -> refresh());
    explorer.attention.onChange(this::refresh);
    explorer.view.theme.subscribe((before, after) -> refresh());
  }

  Background background() {
    return scoreboard.background();
  }

  private void showListing(PseudocodePanel code) {
    Run run = now().run();
    run.trace(lane())
        .ifPresent(
            trace ->
                code.show(
                    trace.procedure().pseudocode(trace.query()),
                    position() == 0 ? List.of() : trace.step(position()).cues()));
    run.construction(lane())
        .ifPresent(
            trace ->
                code.show(
                    run.scenario().lanes().get(lane()).structure().construction(),
                    position() == 0 ? List.of() : List.of(trace.frame(position()).step().cue())));
  }

  private Showing now() {
    return explorer.playback.now();
  }

  private Theme theme() {
    return explorer.view.theme.get();
  }

  private int lane() {
    return Math.min(chosenLane, now().run().lanes() - 1);
  }

  private int position() {
    return now().position(lane());
  }

  private void refresh() {
    refreshers.forEach(Runnable::run);
  }

  /** With two stages, the sections below follow one of them. */
  private void addLaneChoice() {
    for (int lane = 0; lane < 2; lane++) {
      int place = lane;
      ToggleButton button =
          Controls.styled(
              Controls.named(
                  new ToggleButton(), "follow-" + lane, "Show this stage's details below"),
              "small",
              "tool");
      button.setPrefWidth(WIDTH / 2);
      button.setMnemonicParsing(false);
      lanes.add(
          lane,
          button,
          chosen -> {
            chosenLane = chosen;
            refresh();
          });
      refreshers.add(
          () ->
              button.setText(
                  place < now().run().lanes() ? Names.title(now().run().scenario(), place) : ""));
    }
    lanes.setMinWidth(0);
    sections.getChildren().add(lanes);
    refreshers.add(
        () -> {
          Controls.show(lanes, now().run().lanes() == 2 && now().lastTick() > 0);
          lanes.show(lane());
        });
  }

  private void addLegend() {
    FigurePane legend = new FigurePane();
    addSection(
        "legend",
        "Legend",
        true,
        legend,
        () -> true,
        () -> {
          List<Legend.Entry> entries = Legend.of(now());
          if (List.of(entries, theme()).equals(legendShown)) {
            return;
          }
          legendShown = List.of(entries, theme());
          legend.setAccessibleText(
              "Legend: " + entries.stream().map(Legend.Entry::meaning).collect(joining(", ")));
          legend.setMinHeight(Legend.ROW * entries.size());
          legend.show((width, height) -> Legend.column(entries, width), theme());
        });
  }

  private void addSearchSection(
      String id, String title, boolean open, Node content, Consumer<Trace> show) {
    addSection(
        id,
        title,
        open,
        content,
        () -> now().run().trace(lane()).isPresent(),
        () -> now().run().trace(lane()).ifPresent(show));
  }

  private void addSection(
      String id, String title, boolean open, Node content, BooleanSupplier applies, Runnable show) {
    TitledPane section = Controls.styled(new TitledPane(title, content), "section");
    section.setId("section-" + id);
    section.setAnimated(false);
    section.setExpanded(open);
    section.setMinWidth(0);
    Runnable refresher =
        () -> {
          Controls.show(section, applies.getAsBoolean());
          if (section.isVisible() && section.isExpanded()) {
            show.run();
          }
        };
    section.expandedProperty().subscribe((before, after) -> refresher.run());
    refreshers.add(refresher);
    sections.getChildren().add(section);
  }
}
