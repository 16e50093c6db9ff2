package org.metriscope.model.course;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.trace.Trace;

/**
 * The numbers that a lesson may quote from its scenario, as in {distances}, or {distances 2} for
 * the second stage.
 */
final class LessonFacts {
  private static final Pattern FACT = Pattern.compile("\\{([a-z]+)( [12])?}");
  private static final Pattern CLAIM = Pattern.compile("(\\S+) ([<=>]) (\\S+)");

  private final Scenario scenario;
  private @Nullable Run run;

  LessonFacts(Scenario scenario) {
    this.scenario = scenario;
  }

  String filled(String text) {
    return FACT.matcher(text)
        .replaceAll(
            found ->
                Decimals.significant(
                    value(found.group(1), " 2".equals(found.group(2)) ? 1 : 0),
                    found.group(1).equals("radius") ? 3 : 9));
  }

  private double value(String fact, int lane) {
    if (lane >= scenario.lanes().size()) {
      throw new InputException("The scenario has no second stage.");
    }
    Run known = run != null ? run : Run.of(scenario);
    run = known;
    Supplier<Trace> search =
        () ->
            known
                .trace(lane)
                .orElseThrow(
                    () ->
                        new InputException("{" + fact + "} needs a scenario that shows a search."));
    return switch (fact) {
      case "objects" -> known.data().size();
      case "build" -> (double) known.built().get(lane).evaluations();
      case "levels" -> known.built().get(lane).hierarchy().height() + 1;
      case "distances" -> (double) search.get().total();
      case "found" -> search.get().result().neighbours().size();
      case "radius" -> search.get().radius(search.get().length());
      case "seeks" -> search.get().result().work().randomPages();
      case "pages" -> search.get().result().work().pages();
      case "missed" -> known.misses().isEmpty() ? 0 : known.misses().get(lane).size();
      default ->
          throw new InputException(
              "There is no number {"
                  + fact
                  + "}. There are objects, build, levels, distances, found, radius, seeks, pages and missed.");
    };
  }

  /** Refuses a claim such as {distances} &lt; {distances 2} unless it is true. */
  void require(String claim) {
    Matcher sides = CLAIM.matcher(filled(claim));
    if (!sides.matches()
        || "<=>".indexOf(sides.group(2)) - 1
            != Math.signum(Decimals.parse(sides.group(1)) - Decimals.parse(sides.group(3)))) {
      throw new InputException("'" + claim + "' does not hold: it is " + filled(claim) + ".");
    }
  }
}
