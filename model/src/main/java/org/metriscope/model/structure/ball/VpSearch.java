package org.metriscope.model.structure.ball;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.DepthFirst;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.ShownStack;

/**
 * Yianilos's recursive search of his own tree: binary, cut at medians, and with one object in each
 * node (Hjaltason and Samet 2003, 5.1.2). It takes the steps that {@link DepthFirst} does, and
 * serves plain queries only.
 */
final class VpSearch implements Procedure {
  private static final int INNER = 0;
  private static final int OUTER = 1;

  /** A vantage point and its children's shells. A lone child is the inner one. */
  private record Node(
      int vantage,
      double innerLow,
      double innerHigh,
      double outerLow,
      double outerHigh,
      @Nullable Node inner,
      @Nullable Node outer) {
    static Node of(Element element) {
      int children = element.childCount();
      if (children == 0) {
        return new Node(element.head(), 0, 0, 0, 0, null, null);
      }
      Shell inner = requireNonNull(element.child(INNER).onlyShell());
      Shell outer = requireNonNull(element.child(children - 1).onlyShell());
      return new Node(
          element.head(),
          inner.low(),
          inner.high(),
          outer.low(),
          outer.high(),
          of(element.child(INNER)),
          children > OUTER ? of(element.child(OUTER)) : null);
    }
  }

  private final Node root;

  /** The tree must hold an object. */
  VpSearch(Element tree) {
    root = Node.of(tree);
  }

  @Override
  public List<Neighbour> run(Search search) {
    search(root, 0, search, new ShownStack(search));
    return search.answer();
  }

  /** No object under the node is nearer than {@code lower}. */
  private static void search(Node node, double lower, Search search, ShownStack shown) {
    if (lower > search.radius()) {
      shown.prune();
      return;
    }
    shown.open();
    double distance = search.meet(node.vantage, node.inner != null);
    if (node.inner == null) {
      return;
    }
    double toInner = Shell.lowerBound(node.innerLow, node.innerHigh, distance);
    double toOuter = Shell.lowerBound(node.outerLow, node.outerHigh, distance);
    if (node.outer == null) {
      shown.push(INNER);
      search(node.inner, Math.max(lower, toInner), search, shown);
    } else if (search.query().kind() != Query.Kind.RANGE && toOuter < toInner) {
      shown.push(INNER);
      shown.push(OUTER);
      search(node.outer, Math.max(lower, toOuter), search, shown);
      search(node.inner, Math.max(lower, toInner), search, shown);
    } else {
      shown.push(OUTER);
      shown.push(INNER);
      search(node.inner, Math.max(lower, toInner), search, shown);
      search(node.outer, Math.max(lower, toOuter), search, shown);
    }
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.STACK;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "vp-tree search",
        "Yianilos 1993, as in Hjaltason and Samet 2003, 5.1.2",
        """
        {start}; search(root)
        search(e):
          if {fails}: prune e #prune
          else open e: #open
            measure its object o #measure
            {accept} #accept
            search each child, %s first #queue
        return the objects kept #done
        """
            .formatted(query.kind() == Query.Kind.RANGE ? "inner" : "nearer"));
  }
}
