package org.metriscope.app.window;

import java.util.Objects;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;

/**
 * The moves from one node of a tree to the next, for those who use no mouse. An entry stands for
 * its subtree.
 */
record NodeWalk(Hierarchy hierarchy, Element at) {
  Element parent() {
    Element parent = Objects.requireNonNullElse(hierarchy.parent(at), at);
    Element above = hierarchy.parent(parent);
    return above != null && above.kind() == Element.Kind.ENTRY ? above : parent;
  }

  Element firstChild() {
    return at.body().children().isEmpty() ? at : at.body().children().get(0);
  }

  Element nextSibling() {
    Element parent = hierarchy.parent(at);
    return parent == null
        ? at
        : parent.children().get((parent.children().indexOf(at) + 1) % parent.children().size());
  }
}
