package org.metriscope.views.stage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.scenario.Miss;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.trace.ObjectHistory;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Role;
import org.metriscope.views.words.Caption;
import org.metriscope.views.words.Narrator;

/** A search at one position of its trace. */
public final class SearchMoment implements Moment {
  private static final int MOST_SHADED = 500;

  private final Trace trace;
  private final ObjectHistory objects;
  private final int position;
  private final Hierarchy hierarchy;
  private final Dataset<?> data;
  private final int dataSize;
  private final @Nullable Step step;
  private final Set<Element> justPruned;
  private final List<Miss> misses;
  private final boolean isInexact;

  public SearchMoment(
      Trace trace,
      int position,
      Hierarchy hierarchy,
      Dataset<?> data,
      List<Miss> misses,
      boolean isInexact) {
    this.trace = trace;
    this.objects = trace.objects();
    this.isInexact = isInexact;
    this.misses = misses;
    this.position = position;
    this.hierarchy = hierarchy;
    this.data = data;
    this.dataSize = data.size();
    this.step = position == 0 ? null : trace.step(position);
    this.justPruned =
        step instanceof Step.Pruned pruned
            ? pruned.branches().stream().map(Branch::element).collect(Collectors.toSet())
            : Set.of();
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
    if (object >= dataSize) {
      return Double.isNaN(distance(object)) ? Role.ABSENT : Role.PIVOT;
    }
    return switch (objects.state(object, position)) {
      case UNMEASURED -> Role.UNMEASURED;
      case MEASURED -> Role.MEASURED;
      case IN_ANSWER -> Role.ANSWER;
      case RULED_OUT -> Role.RULED_OUT;
    };
  }

  @Override
  public Role role(Element element) {
    return switch (trace.elements().state(element, position)) {
      case UNSEEN -> Role.UNMEASURED;
      case WAITING -> Role.WAITING;
      case VISITING -> Role.VISITING;
      case OPENED -> Role.MEASURED;
      case PRUNED -> justPruned.contains(element) ? Role.PRUNING : Role.PRUNED;
    };
  }

  @Override
  public double distance(int object) {
    return trace.objects().measuredAt(object) <= position
        ? trace.objects().distances().to(object)
        : Double.NaN;
  }

  @Override
  public Optional<Matrix> matrix() {
    return trace.matrix();
  }

  @Override
  public Branch bounds(Element entry) {
    return trace.elements().raisedBy(position, entry);
  }

  @Override
  public boolean isTinted() {
    return position == 0;
  }

  @Override
  public boolean matters(Element element) {
    return trace.elements().isEverOpened(element);
  }

  @Override
  public boolean shadesAll() {
    return trace.elements().nodesMet() <= MOST_SHADED;
  }

  @Override
  public List<Shading> shadings(Predicate<Element> shows) {
    if (isTable()) {
      return List.of();
    }
    List<Shading> shadings = shadesAll() ? allShadings() : largestShadings(shows);
    // Once its children are queued or pruned, the region shows them instead.
    if (!(step instanceof Step.Queued || step instanceof Step.Pruned)) {
      trace
          .elements()
          .visiting(position)
          .ifPresent(branch -> shadings.add(new Shading(branch.element(), Role.VISITING)));
    }
    return shadings;
  }

  private List<Shading> allShadings() {
    List<Shading> shadings = new ArrayList<>();
    for (Branch branch : trace.elements().pruned(position)) {
      shadings.add(
          new Shading(
              branch.element(),
              justPruned.contains(branch.element()) ? Role.PRUNING : Role.PRUNED));
    }
    trace
        .elements()
        .waiting(position)
        .forEach(branch -> shadings.add(new Shading(branch.element(), Role.WAITING)));
    return shadings;
  }

