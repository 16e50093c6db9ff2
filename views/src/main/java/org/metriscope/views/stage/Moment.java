package org.metriscope.views.stage;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.search.Branch;
import org.metriscope.views.figure.Role;
import org.metriscope.views.words.Caption;

/** What a stage shows at one position, said in roles, so that any figure can draw it. */
public interface Moment {
  /** An element whose region is filled. */
  record Shading(Element element, Role role) {}

  Hierarchy hierarchy();

  Dataset<?> data();

  default String label(int object) {
    return data().label(object);
  }

  default boolean hasClasses() {
    return !data().classes().isEmpty();
  }

  Role role(int object);

  /** WAITING, VISITING, PRUNED or PRUNING; MEASURED once opened; else UNMEASURED. */
  Role role(Element element);

  /** Whether the structure is shown for itself, with siblings in tints, and not for a search. */
  boolean isTinted();

  /** Whether the structure is one table of objects, rather than a tree. */
  default boolean isTable() {
    return hierarchy().height() == 0;
  }

  /** As much of the structure's matrix as is stored by now. A cell that is not has NaN limits. */
  default Optional<Matrix> matrix() {
    return Optional.empty();
  }

  /** The bounds that a matrix search has by now on an object's distance. */
  default Branch bounds(Element entry) {
    return Branch.unbounded(entry);
  }

  /** An object's distance from the query if it is measured by now, and else NaN. */
  default double distance(int object) {
    return Double.NaN;
  }

  /**
   * Whether an element deserves room at some time. This is fixed across steps, so trees hold still.
   */
  boolean matters(Element element);

  /** Of very many regions, only the largest of those that {@code shows} accepts are given. */
  List<Shading> shadings(Predicate<Element> shows);

  /** Whether there are few enough regions to shade them all. */
  default boolean shadesAll() {
    return true;
  }

  /** What the current step adds to the picture. */
  List<Accent> accents();

  /** The element that the current step is about. */
  Optional<Element> current();

  Caption caption();
}
