package org.metriscope.model.structure.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * The dynamic sa-tree (Hjaltason and Samet 2003, 8.2). An object walks down to the first node that
 * has room and is nearer to it than that node's neighbours are. It was compared only with the
 * neighbours there at the time, so timestamps say which comparisons hold of a whole subtree. A
 * deleted object stays on as a pivot while anything lies under it.
 */
public final class DynamicSaTree {
  private static final Parameter<Integer> ARITY =
      new Parameter.Whole("arity", 2, 64, 4, "Most neighbours of a node.");

  public static final Structure STRUCTURE =
      new Structure(
              "sat-dynamic",
              "Dynamic sa-tree",
              "An sa-tree grown by insertions, whose timestamps say which bounds hold.",
              "Navarro and Reyes 2002, as in Hjaltason and Samet 2003, 8.2",
              List.of(ARITY),
              """
      to insert o, from the root a:
        while a is full, or a neighbour is as near to o: go to the nearest #descend
        make o a's newest neighbour, and stamp it #pivot
        or store it with its twin #store
      to delete o: keep its node for routing #remove
      return the root #done
      """,
              construction -> new DynamicSaTree(construction).build())
          .with(Structure.Trait.DYNAMIC);

  /** A node, when it was inserted, and its neighbours from the oldest to the newest. */
  private record Site(Draft node, int object, int time, List<Site> neighbours) {}

  private final Construction construction;
  private final Draft root;
  private final Map<Integer, Draft> holders = new HashMap<>();
  private final Map<Draft, Site> sites = new HashMap<>();
  private @Nullable Site first;
  private int clock;

  private DynamicSaTree(Construction construction) {
    this.construction = construction;
    this.root = construction.root();
  }

  /** The objects are inserted in random order, since sorted ones would make a chain. */
  private Index build() {
    root.keep();
    List<Integer> objects = new ArrayList<>(Ids.list(construction.objects()));
    Collections.shuffle(objects, construction.random());
    objects.forEach(this::insert);
    construction.applyEdits(this::insert, this::delete);
    return Index.of(root.freeze());
  }

  private void insert(int object) {
    clock++;
    if (first == null) {
      first = settle(root, object);
      construction.tell(() -> new BuildStep.Inserted(root.id(), object, 1, 0));
      return;
    }
    List<Closer> won = new ArrayList<>();
    List<Integer> rivalTimes = new ArrayList<>();
    Site at = first;
    double distance = construction.distance(at.object, object);
    while (distance > 0) {

      List<Site> neighbours = at.neighbours;
      double[] nearness =
          neighbours.stream()
              .mapToDouble(other -> -construction.distance(other.object, object))
              .toArray();
      int place = Ids.placeOfLargest(nearness);
      if (neighbours.isEmpty()
          || (neighbours.size() < construction.get(ARITY) && distance < -nearness[place])) {
        // Older rivals already bound the parent's whole subtree.
        int since = at.time;
        link(
            at,
            object,
            IntStream.range(0, won.size())
                .filter(i -> rivalTimes.get(i) > since)
                .mapToObj(won::get));
        return;
      }
      at = neighbours.get(place);
      distance = -nearness[place];
      for (Site younger : neighbours.subList(place + 1, neighbours.size())) {
        won.add(new Closer(at.object, younger.object, true));
        rivalTimes.add(younger.time);
      }
      cover(at.node, object, distance);
    }
    Draft twin = at.node;
    holders.put(object, twin.add(Element.Kind.ENTRY, List.of(Shell.stored(at.object, 0)), object));
    construction.tell(() -> new BuildStep.Inserted(twin.id(), object, twin.children().size(), 0));
  }

  private Site settle(Draft node, int object) {
    node.setPivots(object);
    node.keep(object);
    holders.put(object, node);
    return sites.computeIfAbsent(node, unused -> new Site(node, object, clock, new ArrayList<>()));
  }

  private void link(Site parent, int object, Stream<Closer> sinceParent) {
    Stream<Closer> olderSiblings =
        parent.neighbours.stream().map(older -> new Closer(object, older.object, true));
    Draft node =
        parent.node.addNode(
            Stream.concat(
                    Stream.of(new Shell(object, 0, 0, Rule.NEIGHBOUR_RADIUS)),
                    Stream.concat(olderSiblings, sinceParent))
                .toList(),
            new int[0]);
    parent.neighbours.add(settle(node, object));
    parent.node.setPivots(
        IntStream.concat(
                IntStream.of(parent.object), parent.neighbours.stream().mapToInt(Site::object))
            .toArray());
    construction.tell(() -> new BuildStep.Linked(node.id(), parent.object, List.of(object)));
  }

  private void cover(Draft node, int object, double distance) {
    Shell ball = (Shell) node.constraints().get(0);
    if (distance > ball.high()) {
      node.setConstraints(
          Stream.concat(
                  Stream.of(new Shell(ball.pivot(), 0, distance, ball.rule())),
                  node.constraints().stream().skip(1))
              .toList());
    }
    construction.tell(() -> new BuildStep.Descended(node.id(), object, ball, distance));
  }

  private void delete(int object) {
    Draft holder = requireNonNull(holders.remove(object));
    if (holder.pivots().length == 0) {
      holder.removeIfEmpty();
      holder = holder.parent().orElseThrow();
    } else {
      holder.keep();
    }
    int id = holder.id();
    construction.tell(() -> new BuildStep.Removed(id, object));
    holder.removeIfEmpty();
    for (Draft at = holder;
        at.parent().isPresent() && at.objects().length == 0 && at.children().isEmpty();
        at = at.parent().orElseThrow()) {
      forget(
          requireNonNull(sites.remove(at)), requireNonNull(sites.get(at.parent().orElseThrow())));
    }
  }

  /** Later objects will not be compared with a neighbour that has gone, so no bound may name it. */
  private static void forget(Site gone, Site parent) {
    parent.neighbours.removeIf(neighbour -> neighbour.object == gone.object);
    parent.node.setPivots(Ids.without(parent.node.pivots(), gone.object));
    Construction.grow(
        parent.node,
        node -> {
          node.setConstraints(
              node.constraints().stream()
                  .filter(
                      constraint ->
                          !(constraint instanceof Closer side && side.rival() == gone.object))
                  .toList());
          return node.children();
        });
  }
}
