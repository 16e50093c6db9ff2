package org.metriscope.model.structure.mtree;

import java.util.List;
import org.metriscope.model.Choice;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Pages;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.search.Index;

/** The M-tree and the Slim-tree, which differ in how they split and in what they do once built. */
public final class MTrees {
  /** How the tree is first filled. */
  private enum Load implements Choice {
    INSERT,
    BULK
  }

  private static final Parameter<Integer> CAPACITY =
      new Parameter.Whole("capacity", 2, 200, 8, "Most entries in a node.");
  private static final Parameter<Promotion> PROMOTE =
      new Parameter.OneOf<>(
          "promote", Promotion.MM_RAD, "How a split chooses its two routing objects.");
  private static final Parameter<Parameter.Switch> CONFIRMED =
      new Parameter.OneOf<>(
          "confirmed", Parameter.Switch.OFF, "Keep the old routing object as one of the two.");
  private static final Parameter<Partition> PARTITION =
      new Parameter.OneOf<>(
          "partition",
          Partition.HYPERPLANE,
          "Entries go to the nearer routing object, or in equal shares.");
  private static final Parameter<Parameter.Switch> PARENT_FILTER =
      new Parameter.OneOf<>(
          "parent-filter",
          Parameter.Switch.ON,
          "Rule entries out by their stored distance to the parent.");
  private static final Parameter<Load> LOAD =
      new Parameter.OneOf<>(
          "load", Load.INSERT, "Insert the objects one by one, or cluster them top-down.");
  private static final Parameter<Parameter.Switch> SLIM_DOWN =
      new Parameter.OneOf<>(
          "slim-down",
          Parameter.Switch.ON,
          "Once built, move outlying objects to sibling leaves that cover them.");

  private static final String LISTING =
      """
      to insert o:
        go down into the nearest ball that covers o, or that grows least #descend
        store o in the leaf #store
        while the node overflows: #overflow
          %s
          set both radii; go to the parent #bound
      to delete o:
        try each ball that covers o #seek
        remove o from its leaf #remove
        while a node is underfull: #underflow
          dissolve it, and insert its entries #regroup
      %sreturn the root #done
      """;

  public static final Structure M_TREE =
      new Structure(
              "mtree",
              "M-tree",
              "A balanced tree of overlapping balls, grown by insertions and splits.",
              "Ciaccia, Patella and Zezula 1997, 3 and 4",
              List.of(CAPACITY, PROMOTE, CONFIRMED, PARTITION, PARENT_FILTER, LOAD, Pages.SIZE),
              LISTING.formatted(
                  "promote two routing objects #pivot\n    partition the entries between them #join",
                  "in bulk: group around seeds, top-down #cluster\n"),
              MTrees::mTree)
          .with(Structure.Trait.DYNAMIC);

  public static final Structure SLIM =
      new Structure(
              "slim",
              "Slim-tree",
              "An M-tree that splits at the longest edge of a spanning tree, then slims its balls.",
              "Traina et al. 2002, as in Hjaltason and Samet 2003, 7.1, and Digout 2004, 2.2",
              List.of(CAPACITY, SLIM_DOWN, PARENT_FILTER, Pages.SIZE),
              LISTING.formatted(
                  "cut its spanning tree's longest edge #join\n    promote each part's centre #pivot",
                  "slim down: move each leaf's farthest object to a sibling that covers it #move\n"),
              MTrees::slim)
          .with(Structure.Trait.DYNAMIC);

  private MTrees() {}

  /** An entry is an object, a radius, a parent distance and a pointer. */
  private static int capacity(Construction construction) {
    return Pages.capacity(construction, CAPACITY, construction.objectBytes() + 3 * Pages.WORD);
  }

  private static MTree empty(Construction construction, MTree.Splitter splitter) {
    return new MTree(
        construction,
        capacity(construction),
        construction.get(PARENT_FILTER) == Parameter.Switch.ON,
        splitter);
  }

  private static Index mTree(Construction construction) {
    MTree tree =
        empty(construction, (node, overflow) -> promoteAndPartition(node, overflow, construction));
    if (construction.get(LOAD) == Load.BULK) {
      new BulkLoading(construction, capacity(construction)).fill(tree.root());
    } else {
      construction.insertAll(tree::insert);
    }
    return tree.finish();
  }

  private static List<Half> promoteAndPartition(
      Node node, Overflow overflow, Construction construction) {
    Promotion promotion = construction.get(PROMOTE);
    Partition partition = construction.get(PARTITION);
    int[] places =
        promotion.choose(
            overflow,
            construction.get(CONFIRMED) == Parameter.Switch.ON,
            partition,
            construction.random());
    List<Integer> promoted = overflow.objectsAt(places);
    construction.tell(() -> new BuildStep.Promoted(node.id, promoted, promotion.id()));
    List<Half> halves = partition.share(overflow, places[0], places[1]);
    construction.tell(
        () ->
            new BuildStep.Joined(
                node.id,
                promoted,
                halves.stream().map(half -> overflow.objectsAt(half.places())).toList(),
                partition == Partition.HYPERPLANE));
    return halves;
  }

  private static Index slim(Construction construction) {
    Slimming slimming = new Slimming(construction, capacity(construction));
    MTree tree = empty(construction, slimming::split);
    construction.insertAll(tree::insert);
    if (construction.get(SLIM_DOWN) == Parameter.Switch.ON) {
      slimming.slimDown(tree.root());
    }
    return tree.finish();
  }
}
