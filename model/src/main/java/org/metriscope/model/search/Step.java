package org.metriscope.model.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.disk.Disk;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.pseudocode.Cue;

/** A fact about a search. Views replay these; they hold no colours and no prose. */
public sealed interface Step {
  /** What the step does, most specific first, for lighting a line of pseudocode. */
  List<Cue> cues();

  default boolean improvesAnswer() {
    return this instanceof Accepted || this instanceof Reported;
  }

  /** An element is taken up. */
  record Opened(Branch branch, double radius) implements Step {
    @Override
    public List<Cue> cues() {
      return List.of(Cue.OPEN);
    }
  }

  /** One distance is evaluated: the unit of cost. */
  record Measured(int object, double distance, boolean asPivot) implements Step {
    @Override
    public List<Cue> cues() {
      return asPivot ? List.of(Cue.PIVOT, Cue.MEASURE) : List.of(Cue.MEASURE);
    }
  }

  /** An object enters the answer, perhaps pushing one out. The radius is the new one. */
  record Accepted(Neighbour found, @Nullable Neighbour evicted, double radius) implements Step {
    @Override
    public List<Cue> cues() {
      return List.of(Cue.ACCEPT);
    }
  }

  /** Branches join the queue or stack, in this order. */
  record Queued(List<Branch> branches) implements Step {
    @Override
    public List<Cue> cues() {
      return List.of(Cue.QUEUE);
    }
  }

  /** Branches are ruled out. {@code stops} marks those left in the queue when its front fails. */
  record Pruned(List<Branch> branches, double radius, boolean stops) implements Step {
    @Override
    public List<Cue> cues() {
      if (stops) {
        return List.of(Cue.STOP, Cue.PRUNE);
      }
      return branches.get(0).element().kind() == Element.Kind.ENTRY
          ? List.of(Cue.FILTER, Cue.PRUNE)
          : List.of(Cue.PRUNE);
    }
  }

  /** Of the stored pivots, these will bound the objects. */
  record PivotsChosen(List<Integer> pivots) implements Step {
    @Override
    public List<Cue> cues() {
      return List.of(Cue.CHOOSE, Cue.PIVOT, Cue.MEASURE);
    }
  }

  /**
   * A pivot's pruning ring is laid: only objects within the radius of its distance stay candidates.
   */
  record RingLaid(int pivot, double radius) implements Step {
    @Override
    public List<Cue> cues() {
      return List.of(Cue.RING);
    }
  }

  /** A measured object's row of the matrix gives these branches tighter bounds. */
  record Raised(int pivot, List<Branch> branches) implements Step {
    @Override
    public List<Cue> cues() {
      return List.of(Cue.RAISE);
    }
  }

  /** Upper bounds, this branch's among them, promise enough objects within a smaller radius. */
  record Tightened(double radius, Branch promising) implements Step {
    @Override
    public List<Cue> cues() {
      return List.of(Cue.TIGHTEN);
    }
  }

  /** A ranking puts a measured object in its queue, to wait for its turn. */
  record Held(Neighbour found) implements Step {
    @Override
    public List<Cue> cues() {
      return List.of(Cue.HOLD);
    }
  }

  /** A ranking reports its next object. Ranks count from 1. */
  record Reported(Neighbour found, int rank) implements Step {
    @Override
    public List<Cue> cues() {
      return List.of(Cue.REPORT);
    }
  }

  /**
   * Pages were read, and comparisons made up to this total. It is no step of its own, but the cost
   * of the next.
   */
  record Charged(List<Disk.Read> reads, long comparisons) implements Step {
    @Override
    public List<Cue> cues() {
      return List.of();
    }
  }

  /** The answer is complete. */
  record Finished() implements Step {
    @Override
    public List<Cue> cues() {
      return List.of(Cue.DONE);
    }
  }
}
