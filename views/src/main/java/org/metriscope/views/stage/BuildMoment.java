package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Ids;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.trace.BuildTrace;
import org.metriscope.views.figure.Role;
import org.metriscope.views.words.BuildNarrator;
import org.metriscope.views.words.Caption;

/** A construction at one position of its trace. */
public final class BuildMoment implements Moment {
  private static final int MOST_SPOKES = 300;
  private static final int MOST_NAMED = 12;

  private final BuildTrace trace;
  private final int position;
  private final Built finished;
  private final boolean isUpdate;
  private final Dataset<?> data;
  private final Hierarchy hierarchy;
  private final @Nullable BuildStep step;
  private final BitSet atWork = new BitSet();

  public BuildMoment(
      BuildTrace trace, int position, Built finished, Dataset<?> data, boolean isUpdate) {
    this.isUpdate = isUpdate;
    this.trace = trace;
    this.position = position;
    this.finished = finished;
    this.data = data;
    this.step = position == 0 ? null : trace.frame(position).step();
    this.hierarchy = new Hierarchy(trace.root(position));
    if (step instanceof BuildStep.Descended descended) {
      atWork.set(descended.object());
    } else if (step instanceof BuildStep.Sought sought) {
      atWork.set(sought.object());
    } else {
      current().ifPresent(element -> hierarchy.members(element).forEach(atWork::set));
    }
  }

  @Override
  public Hierarchy hierarchy() {
    return hierarchy;
  }

  @Override
  public Dataset<?> data() {
    return data;
  }

  @Override
  public Role role(int object) {
    if (atWork.get(object)) {
      return Role.MEASURED;
    }
    if (hierarchy.holder(object).isPresent()
        || (hierarchy.root().size() == 0 && position == 0 && object < data.size())) {
      return Role.UNMEASURED;
    }
    return Ids.contains(hierarchy.root().pivots(), object) ? Role.PIVOT : Role.ABSENT;
  }

  @Override
  public Role role(Element element) {
    return current().filter(element::equals).isPresent() ? Role.VISITING : Role.UNMEASURED;
  }

  @Override
  public boolean isTinted() {
    return true;
  }

  @Override
  public Optional<Matrix> matrix() {
    BitSet filled = new BitSet();
    for (int at = 1; at <= position; at++) {
      if (trace.frame(at).step() instanceof BuildStep.Measured measured) {
        measured.pivots().forEach(filled::set);
      }
    }
    boolean isComplete = position == trace.length() || step instanceof BuildStep.Inferred;
    return finished.index().matrix().map(whole -> isComplete ? whole : measuredPart(whole, filled));
  }

  private static Matrix measuredPart(Matrix whole, BitSet filled) {
    return new Matrix(
        whole.pivots(),
        pivot ->
            object -> {
              Shell cell = whole.between(pivot, object);
              return (filled.get(pivot) || filled.get(object)) && cell.low() == cell.high()
                  ? cell
                  : Shell.stored(pivot, Double.NaN);
            });
  }

  @Override
  public boolean isTable() {
    return finished.hierarchy().height() == 0;
  }

  @Override
  public boolean matters(Element element) {
    return current()
        .map(Element::body)
        .filter(at -> hierarchy.pathTo(at).contains(element))
        .isPresent();
  }

  @Override
  public List<Shading> shadings(Predicate<Element> shows) {
    return current()
        .filter(element -> hierarchy.level(element) > 0)
        .map(element -> new Shading(element, Role.VISITING))
        .stream()
        .toList();
  }

