package org.metriscope.views.figure;

import java.util.Optional;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;

/** What the user points at or has selected. It lights up in every view. */
public sealed interface Focus {
  /** An object. */
  record OnObject(int object) implements Focus {}

  /** A node, with its region and its row in the queue. */
  record OnElement(Element element) implements Focus {}

  /** The element of this hierarchy that is meant, or that holds the object. */
  default Optional<Element> elementIn(Hierarchy hierarchy) {
    return this instanceof OnElement on
        ? hierarchy.find(on.element().id()).filter(on.element()::equals)
        : hierarchy.holder(((OnObject) this).object());
  }
}
