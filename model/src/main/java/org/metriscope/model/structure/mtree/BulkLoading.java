package org.metriscope.model.structure.mtree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.Seeds;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;

/**
 * Fills an M-tree top-down. A node draws random seeds, and each object joins the nearest seed whose
 * subtree still has room. The room keeps all leaves at one depth with no rebalancing afterwards.
 */
record BulkLoading(Construction construction, int capacity) {
  /** Nodes are filled about this full, so that later insertions do not split them at once. */
  private static final double FILL = 0.75;

  /** An object, and its distance to the routing object of the node being filled. */
  private record Member(int object, double toRouting) {}

  void fill(Node root) {
    int height = 0;
    while (construction.size()
        > Math.pow(capacity, height + 1)
            * (height == 0 || capacity < 4 ? 1 : Math.pow(FILL, height))) {
      height++;
    }
    fill(
        root,
        Arrays.stream(construction.objects())
            .mapToObj(object -> new Member(object, Double.NaN))
            .toList(),
        height);
    construction.tell(
        () ->
            new BuildStep.Regrouped(
                root.id, BuildStep.Regrouping.LOADED, construction.size(), root.size()));
  }

  private void fill(Node node, List<Member> members, int height) {
    if (height == 0) {
      members.forEach(
          member ->
              node.add(Entry.ofObject(construction.nextId(), member.object), member.toRouting));
      return;
    }
    double room = Math.pow(capacity, height);
    int count =
        (int) Math.min(capacity, Math.ceil(members.size() / Math.pow(FILL * capacity, height)));
    int[] seeds =
        Seeds.sample(IntStream.range(0, members.size()).toArray(), count, construction.random());
    List<List<Member>> groups =
        Arrays.stream(seeds)
            .<List<Member>>mapToObj(
                seed -> new ArrayList<>(List.of(new Member(members.get(seed).object, 0))))
            .toList();
    for (int place : Ids.without(IntStream.range(0, members.size()).toArray(), seeds)) {
      int object = members.get(place).object;
      double[] distances =
          groups.stream()
              .mapToDouble(
                  group ->
                      group.size() < room
                          ? construction.distance(group.get(0).object, object)
                          : Double.POSITIVE_INFINITY)
              .toArray();
      int nearest =
          IntStream.range(0, seeds.length)
              .boxed()
              .min(
                  Comparator.<Integer>comparingDouble(seed -> distances[seed])
                      .thenComparingInt(seed -> groups.get(seed).size()))
              .orElseThrow();
      groups.get(nearest).add(new Member(object, distances[nearest]));
    }
    for (int i = 0; i < seeds.length; i++) {
      Node child = new Node(construction.nextId(), capacity);
      double radius = groups.get(i).stream().mapToDouble(Member::toRouting).max().orElseThrow();
      Entry entry = new Entry(construction.nextId(), members.get(seeds[i]).object, child, radius);
      node.add(entry, members.get(seeds[i]).toRouting);
      fill(child, groups.get(i), height - 1);
    }
  }
}