  /** Goes down from the root, so that the work does not grow with the length of the search. */
  private List<Shading> largestShadings(Predicate<Element> shows) {
    List<Shading> shadings = new ArrayList<>();
    PriorityQueue<Element> largestFirst =
        new PriorityQueue<>(
            Comparator.<Element>comparingInt(element -> -element.size())
                .thenComparingInt(Element::id));
    largestFirst.addAll(TreeLayout.nodesUnder(hierarchy.root()));
    for (int seen = 0; seen < MOST_SHADED && !largestFirst.isEmpty(); seen++) {
      Element element = largestFirst.remove();
      Element decided =
          role(element).isHatched() || role(element) == Role.WAITING ? element : element.body();
      Role role = role(decided);
      if (role.isHatched() || role == Role.WAITING) {
        shadings.add(new Shading(decided, role));
      } else if ((role != Role.UNMEASURED || element.kind() == Element.Kind.GROUP)
          && shows.test(element)) {
        largestFirst.addAll(TreeLayout.nodesUnder(element));
      }
    }
    shadings.sort(Comparator.comparing(shading -> shading.role() == Role.WAITING));
    return shadings;
  }

  @Override
  public List<Accent> accents() {
    Query query = trace.query();
    List<Accent> accents = new ArrayList<>();
    DoubleStream.of(query.minDistance(), query.maxDistance())
        .filter(limit -> limit > 0 && Double.isFinite(limit))
        .forEach(limit -> accents.add(new Accent.Limit(limit)));
    accents.add(new Accent.Rings(rings()));
    accents.add(
        new Accent.Radius(
            trace.radius(Math.max(0, position - 1)),
            trace.radius(position),
            query.seeksFarthest()));
    if (step instanceof Step.Measured measured) {
      accents.addAll(
          List.of(
              new Accent.Distance(measured.object()), new Accent.Named(measured.object(), null)));
    } else if (step instanceof Step.Accepted accepted) {
      accents.add(new Accent.Named(accepted.found().object(), Role.DISTANCE));
    } else if (step instanceof Step.Held held) {
      accents.add(new Accent.Named(held.found().object(), Role.DISTANCE));
    } else if (step instanceof Step.Reported reported) {
      accents.add(new Accent.Named(reported.found().object(), Role.DISTANCE));
    } else if (step instanceof Step.Raised raised) {
      accents.add(
          new Accent.Named(
              raised.pivot() >= 0 ? raised.pivot() : raised.branches().get(0).element().head(),
              Role.DISTANCE));
    } else if (step instanceof Step.RingLaid ring) {
      accents.add(new Accent.Named(ring.pivot(), Role.DISTANCE));
    } else if (step instanceof Step.PivotsChosen chosen) {
      chosen.pivots().forEach(pivot -> accents.add(new Accent.Named(pivot, Role.DISTANCE)));
    } else if (step instanceof Step.Tightened tightened) {
      Constraint cap = requireNonNull(tightened.promising().upperBy());
      accents.addAll(List.of(new Accent.Bound(cap, true), new Accent.Named(cap.pivot(), null)));
    } else if (step instanceof Step.Opened opened) {
      addBound(opened.branch(), opened.radius(), Role.DISTANCE, accents);
    } else if (step instanceof Step.Pruned pruned) {
      addBound(shownOf(pruned), pruned.radius(), Role.BOUND, accents);
    }
    misses.stream()
        .filter(miss -> miss.position() <= position)
        .forEach(
            miss -> accents.add(new Accent.Missed(miss.neighbour().object(), miss.position())));
    accents.removeIf(accent -> accent instanceof Accent.Named named && named.object() < 0);
    return accents;
  }

