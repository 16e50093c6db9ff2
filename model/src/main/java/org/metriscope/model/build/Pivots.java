package org.metriscope.model.build;

import java.util.Arrays;
import org.metriscope.model.Seeds;

/** Chooses pivots for any structure: first those picked by hand, then by a {@link Selection}. */
public final class Pivots {
  private final Construction construction;
  private final Selection selection;
  private final int[] picked;
  private final PivotRules rules;

  public Pivots(Construction construction, Parameter<Selection> select) {
    this.construction = construction;
    this.selection = construction.get(select);
    this.picked =
        construction.get(Selection.PICKED).stream()
            .mapToInt(construction.space()::objectInRow)
            .toArray();
    this.rules = new PivotRules(construction);
  }

  /** Whether the first pivot chosen is meant to be the best. */
  public boolean areRanked() {
    return picked.length > 0 || selection == Selection.INCREMENTAL || selection == Selection.PCA;
  }

  /**
   * Up to {@code count} of the objects, to serve an element beside the pivots that it has already.
   */
  public int[] among(int[] objects, int count, int element, int... given) {
    return choose(objects, count, element, given, false);
  }

  /**
   * Pivots for all the data. A table need not store its pivots as objects, so these may be made up.
   */
  public int[] forTable(int count, int element) {
    return choose(construction.objects(), count, element, new int[0], true);
  }

  private int[] choose(int[] objects, int count, int element, int[] given, boolean mayMakeUp) {
    int wanted = Math.min(count, objects.length);
    int[] byHand =
        picked.length == 0
            ? picked
            : Arrays.stream(picked)
                .filter(object -> Ids.contains(objects, object))
                .limit(wanted)
                .toArray();
    if (byHand.length > 0) {
      construction.tell(() -> new BuildStep.PivotsChosen(element, Ids.list(byHand), null, true));
    }
    if (byHand.length == wanted) {
      return byHand;
    }
    int[] rest = byHand.length == 0 ? objects : Ids.without(objects, byHand);
    int[] found = select(rest, wanted - byHand.length, Ids.plus(given, byHand), mayMakeUp);
    construction.tell(
        () ->
            new BuildStep.PivotsChosen(
                element,
                Ids.list(found),
                objects.length > 2 && wanted < objects.length ? selection : null,
                false));
    return Ids.plus(byHand, found);
  }

  private int[] select(int[] objects, int count, int[] given, boolean mayMakeUp) {
    // With so few objects there is nothing to choose between.
    if (count == objects.length || objects.length + given.length <= 2) {
      return Seeds.sample(objects, count, construction.random());
    }
    PivotRules.Rule rule =
        switch (selection) {
          case RANDOM -> chosen -> rules.any(PivotRules.left(objects, chosen));
          case FARTHEST -> chosen -> rules.farthest(PivotRules.left(objects, chosen), chosen);
          case SPREAD -> chosen -> rules.widestSpread(PivotRules.left(objects, chosen));
          case SEPARATED -> rules.separated(objects, count);
          case OUTERMOST -> rules.outermost(objects, count);
          case PRODUCT -> rules.byProduct(objects, count);
          case HF -> rules.hullOfFoci(objects);
          case INCREMENTAL -> rules.incremental(objects);
          case PCA -> rules.onPrincipalAxes(objects, given.length + count, mayMakeUp);
        };
    int[] chosen = given;
    for (int i = 0; i < count; i++) {
      chosen = Ids.plus(chosen, rule.next(chosen));
    }
    return Arrays.copyOfRange(chosen, given.length, chosen.length);
  }
}
