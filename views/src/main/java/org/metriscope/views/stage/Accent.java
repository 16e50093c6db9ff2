package org.metriscope.views.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.views.figure.Role;

/** Something that one step draws over the picture. */
public sealed interface Accent {
  /** A measured distance from the query. */
  record Distance(int object) implements Accent {}

  /** An object that the step speaks of. With a role, it gets a halo too. */
  record Named(int object, @Nullable Role halo) implements Accent {}

  /** A true neighbour that was lost at some step. */
  record Missed(int object, int step) implements Accent {}

  /** A constraint's lower or upper bound, as a line from the query. */
  record Bound(Constraint constraint, boolean upper) implements Accent {}

  /**
   * The search radius, moving from one value to another. If {@code outward}, the answer lies
   * outside it.
   */
  record Radius(double from, double to, boolean outward) implements Accent {}

  /** A fixed minimum or maximum distance. */
  record Limit(double distance) implements Accent {}

  /** Lines between pairs of objects. */
  record Spokes(List<int[]> pairs, Role role) implements Accent {}

  /** The whole shapes of some constraints. */
  record Outlined(List<? extends Constraint> constraints, Role role, double width)
      implements Accent {}

  /** The children that an element has just been cut into. */
  record Parts(Element element) implements Accent {}

  /** The query's pruning rings. The candidates lie where all of them cross. */
  record Rings(List<Shell> rings) implements Accent {}
}
