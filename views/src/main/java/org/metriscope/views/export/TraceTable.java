package org.metriscope.views.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.metriscope.model.files.CsvText;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Run;
import org.metriscope.views.paint.Tex;
import org.metriscope.views.stage.Waiting;
import org.metriscope.views.words.BuildNarrator;
import org.metriscope.views.words.Caption;
import org.metriscope.views.words.Digits;
import org.metriscope.views.words.Names;
import org.metriscope.views.words.Narrator;

/** A trace as a table, for an answer key. */
public final class TraceTable {
  private static final int MOST_WAITING_LISTED = 8;

  private final List<List<String>> rows = new ArrayList<>();
  private final boolean namesStages;

  public TraceTable(Plan plan) {
    Run run = plan.exhibit().run();
    namesStages = plan.lanes().size() > 1;
    add("stage", "step", "action", "bound", "radius", "queue", "distances");
    for (int lane : plan.lanes()) {
      for (int tick : plan.ticks()) {
        if (tick > 0 && run.timeline().advances(lane, tick)) {
          addStep(run, lane, tick);
        }
      }
    }
  }

  private void add(String... cells) {
    rows.add(List.of(cells).subList(namesStages ? 0 : 1, cells.length));
  }

  private void addStep(Run run, int lane, int tick) {
    int position = run.timeline().position(lane, tick);
    String stage = Names.title(run.scenario(), lane);
    run.construction(lane)
        .ifPresent(
            trace -> {
              Caption caption =
                  new BuildNarrator(
                          trace,
                          run.data().size(),
                          run.scenario().phase() == Phase.UPDATE,
                          run::label)
                      .at(position);
              add(
                  stage,
                  "" + tick,
                  caption.sentence(),
                  caption.formula(),
                  "",
                  "",
                  "" + trace.spent(position));
            });
    run.trace(lane)
        .ifPresent(
            trace -> {
              Caption caption = new Narrator(trace, run.data().size(), run::label).at(position);
              int more = Waiting.count(trace, position) - MOST_WAITING_LISTED;
              String queue =
                  Waiting.at(trace, position, run::label, MOST_WAITING_LISTED).stream()
                          .map(row -> row.what() + " at " + row.bound())
                          .collect(joining("; "))
                      + (more > 0 ? "; " + more + " more" : "");
              add(
                  stage,
                  "" + tick,
                  caption.sentence(),
                  caption.formula(),
                  Digits.ofBound(trace.radius(position)),
                  queue,
                  "" + trace.spent(position));
            });
  }

  public String text(Format format, boolean standalone) {
    return switch (format) {
      case CSV -> CsvText.of(rows.stream());
      case MD -> markdown();
      default -> latex(standalone);
    };
  }

  private String markdown() {
    List<String> lines =
        new ArrayList<>(
            rows.stream()
                .map(
                    row ->
                        row.stream()
                            .map(TraceTable::markdownText)
                            .collect(joining(" | ", "| ", " |\n")))
                .toList());
    lines.add(1, "|---".repeat(rows.get(0).size()) + "|\n");
    return String.join("", lines);
  }

  private static String markdownText(String cell) {
    return cell.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0").replaceAll("\\R", " ");
  }

  private String latex(boolean standalone) {
    String text =
        ">{\\raggedright\\arraybackslash}p{" + (namesStages ? 0.21 : 0.24) + "\\linewidth}";
    List<String> lines =
        new ArrayList<>(
            rows.stream()
                .map(row -> row.stream().map(Tex::escaped).collect(joining(" & ", "", " \\\\\n")))
                .toList());
    lines.add(1, "\\hline\\endhead\n");
    String table =
        "{\\small\\begin{longtable}{"
            + (namesStages ? "l" : "")
            + "r"
            + text
            + text
            + "r"
            + text
            + "r}\n"
            + String.join("", lines)
            + "\\end{longtable}}\n";
    return standalone
        ? Tex.document(
            "\\usepackage{array,longtable}\n\\usepackage[landscape,margin=15mm]{geometry}\n", table)
        : "% Needs \\usepackage{array,longtable}.\n" + table;
  }
}
