package org.metriscope.model.structure.vector;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;

/**
 * Takes the k objects that are nearest in the mapped coordinates. They are measured only so that
 * their distances can be reported.
 */
final class MappedSearch implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    PriorityQueue<Branch> queue = new PriorityQueue<>(search.query().branchOrder());
    queue.add(search.root());
    for (int taken = 0; taken < search.query().k() && !queue.isEmpty(); ) {
      Branch branch = queue.remove();
      search.open(branch);
      Arrays.stream(branch.element().pivots()).forEach(anchor -> search.measure(anchor, true));
      for (int object : branch.element().objects()) {
        search.measure(object, false);
        search.offer(object);
        taken += search.query().allows(search.known().to(object)) ? 1 : 0;
      }
      for (Element element : branch.element().children()) {
        Branch child = branch.child(element, search.known());
        queue.add(child);
        search.queued(child);
      }
    }
    return search.answer();
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.QUEUE;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Pseudocode.of(
        "Search in mapped coordinates",
        "Fu et al. 2000",
        """
        measure the anchors, and so map q #pivot
        until k objects are taken:
          take e, the nearest on the map #open
          if a box: queue its entries #queue
          if an object: measure it, #measure
            and keep it #accept
        return them, right or wrong #done
        """);
  }
}
