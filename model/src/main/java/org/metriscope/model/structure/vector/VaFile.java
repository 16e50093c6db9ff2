package org.metriscope.model.structure.vector;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Pages;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.disk.Disk;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.search.Index;

/**
 * The vector-approximation file (Digout 2004, 2.1.2). Each axis is cut into 2^bits slices of equal
 * count, and an object is approximated by its cell. A query reads every approximation, and fetches
 * only the objects whose cells it cannot rule out. Building takes no distances.
 */
public final class VaFile {
  private static final Parameter<Integer> BITS =
      new Parameter.Whole("bits", 1, 12, 3, "Bits for each coordinate.");

  public static final Structure STRUCTURE =
      new Structure(
              "va-file",
              "VA-file",
              "Scans a few bits of each vector, and fetches only those it cannot rule out.",
              "Weber, Schek and Blott 1998, as in Digout 2004, 2.1.2",
              List.of(BITS, Pages.VALUES, Pages.OBJECTS, Pages.SIZE),
              """
      cut each axis into slices of equal count
      store each object's cell #store
      return the file #done
      """,
              VaFile::build)
          .with(Structure.Trait.VECTORS_ONLY);

  /** The approximations, read whole, and the objects, fetched one by one. */
  private record Files(int objects, int approximationPages, int perPage) implements Paging {
    @Override
    public List<Disk.File> files() {
      return List.of(
          new Disk.File("cells", approximationPages),
          new Disk.File("data", Disk.pagesFor(objects, perPage)));
    }

    @Override
    public void open(Element element, Disk disk) {
      disk.read(0, 0, element.kind() == Element.Kind.NODE ? approximationPages - 1 : -1);
    }

    @Override
    public void measure(int object, Disk disk) {
      disk.read(1, object / perPage);
    }
  }

  private VaFile() {}

  private static Index build(Construction construction) {
    Box.Frame frame = construction.ownFrame("The VA-file");
    List<double[]> vectors =
        Arrays.stream(construction.objects())
            .mapToObj(object -> construction.coordinates(object, "The VA-file"))
            .toList();
    int dimension = vectors.isEmpty() ? 0 : vectors.get(0).length;
    int bits = construction.get(BITS);
    List<double[]> marks =
        IntStream.range(0, dimension)
            .mapToObj(
                axis ->
                    marks(
                        vectors.stream().mapToDouble(vector -> vector[axis]).sorted().toArray(),
                        1 << bits))
            .toList();
    Draft root = construction.root();
    root.keep();
    for (int object = 0; object < vectors.size(); object++) {
      root.add(Element.Kind.ENTRY, List.of(cell(vectors.get(object), marks, frame)), object);
    }
    construction.tell(
        () -> new BuildStep.Approximated(root.id(), vectors.size(), bits * dimension));
    int pages =
        (int)
            Math.ceil(
                (double) vectors.size()
                    * bits
                    * dimension
                    / (Byte.SIZE * Pages.WORD * Pages.values(construction)));
    return Index.of(
        root.freeze(),
        new VaSearch(),
        new Files(vectors.size(), pages, Pages.objects(construction)));
  }

  /** The limits of the slices, from the least value to the greatest. */
  private static double[] marks(double[] sorted, int slices) {
    return IntStream.rangeClosed(0, slices)
        .mapToDouble(
            i -> sorted[(int) Math.min(sorted.length - 1L, (long) i * sorted.length / slices)])
        .toArray();
  }

  private static Box cell(double[] vector, List<double[]> marks, Box.Frame frame) {
    double[] low = new double[vector.length];
    double[] high = new double[vector.length];
    for (int axis = 0; axis < vector.length; axis++) {
      int found = Arrays.binarySearch(marks.get(axis), vector[axis]);
      int slice = Math.min(marks.get(axis).length - 2, found >= 0 ? found : -found - 2);
      low[axis] = marks.get(axis)[slice];
      high[axis] = marks.get(axis)[slice + 1];
    }
    return new Box(low, high, frame, Rule.APPROXIMATION);
  }
}
