package org.metriscope.model.structure.table;

import java.util.List;
import org.metriscope.model.build.Ids;
import org.metriscope.model.disk.Disk;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.search.Branch;

/**
 * An OSEQ's two files: the table, and the objects in the same order. The pivots are in memory. OSEQ
 * stores the table row by row. Sorted, it is stored column by column, so that one can be read in
 * part (Digout 2004, 3.2.2).
 */
final class OmniFiles implements Paging {
  private static final int TABLE = 0;
  private static final int DATA = 1;

  private final int[] pivots;
  private final int rows;
  private final int[] placeOf;
  private final boolean isSorted;
  private final int valuesPerPage;
  private final int objectsPerPage;

  OmniFiles(Element root, boolean isSorted, int valuesPerPage, int objectsPerPage) {
    this.pivots = root.pivots();
    this.rows = root.children().size();
    this.placeOf = new int[root.size()];
    this.isSorted = isSorted;
    this.valuesPerPage = valuesPerPage;
    this.objectsPerPage = objectsPerPage;
    for (int place = 0; place < rows; place++) {
      placeOf[root.children().get(place).head()] = place;
    }
  }

  private int tablePages() {
    return isSorted
        ? pivots.length * Disk.pagesFor(rows, valuesPerPage)
        : Disk.pagesFor(rows * pivots.length, valuesPerPage);
  }

  @Override
  public List<Disk.File> files() {
    return List.of(
        new Disk.File("table", tablePages()),
        new Disk.File("data", Disk.pagesFor(rows, objectsPerPage)));
  }

  @Override
  public void boundRows(int[] used, Disk disk) {
    for (int pivot : used) {
      readColumn(pivot, 0, rows - 1, disk);
    }
  }

  /** Reads one pivot's distances, from the first of these rows to the last. */
  void readColumn(int pivot, List<Branch> candidates, Disk disk) {
    if (!candidates.isEmpty()) {
      readColumn(
          pivot,
          placeOf[candidates.get(0).element().head()],
          placeOf[candidates.get(candidates.size() - 1).element().head()],
          disk);
    }
  }

  private void readColumn(int pivot, int first, int last, Disk disk) {
    int start = Ids.list(pivots).indexOf(pivot) * Disk.pagesFor(rows, valuesPerPage);
    if (rows > 0) {
      disk.read(
          TABLE,
          isSorted ? start + first / valuesPerPage : 0,
          isSorted ? start + last / valuesPerPage : tablePages() - 1);
    }
  }

  /**
   * In a sorted file, reading on through the rows between two candidates is cheaper than a seek
   * (3.2.3).
   */
  void readOn(int fromObject, int toObject, Disk disk) {
    if (isSorted) {
      disk.read(DATA, placeOf[fromObject] / objectsPerPage, placeOf[toObject] / objectsPerPage);
    }
  }

  @Override
  public void measure(int object, Disk disk) {
    disk.read(DATA, placeOf[object] / objectsPerPage);
  }
}
