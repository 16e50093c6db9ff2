package org.metriscope.model.search;

import java.util.List;
import org.metriscope.model.pseudocode.Pseudocode;

/** A way to carry out a search. */
public interface Procedure {
  /** How the branches that wait are kept. */
  enum Frontier {
    QUEUE,
    STACK,
    LIST
  }

  /** Searches, and returns the answer, best first. */
  List<Neighbour> run(Search search);

  Frontier frontier(Query query);

  Pseudocode pseudocode(Query query);
}
