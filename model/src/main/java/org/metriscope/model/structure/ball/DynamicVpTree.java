package org.metriscope.model.structure.ball;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.Choice;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Pages;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.DepthFirst;
import org.metriscope.model.search.Index;

/**
 * The dynamic vp-tree (Fu et al. 2000), whose leaves all stay at one depth. When a leaf overflows
 * or underflows, the nearest ancestor that can mends it among neighbouring subtrees: by sharing
 * their objects evenly, or by making one subtree more or fewer of them. A cut decides all below it,
 * so the subtrees involved are built anew; high in the tree that is costly, but rare.
 */
public final class DynamicVpTree {
  private enum OnOverflow implements Choice {
    SPLIT_FIRST,
    REDISTRIBUTE_FIRST
  }

  private enum OnUnderflow implements Choice {
    MERGE_FIRST,
    REDISTRIBUTE_FIRST
  }

  private static final Parameter<Integer> ARITY =
      new Parameter.Whole("arity", 3, 200, 4, "Most children of a node.");
  private static final Parameter<Integer> LEAF =
      new Parameter.Whole("leaf", 2, 10_000, 8, "Most objects in a leaf.");
  private static final Parameter<OnOverflow> INSERT =
      new Parameter.OneOf<>(
          "insert", OnOverflow.SPLIT_FIRST, "What is tried first when a leaf overflows.");
  private static final Parameter<OnUnderflow> DELETE =
      new Parameter.OneOf<>(
          "delete", OnUnderflow.MERGE_FIRST, "What is tried first when a leaf underflows.");
  private static final Parameter<Integer> PAGE_LEVELS =
      new Parameter.Whole("page-levels", 1, 16, 1, "Levels of inner nodes that share a page.");

  private static final Parameter<Parameter.Switch> PATHS =
      new Parameter.OneOf<>(
          "paths",
          Parameter.Switch.OFF,
          "Leaves keep each object's distances to the vantage points above.");

  /** New subtrees are filled about this full. */
  private static final double FILL = 0.75;

  public static final Structure STRUCTURE =
      new Structure(
              "vp-dynamic",
              "Dynamic vp-tree",
              "A vp-tree kept balanced by splitting, merging and redistributing.",
              "Fu, Chan, Cheung and Moon 2000",
              List.of(
                  ARITY, LEAF, INSERT, DELETE, Vantages.SHARING, PATHS, PAGE_LEVELS, Pages.SIZE),
              """
      build a balanced tree top-down #cluster
      to insert or delete o:
        go down the shells that hold o #seek
        store o in the leaf, #store
        or remove it #remove
        if the leaf overflows, #overflow
        or underflows: #underflow
          at the nearest ancestor that can, split, merge or redistribute #regroup
      return the root #done
      """,
              construction -> new DynamicVpTree(construction).build())
          .with(Structure.Trait.DYNAMIC);

  private final Construction construction;
  private final Vantages vantages;
  private final int arity;
  private final int leaf;
  private final VpPaths paths;
  private VpNode root;

  private DynamicVpTree(Construction construction) {
    this.construction = construction;
    this.vantages = new Vantages(construction);
    this.paths = new VpPaths(construction, construction.get(PATHS) == Parameter.Switch.ON);
    this.arity = construction.get(ARITY);
    this.leaf = Pages.capacity(construction, LEAF, construction.objectBytes() + Pages.WORD);
    int height = 0;
    while (construction.size() > (height == 0 ? leaf : arity * usual(height - 1))) {
      height++;
    }
    root = subtree(construction.objects(), height);
  }

  private Index build() {
    construction.show(() -> root.freeze(List.of(), paths));
    construction.tell(
        () ->
            new BuildStep.Regrouped(
                root.id, BuildStep.Regrouping.LOADED, root.size, root.children.size()));
    construction.applyEdits(this::insert, this::delete);
    Element tree = root.freeze(List.of(), paths);
    return Index.of(tree, new DepthFirst(), Paging.ofTree(tree, pageLevels()));
  }

