package org.metriscope.model.disk;

import java.util.List;
import org.metriscope.model.hierarchy.Element;

/** The pages of a balanced tree. An entry lies in its node's page, so only nodes are read. */
final class TreePages implements Paging {
  private final int levelsPerPage;

  /** By the id of a node. */
  private final int[] pageOf;

  private int pages;

  TreePages(Element root, int levelsPerPage) {
    this.levelsPerPage = levelsPerPage;
    this.pageOf = new int[root.idLimit()];
    lay(root, 0, 0);
  }

  private void lay(Element node, int level, int pageAbove) {
    boolean isLeaf = node.childCount() == 0 || node.child(0).isObjectEntry();
    pageOf[node.id()] = isLeaf || level % levelsPerPage == 0 ? pages++ : pageAbove;
    for (int place = 0; !isLeaf && place < node.childCount(); place++) {
      lay(node.child(place).body(), level + 1, pageOf[node.id()]);
    }
  }

  @Override
  public List<Disk.File> files() {
    return List.of(new Disk.File("tree", pages));
  }

  @Override
  public void open(Element element, Disk disk) {
    if (element.kind() == Element.Kind.NODE) {
      disk.read(0, pageOf[element.id()]);
    }
  }
}
