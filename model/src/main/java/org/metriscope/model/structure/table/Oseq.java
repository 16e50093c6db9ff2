package org.metriscope.model.structure.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Pages;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.search.Index;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.space.Distances;

/**
 * The OMNI-sequential methods (Digout 2004, 3). OSEQ keeps a pivot table in the order of the data.
 * OSEQ+ sorts it by the best pivot, so that the objects in that pivot's ring lie together. OSEQ*
 * stores more pivots than it uses, and for each query takes those nearest to it.
 */
public final class Oseq {
  private static final Parameter<Integer> PIVOTS =
      new Parameter.Whole("pivots", 1, 64, 3, "Pivots that a query prunes with.");
  private static final Parameter<Integer> STORED =
      new Parameter.Whole(
          "stored",
          1,
          256,
          8,
          "Pivots stored for a query to choose from; never fewer than it uses.");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.HF);

  static final String FILLING =
      """
      choose the pivots #pivot
      for each pivot p:
        store d(p,o) for every object o #measure
      """;
  static final String SORTING = "sort the table by the best pivot #sort\n";
  static final String ENDING = "return the table #done\n";

  public static final Structure PLAIN =
      new Structure(
          "oseq",
          "OSEQ",
          "A table of distances to a few pivots; rings around them rule objects out.",
          "Santos Filho et al. 2001, as in Digout 2004, 3.1",
          List.of(PIVOTS, SELECT, Selection.PICKED, Pages.VALUES, Pages.OBJECTS, Pages.SIZE),
          FILLING + ENDING,
          construction -> build(construction, construction.get(PIVOTS), false));

  public static final Structure PLUS =
      new Structure(
          "oseq-plus",
          "OSEQ+",
          "The pivot table, sorted by its best pivot so that candidates lie together.",
          "Digout 2004, 3.2",
          List.of(PIVOTS, SELECT, Selection.PICKED, Pages.VALUES, Pages.OBJECTS, Pages.SIZE),
          FILLING + SORTING + ENDING,
          construction -> build(construction, construction.get(PIVOTS), true));

  public static final Structure STAR =
      new Structure(
          "oseq-star",
          "OSEQ*",
          "Stores many pivots, and prunes with those nearest to the query.",
          "Digout 2004, 3.3",
          List.of(
              PIVOTS, STORED, SELECT, Selection.PICKED, Pages.VALUES, Pages.OBJECTS, Pages.SIZE),
          FILLING + SORTING + ENDING,
          construction ->
              build(
                  construction,
                  Math.max(construction.get(STORED), construction.get(PIVOTS)),
                  true));

  private Oseq() {}

  private static Index build(Construction construction, int stored, boolean sorted) {
    Element root = new TableFile(construction, stored, SELECT, sorted).freeze();
    return new Table(
        root,
        construction.get(PIVOTS),
        sorted,
        new OmniFiles(root, sorted, Pages.values(construction), Pages.objects(construction)));
  }

  /** The finished table, of whose pivots a query uses so many. */
  private record Table(Element root, int used, boolean sorted, OmniFiles files) implements Index {
    @Override
    public Optional<Paging> paging() {
      return Optional.of(files);
    }

    /** The first pivot always, since the file is sorted by it, and then the nearest. */
    @Override
    public int[] pivotsFor(Distances query) {
      int[] pivots = root.pivots();
      return pivots.length <= used
          ? pivots
          : Stream.concat(
                  Stream.of(pivots[0]),
                  Arrays.stream(pivots)
                      .skip(1)
                      .boxed()
                      .sorted(Comparator.comparingDouble(query::to)))
              .limit(used)
              .mapToInt(pivot -> pivot)
              .toArray();
    }

    @Override
    public Procedure paperProcedure() {
      return new OseqSearch(root.pivots().length > used ? "3.3" : sorted ? "3.2.4" : "3.1", files);
    }
  }
}
