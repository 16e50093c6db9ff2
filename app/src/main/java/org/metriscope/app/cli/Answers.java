package org.metriscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Decimals;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.disk.Work;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Miss;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Search;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.words.Names;
import org.metriscope.views.words.TraceRow;

/** What {@code query} found, as text or JSON. */
record Answers(Scenario scenario, Dataset<?> data, Built built, List<Answer> answers) {
  /** One query's result, with its trace if that was asked for. */
  record Answer(String value, Search.Result result, @Nullable Trace trace, List<Miss> misses) {}

  void print(PrintWriter out) {
    out.println(
        scenario.lanes().get(0).structure().name()
            + " on "
            + Decimals.count(data.size(), "object")
            + " under "
            + scenario.metric()
            + ", built with "
            + Decimals.count(built.evaluations(), "distance"));
    if (!scenario.edits().isEmpty()) {
      out.println(
          built.updates().isEmpty()
              ? "It is static, so it was built after the edits."
              : "Of those, "
                  + Decimals.count(built.updates().size(), "edit")
                  + " took "
                  + Decimals.count(
                      built.updates().stream().mapToLong(Construction.Cost::distances).sum())
                  + ".");
    }
    for (Answer answer : answers) {
      out.println();
      out.println(
          "Query "
              + (answer.value().length() > 60
                  ? answer.value().substring(0, 40) + "…"
                  : answer.value())
              + " ("
              + Names.of(scenario.query())
              + "): "
              + Decimals.count(answer.result().evaluations(), "distance"));
      Work work = answer.result().work();
      if (built.index().paging().isPresent()) {
        out.println(
            Decimals.count(work.pages(), "page")
                + " read: "
                + work.sequentialPages()
                + " sequential, "
                + work.randomPages()
                + " random; "
                + Decimals.significant(1000 * seconds(answer), 4)
                + " ms simulated");
      }
      if (isInexact()) {
        out.println(
            "This answer is inexact. Its recall is "
                + Decimals.significant(recall(answer), 3)
                + ".");
      }
      for (TraceRow row : rows(answer)) {
        out.printf(
            Locale.ROOT,
            "%5d  [%d] %s  %s%n",
            row.step(),
            row.spent(),
            row.caption().sentence(),
            row.caption().formula());
      }
      int width =
          answer.result().neighbours().stream()
              .mapToInt(found -> data.label(found.object()).length())
              .reduce("label".length(), Math::max);
      String format = "%8s  %-" + width + "s  %s%n";
      out.printf(Locale.ROOT, format, "row", "label", "distance");
      for (Neighbour found : answer.result().neighbours()) {
        out.printf(
            Locale.ROOT,
            format,
            data.row(found.object()),
            data.label(found.object()),
            Decimals.exact(found.distance()));
      }
    }
  }

  private boolean isInexact() {
    return scenario.lanes().get(0).structure().is(Structure.Trait.INEXACT);
  }

  private double recall(Answer answer) {
    return Miss.recall(answer.result(), scenario.query(), answer.misses().size());
  }

  private double seconds(Answer answer) {
    return scenario.costs().seconds(answer.result().evaluations(), answer.result().work());
  }

  private List<TraceRow> rows(Answer answer) {
    Trace trace = answer.trace();
    return trace == null ? List.of() : TraceRow.of(trace, data.size(), data::label);
  }

  ObjectNode json() {
    ObjectNode root =
        JsonNodeFactory.instance
            .objectNode()
            .put("objects", data.size())
            .put("buildEvaluations", built.evaluations());
    built
        .updates()
        .forEach(
            cost ->
                root.withArrayProperty("updates")
                    .addObject()
                    .put("evaluations", cost.distances())
                    .put("pageAccesses", cost.pageAccesses()));
    ArrayNode queries = root.putArray("queries");
    for (Answer answer : answers) {
      ObjectNode query = queries.addObject().put("evaluations", answer.result().evaluations());
      if (built.index().paging().isPresent()) {
        query
            .put("simulatedSeconds", seconds(answer))
            .put("comparisons", answer.result().work().comparisons())
            .putObject("pages")
            .put("sequential", answer.result().work().sequentialPages())
            .put("random", answer.result().work().randomPages());
      }
      if (isInexact()) {
        query.put("exact", false).put("recall", recall(answer));
      }
      ArrayNode results = query.putArray("results");
      answer.result().neighbours().forEach(found -> describe(found, results.addObject()));
      answer
          .misses()
          .forEach(
              miss ->
                  describe(miss.neighbour(), query.withArrayProperty("missed").addObject())
                      .put("step", miss.position()));
      if (answer.trace() != null) {
        ArrayNode steps = query.putArray("trace");
        rows(answer)
            .forEach(
                row ->
                    steps
                        .addObject()
                        .put("step", row.step())
                        .put("action", row.action())
                        .put("evaluations", row.spent())
                        .put(
                            "radius",
                            Double.isFinite(row.radius()) ? Double.valueOf(row.radius()) : null)
                        .put("sentence", row.caption().sentence())
                        .put("formula", row.caption().formula()));
      }
    }
    return root;
  }

  private ObjectNode describe(Neighbour found, ObjectNode json) {
    return json.put("row", data.row(found.object()))
        .put("label", data.label(found.object()))
        .put("distance", found.distance());
  }
}
