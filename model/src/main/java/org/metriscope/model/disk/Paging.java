package org.metriscope.model.disk;

import java.util.List;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;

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
   * A tree whose nodes lie in preorder. Each leaf has a page, and so has each group of so many
   * levels above.
   */
  static Paging ofTree(Element root, int levelsPerPage) {
    Hierarchy hierarchy = new Hierarchy(root);
    int[] pageOf = new int[hierarchy.idLimit()];
    int pages = 0;
    for (Element element : hierarchy.preorder()) {
      Element parent = hierarchy.parent(element);
      int level = hierarchy.level(element);
      boolean startsPage =
          element.kind() == Element.Kind.NODE
              && (level % levelsPerPage == 0 || level == hierarchy.height());
      pageOf[element.id()] = startsPage || parent == null ? pages++ : pageOf[parent.id()];
    }
    List<Disk.File> files = List.of(new Disk.File("tree", pages));
    return new Paging() {
      @Override
      public List<Disk.File> files() {
        return files;
      }

      @Override
      public void open(Element element, Disk disk) {
        disk.read(0, pageOf[element.id()]);
      }
    };
  }
}