  /**
   * With a page size: as many levels as fit, where a node is its vantage point, its cutoffs and its
   * pointers.
   */
  private int pageLevels() {
    double nodes =
        (double) construction.get(Pages.SIZE)
            / (construction.objectBytes() + 2 * arity * Pages.WORD);
    return nodes == 0
        ? construction.get(PAGE_LEVELS)
        : Math.max(1, (int) (StrictMath.log(nodes * (arity - 1) + 1) / StrictMath.log(arity)));
  }

  /** The most objects that a subtree of some height can hold. */
  private double most(int height) {
    return leaf * Math.pow(arity, height);
  }

  /** What a new one holds, so that it has room to split at every level. */
  private double usual(int height) {
    return most(height) * Math.pow(FILL, height + 1);
  }

  /** The fewest, unless it is the root: two children a node, and leaves a quarter full. */
  private double least(int height) {
    return Math.max(1, leaf / 4) * Math.pow(2, height);
  }

  private VpNode subtree(int[] objects, int height) {
    VpNode node = new VpNode(construction.nextId(), height);
    node.size = objects.length;
    construction.accessPages(1);
    if (height == 0) {
      node.objects.addAll(Ids.list(objects));
    } else {
      node.vantage = vantages.forNode(objects, height);
      share(
          node,
          0,
          objects,
          (int) Math.max(2, Math.min(arity, Math.ceil(objects.length / usual(height - 1)))));
    }
    return node;
  }

  /** Makes so many new children of the objects, starting at one place among a node's children. */
  private void share(VpNode node, int first, int[] objects, int count) {
    ByDistance sorted = ByDistance.measure(node.vantage, objects, construction);
    IntStream.range(0, objects.length)
        .forEach(place -> paths.keep(sorted.objects()[place], node, sorted.distance(place)));
    List<ByDistance.Part> parts =
        sorted.cut(count, ByDistance.Cut.MEDIAN, ByDistance.Bounds.CUTOFF, Rule.CUTOFF);
    node.children.addAll(
        first,
        parts.stream().map(part -> subtree(part.members().objects(), node.height - 1)).toList());
    node.cutoffs.addAll(first, parts.stream().skip(1).map(part -> part.shell().low()).toList());
  }

  /**
   * Replaces a run of children of the path's last node, both ends included, by so many new ones.
   */
  private void regroup(List<VpNode> path, int first, int last, int count) {
    VpNode node = path.get(path.size() - 1);
    List<VpNode> run = node.children.subList(first, last + 1);
    List<VpNode> old = run.stream().flatMap(VpNode::nodes).toList();
    int[] objects =
        old.stream().flatMap(part -> part.objects.stream()).mapToInt(object -> object).toArray();
    construction.accessPages(old.size() + 1);
    run.clear();
    node.cutoffs.subList(first, last).clear();
    share(node, first, objects, count);
    path.forEach(above -> above.changed(0));
    root = root.children.size() == 1 ? root.children.get(0) : root;
    int before = last - first + 1;
    construction.tell(
        () ->
            new BuildStep.Regrouped(
                node.children.size() == 1 ? root.id : node.id,
                count > before
                    ? BuildStep.Regrouping.SPLIT
                    : count < before
                        ? BuildStep.Regrouping.MERGED
                        : BuildStep.Regrouping.REDISTRIBUTED,
                objects.length,
                count));
  }

  /**
   * The path from a node down to the first leaf that the object could lie in and that is wanted.
   */
  private Optional<List<VpNode>> pathTo(int object, VpNode node, Predicate<VpNode> wanted) {
    construction.accessPages(1);
    if (node.height == 0) {
      return Optional.of(node).filter(wanted).map(List::of);
    }
    double distance = construction.distances(node.vantage, new int[] {object})[0];
    paths.keep(object, node, distance);
    for (int i = 0; i < node.children.size(); i++) {
      Shell shell = node.shell(i);
      VpNode child = node.children.get(i);
      if (shell.low() <= distance && distance <= shell.high()) {
        construction.tell(() -> new BuildStep.Sought(child.id, object, List.of(shell)));
        Optional<List<VpNode>> below = pathTo(object, child, wanted);
        if (below.isPresent()) {
          return below.map(rest -> Stream.concat(Stream.of(node), rest.stream()).toList());
        }
      }
    }
    return Optional.empty();
  }

