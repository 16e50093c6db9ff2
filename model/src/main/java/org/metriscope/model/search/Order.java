package org.metriscope.model.search;

import org.metriscope.model.Choice;

/** The order in which a search takes up the hierarchy. */
public enum Order implements Choice {
  BEST_FIRST,
  DEPTH_FIRST,
  PAPER;

  /** Only best-first can rank incrementally. The others must search for all k objects at once. */
  public Procedure procedure(Index index, Query query) {
    return index
        .ownProcedure(this, query)
        .orElseGet(
            () ->
                switch (this) {
                  case BEST_FIRST -> query.isRanking() ? new Ranking() : new BestFirst();
                  case DEPTH_FIRST -> new DepthFirst();
                  case PAPER -> index.paperProcedure();
                });
  }
}
