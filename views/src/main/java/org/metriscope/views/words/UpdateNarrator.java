package org.metriscope.views.words;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import org.metriscope.model.Decimals;
import org.metriscope.model.build.BuildStep;
import org.metriscope.views.figure.Role;

/** Says what the steps of an insertion or a deletion do. */
record UpdateNarrator(IntFunction<String> label) {
  Caption of(BuildStep step, String cost) {
    if (step instanceof BuildStep.Descended descended) {
      return descended(descended);
    }
    if (step instanceof BuildStep.Sought sought) {
      return say(
          label.apply(sought.object())
              + " leads into this "
              + (sought.shells().isEmpty() ? "box." : "region."),
          sought.shells().isEmpty()
              ? "Coordinates decide it, with no distance."
              : sought.shells().stream()
                      .limit(2)
                      .map(shell -> Digits.interval(shell) + " from " + label.apply(shell.pivot()))
                      .collect(joining(", "))
                  + "; "
                  + cost);
    }
    if (step instanceof BuildStep.Inserted inserted) {
      return say(
          "Store "
              + label.apply(inserted.object())
              + (inserted.capacity() == 0 ? " in its cell." : " in the leaf."),
          "it holds "
              + inserted.entries()
              + (inserted.capacity() == 0 ? "" : ", with room for " + inserted.capacity()));
    }
    if (step instanceof BuildStep.Removed removed) {
      return say(
          "Remove " + label.apply(removed.object()) + ".", "Where it is a pivot, a copy stays on.");
    }
    if (step instanceof BuildStep.Overflowed full) {
      return new Caption(
          "The node overflows.",
          full.entries() + " entries > capacity " + full.capacity(),
          Role.BOUND);
    }
    if (step instanceof BuildStep.Underflowed poor) {
      return new Caption(
          "The node underflows.", poor.entries() + " left < least " + poor.least(), Role.BOUND);
    }
    if (step instanceof BuildStep.Regrouped regrouped) {
      return regrouped(regrouped, cost);
    }
    if (step instanceof BuildStep.Spanned spanned) {
      return say(
          "Link the entries by a minimum spanning tree, and cut its longest edge.",
          "d("
              + label.apply(spanned.cut().get(0))
              + ","
              + label.apply(spanned.cut().get(1))
              + ") = "
              + Digits.of(spanned.length()));
    }
    if (step instanceof BuildStep.Moved moved) {
      return say(
          "Move "
              + label.apply(moved.object())
              + " to the ball of "
              + label.apply(moved.toPivot())
              + ", which covers it already.",
          "R("
              + label.apply(moved.shrunk().pivot())
              + ") shrinks to "
              + Digits.of(moved.shrunk().high()));
    }
    if (step instanceof BuildStep.Rebuilt) {
      return new Caption(
          "This structure is static, so it is built again from nothing.", cost, Role.BOUND);
    }
    BuildStep.Promoted promoted = (BuildStep.Promoted) step;
    return say(
        "Promote "
            + promoted.pivots().stream().map(label::apply).collect(joining(" and "))
            + " to route the two halves.",
        "chosen by " + promoted.policy() + ", for " + cost);
  }

  private Caption descended(BuildStep.Descended step) {
    String object = label.apply(step.object());
    String routing = label.apply(step.ballBefore().pivot());
    return say(
        step.distance() > step.ballBefore().high()
            ? "No ball covers "
                + object
                + ". That of "
                + routing
                + " must grow least, so it takes it."
            : object + " goes into the ball of " + routing + ", the nearest that covers it.",
        Digits.compare(
            "d(" + routing + "," + object + ")", step.distance(), "R", step.ballBefore().high()));
  }

  private static Caption regrouped(BuildStep.Regrouped step, String cost) {
    String moved = Decimals.count(step.moved());
    return say(
        switch (step.how()) {
          case LOADED -> "Divide all " + moved + " top-down, so that every leaf lies at one depth.";
          case SPLIT -> "Split its " + moved + " in two.";
          case REDISTRIBUTED ->
              "Share "
                  + moved
                  + " objects evenly among "
                  + step.parts()
                  + " neighbouring subtrees.";
          case MERGED ->
              "Merge it with its neighbours: "
                  + moved
                  + " objects in "
                  + Decimals.count(step.parts(), "subtree")
                  + ".";
          case DISSOLVED ->
              step.moved() == 0
                  ? "Drop the empty node."
                  : "Dissolve it. What it held will be inserted again.";
          case THINNED ->
              "Before splitting, take out the outermost " + moved + " and insert them again.";
          case ROOT_REMOVED -> "The root has one child left, which becomes the root.";
        },
        cost);
  }

  private static Caption say(String sentence, String formula) {
    return new Caption(sentence, formula, Role.MEASURED);
  }
}
