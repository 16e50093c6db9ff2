package org.metriscope.model.structure;

import java.util.List;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Pages;
import org.metriscope.model.build.Structure;
import org.metriscope.model.disk.Disk;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.search.DepthFirst;
import org.metriscope.model.search.Index;

/** No index: one node holds every object. Free to build, and n distances a query. */
final class LinearScan {
  static final Structure STRUCTURE =
      new Structure(
          "scan",
          "Linear scan",
          "Measures every object: the cost that an index has to beat.",
          "",
          List.of(Pages.OBJECTS, Pages.SIZE),
          "keep the objects in a list #done",
          LinearScan::build);

  /** The objects in order, so many to a page. */
  private record DataFile(int objects, int perPage) implements Paging {
    @Override
    public List<Disk.File> files() {
      return List.of(new Disk.File("data", Disk.pagesFor(objects, perPage)));
    }

    @Override
    public void measure(int object, Disk disk) {
      disk.read(0, object / perPage);
    }
  }

  private LinearScan() {}

  private static Index build(Construction construction) {
    return Index.of(
        construction.root().freeze(),
        new DepthFirst(),
        new DataFile(construction.size(), Pages.objects(construction)));
  }
}
