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

  /**
   * A cut was made with a band along it. The objects in the band go to both sides, or else to
   * neither.
   */
  record Banded(int element, Shell band, int objects, boolean toBothSides) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.CUT;
    }
  }

  /** The objects that a tree left out were gathered, to make the next tree. */
  record Gathered(int element, int objects) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.MOVE;
    }
  }

  /** An object took others as its neighbours. */
  record Linked(int element, int centre, List<Integer> neighbours) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.PIVOT;
    }
  }

  /** Bounds were derived for so many pairs that were not measured. */
  record Inferred(int element, long pairs) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.BOUND;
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

  /** An object was put in a leaf. A capacity of 0 is no limit. */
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

  /** An object that is being inserted or deleted leads into an element, by these shells. */
  record Sought(int element, int object, List<Shell> shells) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.SEEK;
    }
  }

  /** An object was taken out. */
  record Removed(int element, int object) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.REMOVE;
    }
  }

  /** A node holds less than it must. */
  record Underflowed(int element, int entries, int least) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.UNDERFLOW;
    }
  }

  /** The ways in which a node's children are made anew. */
  enum Regrouping {
    LOADED,
    SPLIT,
    REDISTRIBUTED,
    MERGED,
    DISSOLVED,
    THINNED,
    ROOT_REMOVED
  }

  /** So many objects or entries were moved, into so many parts. */
  record Regrouped(int element, Regrouping how, int moved, int parts) implements BuildStep {
    @Override
    public Cue cue() {
      return how == Regrouping.LOADED ? Cue.CLUSTER : Cue.REGROUP;
    }
  }

  /**
   * A spanning tree was laid over a node's entries, and one edge of it cut. An edge is two objects.
   */
  record Spanned(int element, List<List<Integer>> edges, List<Integer> cut, double length)
      implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.JOIN;
    }
  }

  /** An object went over to another pivot's ball, and the one that it left shrank. */
  record Moved(int element, int object, int toPivot, Shell shrunk) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.MOVE;
    }
  }

  /** Objects were stored as so many bits each. */
  record Approximated(int element, int objects, int bitsEach) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.STORE;
    }
  }

  /** A static structure met an edit by being built again. */
  record Rebuilt(int element) implements BuildStep {
    @Override
    public Cue cue() {
      return Cue.DONE;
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
