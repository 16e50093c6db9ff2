package org.metriscope.model.space;

import java.util.List;

/**
 * How a space's objects came to be: the ones that it began with, and what each edit did. An object
 * that an edit removed keeps a number after the present ones, since a structure may still route by
 * it.
 */
public record Updates(List<Integer> initial, List<Change> changes) {
  /**
   * One edit, which removes an object, adds one, or to move one does both. -1 stands for neither.
   */
  public record Change(int removed, int added) {}
}