  /**
   * A table's pruning rings at the present radius: those laid so far, or all that are in use once
   * its rows are bounded.
   */
  private List<Shell> rings() {
    double radius = step instanceof Step.RingLaid tried ? tried.radius() : trace.radius(position);
    if (!isTable() || trace.query().seeksFarthest() || Double.isInfinite(radius)) {
      return List.of();
    }
    List<Integer> inUse =
        hierarchy.root().children().stream()
            .limit(1)
            .flatMap(row -> row.constraints().stream())
            .map(Constraint::pivot)
            .filter(pivot -> pivot >= 0)
            .toList();
    if (step instanceof Step.Raised raised && raised.pivot() >= 0) {
      inUse = List.of(raised.pivot());
    }
    List<Integer> laid = new ArrayList<>();
    // A scan has no rows, and so no rings to look for.
    for (int at = 1; at <= position && !hierarchy.root().children().isEmpty(); at++) {
      Step earlier = trace.step(at);
      if (earlier instanceof Step.PivotsChosen chosen) {
        inUse = chosen.pivots();
      } else if (earlier instanceof Step.RingLaid ring) {
        laid.add(ring.pivot());
      } else if (earlier instanceof Step.Queued
          || (earlier instanceof Step.Pruned && laid.isEmpty())) {
        laid = inUse;
        break;
      }
    }
    return laid.stream()
        .map(
            pivot ->
                new Shell(
                    pivot,
                    Math.max(0, distance(pivot) - radius),
                    distance(pivot) + radius,
                    Rule.STORED_DISTANCE))
        .toList();
  }

  private void addBound(Branch branch, double radius, Role halo, List<Accent> accents) {
    if (branch.element().kind() == Element.Kind.ENTRY) {
      accents.add(new Accent.Named(branch.element().head(), halo));
    }
    Constraint constraint = branch.decidedBy(trace.query(), radius);
    if (constraint != null) {
      accents.add(new Accent.Bound(constraint, branch.isJudgedByUpperBound(trace.query(), radius)));
      accents.add(new Accent.Named(constraint.pivot(), null));
      if (constraint instanceof Closer closer) {
        accents.add(new Accent.Named(closer.rival(), null));
      }
    }
  }

  @Override
  public Optional<Element> current() {
    return (step instanceof Step.Pruned pruned
            ? Optional.of(shownOf(pruned))
            : trace.elements().visiting(position))
        .map(Branch::element);
  }

  /** The branch that holds a neighbour which this step loses, or else the closest call. */
  private Branch shownOf(Step.Pruned pruned) {
    return misses.stream()
        .filter(miss -> miss.position() == position)
        .flatMap(
            miss ->
                pruned.branches().stream()
                    .filter(
                        branch ->
                            hierarchy
                                .members(branch.element())
                                .anyMatch(object -> object == miss.neighbour().object())))
        .findFirst()
        .orElseGet(() -> Narrator.closestCall(pruned, trace.query()));
  }

  @Override
  public Caption caption() {
    Narrator narrator = new Narrator(trace, data.size(), data::label);
    Caption plain = narrator.at(position);
    List<String> lost =
        misses.stream()
            .filter(miss -> miss.position() == position || position == trace.length())
            .map(miss -> label(miss.neighbour().object()))
            .toList();
    String recall =
        "recall "
            + Math.round(100 * Miss.recall(trace.result(), trace.query(), misses.size()))
            + "%";
    if (lost.isEmpty()) {
      return isInexact && position == trace.length()
          ? new Caption(plain.sentence(), "Inexact, though right this time: " + recall, Role.ANSWER)
          : plain;
    }
    String names = lost.get(0) + (lost.size() > 1 ? " and " + (lost.size() - 1) + " more" : "");
    return position == trace.length()
        ? new Caption(
            "Done, but wrong: it missed " + names + ".",
            (isInexact
                    ? "This structure is inexact: "
                    : "The bounds do not hold for these distances: ")
                + recall,
            Role.BOUND)
        : new Caption(
            "This step loses " + names + ": the bound is false here.",
            step instanceof Step.Pruned pruned
                ? narrator.formula(shownOf(pruned), pruned.radius())
                : plain.formula(),
            Role.BOUND);
  }
}
