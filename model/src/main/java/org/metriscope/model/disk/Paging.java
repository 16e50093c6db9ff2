package org.metriscope.model.disk;

import java.util.List;
import org.metriscope.model.hierarchy.Element;

/** How a structure lies on disk: its files, and the pages that each move of a search needs. */
public interface Paging {
  List<Disk.File> files();

  /** An element is about to be opened. */
  default void open(Element element, Disk disk) {}

  /** An object that is no pivot is about to be measured. */
  default void measure(int object, Disk disk) {}

  /** The root's children are about to be bounded, with these of its pivots. */
  default void boundRows(int[] pivots, Disk disk) {}

  /**
   * A balanced tree whose nodes lie in preorder. Each leaf has a page, and so has each group of so
   * many levels above.
   */
  static Paging ofTree(Element root, int levelsPerPage) {
    return new TreePages(root, levelsPerPage);
  }
}
