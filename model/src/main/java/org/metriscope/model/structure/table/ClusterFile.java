package org.metriscope.model.structure.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metriscope.model.disk.Disk;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.hierarchy.Element;

/**
 * An M-Grid's data file: cluster after cluster, each from a new page, and cell after cell within
 * one. The grid itself is in memory.
 */
final class ClusterFile implements Paging {
  /** By the id of a cell: its first and last page. */
  private final Map<Integer, int[]> pagesOf = new HashMap<>();

  private int pages;

  ClusterFile(Element root, int perPage) {
    for (Element cluster : root.children()) {
      int stored = 0;
      for (Element cell : cluster.children()) {
        pagesOf.put(
            cell.id(),
            new int[] {pages + stored / perPage, pages + (stored + cell.size() - 1) / perPage});
        stored += cell.size();
      }
      pages += Disk.pagesFor(stored, perPage);
    }
  }

  @Override
  public List<Disk.File> files() {
    return List.of(new Disk.File("clusters", pages));
  }

  @Override
  public void open(Element element, Disk disk) {
    int[] run = pagesOf.get(element.id());
    if (run != null) {
      disk.read(0, run[0], run[1]);
    }
  }
}
