package org.metriscope.views.words;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Selection;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.trace.BuildTrace;
import org.metriscope.views.figure.Role;

/** Says what each step of a construction does. */
public record BuildNarrator(
    BuildTrace trace, int objects, boolean isUpdate, IntFunction<String> label) {
  private static final int MOST_LISTED = 5;

  public Caption at(int position) {
    if (position == 0 && isUpdate) {
      return new Caption(
          "Apply the last edit.", "The counter shows what this one update costs.", Role.MUTED);
    }
    if (position == 0) {
      return new Caption(
          "Build the structure on " + Decimals.count(objects, "object") + ".",
          "No distance is known yet.",
          Role.MUTED);
    }
    BuildStep step = trace.frame(position).step();
    long spent = trace.spent(position) - trace.spent(position - 1);
    String cost = spent == 0 ? "no distances" : Decimals.count(spent, "distance");
    if (step instanceof BuildStep.PivotsChosen chosen) {
      return chosen(chosen, cost);
    }
    if (step instanceof BuildStep.Measured measured) {
      return say(
          "Measure "
              + Decimals.count(measured.objects(), "object")
              + " against "
              + names(measured.pivots())
              + ".",
          cost
              + (trace.frame(position).pairs().size() < spent
                  ? ", of which a sample is drawn"
                  : ""));
    }
    if (step instanceof BuildStep.Cut cut) {
      return cut(cut);
    }
    if (step instanceof BuildStep.Joined joined) {
      return say(
          joined.toNearest()
              ? "Each goes to the "
                  + (joined.pivots().size() == 2 ? "nearer" : "nearest")
                  + " of "
                  + names(joined.pivots())
                  + "."
              : names(joined.pivots()) + " take turns, each taking the nearest that is left.",
          "groups of " + list(joined.groups().stream().map(group -> Decimals.count(group.size()))));
    }
    if (step instanceof BuildStep.Bounded bounded) {
      return bounded(bounded.shells());
    }
    if (step instanceof BuildStep.Stored stored) {
      return say(
          "This leaf keeps distances that were measured anyway.",
          Decimals.count(stored.distancesEach(), "distance")
              + " for each of "
              + Decimals.count(stored.objects(), "object"));
    }
    if (step instanceof BuildStep.Sorted sorted) {
      return say(
          "Sort the table by the distance to " + label.apply(sorted.pivot()) + ", the first pivot.",
          "The objects in one of its rings now lie together.");
    }
    if (step instanceof BuildStep.CellsFilled cells) {
      return say(
          "Put each object in the cell where its rings cross.",
          Decimals.count(cells.occupied())
              + " of "
              + Decimals.significant(cells.possible(), 6)
              + " cells are occupied");
    }
    if (step instanceof BuildStep.Clustered round) {
      return say(
          "k-means, round "
              + round.round()
              + ": each cell joins the nearest of "
              + Decimals.count(round.clusters(), "mean")
              + ".",
          round.cellsMoved() == 0
              ? "No cell moved, so the clusters stand."
              : Decimals.count(round.cellsMoved(), "cell") + " moved; the means follow");
    }
    if (step instanceof BuildStep.Approximated stored) {
      return say(
          "Store only the cell that each object lies in.",
          stored.bitsEach() + " bits for each of " + Decimals.count(stored.objects(), "object"));
    }
    if (step instanceof BuildStep.Banded banded) {
      return say(
          banded.toBothSides()
              ? "Cut at the median. Those in the band go to both sides."
              : "Cut at the median. Those in the band are left for the next tree.",
          Decimals.count(banded.objects()) + " in " + Digits.interval(banded.band()));
    }
    if (step instanceof BuildStep.Gathered gathered) {
      return say(
          "Start a new tree with what the last one left out.",
          Decimals.count(gathered.objects(), "object"));
    }
    if (step instanceof BuildStep.Linked linked) {
      return say(
          label.apply(linked.centre())
              + " takes "
              + names(linked.neighbours())
              + (linked.neighbours().size() == 1 ? " as a neighbour." : " as neighbours."),
          "nearer to it than to its earlier neighbours; " + cost);
    }
    if (step instanceof BuildStep.Inferred inferred) {
      return say(
          "Bound each pair that was not measured, by paths of those that were.",
          Decimals.count(inferred.pairs(), "pair") + "; no distances");
    }
    return step instanceof BuildStep.Finished
        ? finished()
        : new UpdateNarrator(label).of(step, cost);
  }

  private Caption chosen(BuildStep.PivotsChosen step, String cost) {
    Selection how = step.how();
    String why =
        step.byHand()
            ? "picked by hand"
            : how == null
                ? "too few objects to choose between"
                : switch (how) {
                  case RANDOM -> "at random";
                  case FARTHEST -> "as far out as can be found";
                  case SPREAD -> "the widest spread of distances in a sample";
                  case OUTERMOST -> "each farthest in sum from those before";
                  case PRODUCT -> "each with the greatest product of distances to those before";
                  case SEPARATED -> "as far apart as a sample allows";
                  case HF -> "on the hull of the data";
                  case INCREMENTAL -> "best at telling sampled pairs apart";
                  case PCA -> "far out on the principal axes";
                };
    return say(
        "Take "
            + names(step.pivots())
            + (step.pivots().size() == 1 ? " as a pivot." : " as pivots."),
        why + "; " + cost);
  }

  private Caption cut(BuildStep.Cut step) {
    String pivot = label.apply(step.shells().get(0).pivot());
    String how =
        step.shells().get(0).rule() == Rule.EXACT_DISTANCE
            ? "by each value of the distance"
            : step.how() == ByDistance.Cut.MIDPOINT
                ? "into shells of equal width"
                : step.shells().size() == 2 * step.groups()
                    ? "at the median distance"
                    : "into shells of equal count";
    return say(
        step.shells().size() == 1
            ? "What is left forms one shell around " + pivot + "."
            : "Cut "
                + (step.groups() > 1 ? "each of the " + step.groups() + " parts " : "")
                + how
                + " around "
                + pivot
                + ".",
        list(
            IntStream.range(0, step.shells().size())
                .mapToObj(
                    i ->
                        Decimals.count(step.sizes().get(i))
                            + " in "
                            + Digits.interval(step.shells().get(i))),
            3));
  }

  private Caption bounded(List<Shell> shells) {
    if (shells.stream().allMatch(shell -> shell.rule() == Rule.COVERING_RADIUS)
        && !shells.isEmpty()) {
      return say(
          shells.size() == 1
              ? "The ball is fitted to what it covers."
              : "Each side keeps the radius that covers it.",
          list(
              shells.stream()
                  .map(
                      ball -> "R(" + label.apply(ball.pivot()) + ") = " + Digits.of(ball.high()))));
    }
    return say(
        "Keep the range of distances from each pivot to each group.",
        Decimals.count(shells.size(), "range")
            + (shells.isEmpty()
                ? ""
                : "; those of " + label.apply(shells.get(0).pivot()) + " are drawn"));
  }

  private Caption finished() {
    if (isUpdate) {
      return new Caption(
          "Updated, with " + Decimals.count(trace.total(), "distance") + ".",
          "Nothing else was rebuilt.",
          Role.ANSWER);
    }
    return new Caption(
        "Built, with " + Decimals.count(trace.total(), "distance") + ".",
        Decimals.significant((double) trace.total() / Math.max(1, objects), 3) + " for each object",
        Role.ANSWER);
  }

  private static Caption say(String sentence, String formula) {
    return new Caption(sentence, formula, Role.MEASURED);
  }

  private String names(List<Integer> pivots) {
    if (pivots.size() > MOST_LISTED) {
      return pivots.size() + " objects";
    }
    String listed = list(pivots.stream().limit(pivots.size() - 1L).map(label::apply));
    return (listed.isEmpty() ? "" : listed + " and ") + label.apply(pivots.get(pivots.size() - 1));
  }

  private static String list(Stream<String> items) {
    return list(items, MOST_LISTED);
  }

  private static String list(Stream<String> items, int most) {
    List<String> first = items.limit(most + 1L).toList();
    return first.stream().limit(most).collect(joining(", ")) + (first.size() > most ? ", …" : "");
  }
}