  private void insert(int object) {
    List<VpNode> path = pathTo(object, root, any -> true).orElseThrow();
    VpNode target = path.get(path.size() - 1);
    target.objects.add(object);
    path.forEach(node -> node.changed(1));
    construction.accessPages(1);
    construction.tell(() -> new BuildStep.Inserted(target.id, object, target.size, leaf));
    if (target.size <= leaf) {
      return;
    }
    construction.tell(() -> new BuildStep.Overflowed(target.id, target.size, leaf));
    for (int depth = path.size() - 1; depth > 0; depth--) {
      if (relieve(path.subList(0, depth), path.get(depth - 1).children.indexOf(path.get(depth)))) {
        return;
      }
    }
    VpNode above = new VpNode(construction.nextId(), root.height + 1);
    above.vantage =
        vantages.forNode(
            root.nodes()
                .flatMap(node -> node.objects.stream())
                .mapToInt(member -> member)
                .toArray(),
            above.height);
    above.size = root.size;
    above.children.add(root);
    root = above;
    regroup(List.of(above), 0, 0, 2);
  }

  /**
   * Leaves are evened out all together, and higher subtrees as far as the nearest that has room.
   */
  private boolean relieve(List<VpNode> path, int full) {
    VpNode node = path.get(path.size() - 1);
    Optional<Integer> roomy =
        IntStream.range(0, node.children.size())
            .filter(child -> node.children.get(child).size < most(node.height - 1))
            .boxed()
            .min(Comparator.comparingInt(child -> Math.abs(child - full)));
    if (node.children.size() < arity
        && (roomy.isEmpty() || construction.get(INSERT) == OnOverflow.SPLIT_FIRST)) {
      regroup(path, full, full, 2);
      return true;
    }
    roomy.ifPresent(
        other -> {
          int first = node.height == 1 ? 0 : Math.min(full, other);
          int last = node.height == 1 ? node.children.size() - 1 : Math.max(full, other);
          regroup(path, first, last, last - first + 1);
        });
    return roomy.isPresent();
  }

  private void delete(int object) {
    List<VpNode> path =
        pathTo(object, root, candidate -> candidate.objects.contains(object)).orElseThrow();
    VpNode target = path.get(path.size() - 1);
    target.objects.remove(Integer.valueOf(object));
    path.forEach(node -> node.changed(-1));
    construction.accessPages(1);
    construction.tell(() -> new BuildStep.Removed(target.id, object));
    if (target.size >= least(0) || path.size() == 1) {
      return;
    }
    construction.tell(() -> new BuildStep.Underflowed(target.id, target.size, (int) least(0)));
    int depth = path.size() - 1;
    while (depth > 1 && path.get(depth - 1).size < least(path.get(depth - 1).height)) {
      depth--;
    }
    replenish(path.subList(0, depth), path.get(depth - 1).children.indexOf(path.get(depth)));
  }

  /** A merge takes in one neighbour or both. Redistribution takes in all the children. */
  private void replenish(List<VpNode> path, int poor) {
    VpNode node = path.get(path.size() - 1);
    int count = node.children.size();
    Optional<int[]> merge =
        Stream.of(
                new int[] {poor, poor + 1},
                new int[] {poor - 1, poor},
                new int[] {poor - 1, poor + 1})
            .filter(run -> (count > 2 || path.size() == 1) && run[0] >= 0 && run[1] < count)
            .filter(
                run ->
                    node.children.subList(run[0], run[1] + 1).stream()
                            .mapToInt(child -> child.size)
                            .sum()
                        <= (run[1] - run[0]) * most(node.height - 1))
            .findFirst();
    boolean canRedistribute = node.size >= count * least(node.height - 1);
    if (canRedistribute
        && (merge.isEmpty() || construction.get(DELETE) == OnUnderflow.REDISTRIBUTE_FIRST)) {
      regroup(path, 0, count - 1, count);
    } else {
      int[] run = merge.orElseThrow();
      regroup(path, run[0], run[1], run[1] - run[0]);
    }
  }
}