  @Override
  public List<Accent> accents() {
    List<Accent> accents =
        new ArrayList<>(List.of(new Accent.Outlined(ringsWithoutCells(), Role.BOUNDARY, 0.7)));
    // The distances spent on choosing would only hide what was chosen.
    if (step instanceof BuildStep.Measured
        || step instanceof BuildStep.Descended
        || step instanceof BuildStep.Sought) {
      accents.add(new Accent.Spokes(trace.frame(position).pairs(), Role.DISTANCE));
    }
    if (step instanceof BuildStep.PivotsChosen chosen) {
      name(chosen.pivots(), Role.DISTANCE, accents);
    } else if (step instanceof BuildStep.Promoted promoted) {
      name(promoted.pivots(), Role.DISTANCE, accents);
    } else if (step instanceof BuildStep.Measured measured) {
      name(measured.pivots(), null, accents);
    } else if (step instanceof BuildStep.Cut cut) {
      name(List.of(cut.shells().get(0).pivot()), null, accents);
      accents.add(
          cut.shells().get(0).rule() == Rule.RING
              ? new Accent.Outlined(cut.shells(), Role.PRUNING, 1.6)
              : new Accent.Parts(current().orElseThrow()));
    } else if (step instanceof BuildStep.Joined joined) {
      join(joined, accents);
    } else if (step instanceof BuildStep.Bounded bounded) {
      List<Shell> shown =
          bounded.shells().stream()
              .filter(
                  shell ->
                      shell.pivot() == bounded.shells().get(0).pivot()
                          || shell.rule() == Rule.COVERING_RADIUS)
              .toList();
      accents.add(new Accent.Outlined(shown, Role.PRUNING, shown.size() > 2 ? 0.9 : 2));
      name(shown.stream().map(Shell::pivot).distinct().toList(), null, accents);
    } else if (step instanceof BuildStep.Descended descended) {
      name(List.of(descended.object()), Role.DISTANCE, accents);
      name(List.of(descended.ballBefore().pivot()), null, accents);
      accents.add(
          new Accent.Outlined(
              List.of(descended.ballBefore()),
              descended.distance() > descended.ballBefore().high() ? Role.BOUND : Role.PRUNING,
              1.5));
    } else if (step instanceof BuildStep.Inserted inserted) {
      name(List.of(inserted.object()), Role.DISTANCE, accents);
    } else if (step instanceof BuildStep.Banded banded) {
      name(List.of(banded.band().pivot()), null, accents);
      accents.add(new Accent.Parts(current().orElseThrow()));
    } else if (step instanceof BuildStep.Linked linked) {
      accents.add(
          new Accent.Spokes(
              linked.neighbours().stream()
                  .map(neighbour -> new int[] {linked.centre(), neighbour})
                  .toList(),
              Role.DISTANCE));
      name(List.of(linked.centre()), null, accents);
      name(linked.neighbours(), Role.DISTANCE, accents);
    } else if (step instanceof BuildStep.Sorted sorted) {
      name(List.of(sorted.pivot()), Role.DISTANCE, accents);
    } else {
      addUpdating(accents);
    }
    return accents;
  }

  private void addUpdating(List<Accent> accents) {
    if (step instanceof BuildStep.Sought sought) {
      name(List.of(sought.object()), Role.DISTANCE, accents);
      accents.add(new Accent.Outlined(sought.shells(), Role.PRUNING, 1.3));
    } else if (step instanceof BuildStep.Removed removed) {
      name(List.of(removed.object()), Role.BOUND, accents);
    } else if (step instanceof BuildStep.Regrouped) {
      current().ifPresent(node -> accents.add(new Accent.Parts(node)));
    } else if (step instanceof BuildStep.Spanned spanned) {
      accents.add(
          new Accent.Spokes(
              spanned.edges().stream().map(edge -> new int[] {edge.get(0), edge.get(1)}).toList(),
              Role.TINT_4));
      accents.add(
          new Accent.Spokes(
              List.of(new int[] {spanned.cut().get(0), spanned.cut().get(1)}), Role.BOUND));
      name(spanned.cut(), null, accents);
    } else if (step instanceof BuildStep.Moved moved) {
      name(List.of(moved.object()), Role.DISTANCE, accents);
      accents.addAll(
          List.of(
              new Accent.Spokes(
                  List.of(new int[] {moved.object(), moved.toPivot()}), Role.DISTANCE),
              new Accent.Outlined(List.of(moved.shrunk()), Role.PRUNING, 2)));
    }
  }

  /** Rings that are cut before there are cells belong to no element yet. */
  private List<Shell> ringsWithoutCells() {
    return !hierarchy.root().children().isEmpty()
        ? List.of()
        : IntStream.rangeClosed(1, position)
            .mapToObj(at -> trace.frame(at).step())
            .flatMap(
                earlier ->
                    earlier instanceof BuildStep.Cut cut && cut.shells().get(0).rule() == Rule.RING
                        ? cut.shells().stream()
                        : Stream.empty())
            .toList();
  }

  private static void join(BuildStep.Joined joined, List<Accent> accents) {
    for (int i = 0; i < joined.pivots().size(); i++) {
      int pivot = joined.pivots().get(i);
      accents.add(
          new Accent.Spokes(
              joined.groups().get(i).stream()
                  .limit(MOST_SPOKES)
                  .map(member -> new int[] {pivot, member})
                  .toList(),
              Role.tint(4 + i)));
    }
    name(joined.pivots(), null, accents);
  }

  private static void name(List<Integer> objects, @Nullable Role halo, List<Accent> accents) {
    objects.stream()
        .limit(MOST_NAMED)
        .forEach(object -> accents.add(new Accent.Named(object, halo)));
  }

  @Override
  public Optional<Element> current() {
    return step == null || step instanceof BuildStep.Finished
        ? Optional.empty()
        : hierarchy.find(step.element());
  }

  @Override
  public Caption caption() {
    return new BuildNarrator(trace, finished.space().size(), isUpdate, data::label).at(position);
  }
}
