package org.metriscope.model.build;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.pseudocode.Cue;

/** A fact about building a structure. The distances that it took are recorded beside it. */
public sealed interface BuildStep {
  /** The id of the element that the step works on. */
  int element();

  Cue cue();

  /** {@code how} is null if they were picked by hand, or follow from the structure's own rule. */
  record PivotsChosen(int element, List<Integer> pivots, @Nullable Selection how, boolean byHand)
      implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.PIVOT;
    }
  }

  /** Objects were measured against pivots. */
  record Measured(int element, List<Integer> pivots, int objects) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.MEASURE;
    }
  }

  /** Objects were cut into shells around one pivot, within each of so many groups. */
  record Cut(int element, List<Shell> shells, List<Integer> sizes, ByDistance.Cut how, int groups)
      implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.CUT;
    }
  }

  /** Each pivot was joined by a group of objects. */
  record Joined(int element, List<Integer> pivots, List<List<Integer>> groups, boolean toNearest)
      implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.JOIN;
    }
  }

  /** Covering radii or ranges were set. */
  record Bounded(int element, List<Shell> shells) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.BOUND;
    }
  }

  /** Objects had distances stored with them. */
  record Stored(int element, int objects, int distancesEach) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.STORE;
    }
  }

  /** A table was sorted by the distance to one pivot. */
  record Sorted(int element, int pivot) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.SORT;
    }
  }

  /** Objects were placed in the cells of a grid. */
  record CellsFilled(int element, int occupied, double possible) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.JOIN;
    }
  }

  /** One round of k-means. */
  record Clustered(int element, int round, int clusters, int cellsMoved) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.CLUSTER;
    }
  }

  /** An object on its way down enters a ball, which grows if it must. */
  record Descended(int element, int object, Shell ballBefore, double distance)
      implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.DESCEND;
    }
  }

  /** An object was put in a leaf. */
  record Inserted(int element, int object, int entries, int capacity) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.STORE;
    }
  }

  /** A node holds more than it may. */
  record Overflowed(int element, int entries, int capacity) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.OVERFLOW;
    }
  }

  /** Routing objects were chosen for the halves of a split, by the policy of this name. */
  record Promoted(int element, List<Integer> pivots, String policy) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.PIVOT;
    }
  }

  /** The structure is complete. */
  record Finished(int element) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.DONE;
    }
  }
}
