package org.metriscope.model.build;

/**
 * The parameters that say how much fits on a page. A page size, if one is given, decides the
 * others.
 */
public final class Pages {
  public static final Parameter<Integer> SIZE =
      new Parameter.Whole(
          "page-size",
          0,
          1 << 20,
          0,
          "Bytes in a page, from which capacities follow; 0 to give them directly.");
  public static final Parameter<Integer> OBJECTS =
      new Parameter.Whole("objects-per-page", 1, 1 << 20, 4, "Objects on a page of the data file.");
  public static final Parameter<Integer> VALUES =
      new Parameter.Whole(
          "values-per-page", 1, 1 << 20, 16, "Stored numbers on a page of the index file.");

  /** A number or a pointer. */
  public static final int WORD = 4;

  private Pages() {}

  /** How many entries of some size fit on a page, but no fewer than the parameter allows. */
  public static int capacity(Construction construction, Parameter<Integer> direct, int entryBytes) {
    int size = construction.get(SIZE);
    return size == 0
        ? construction.get(direct)
        : Math.max(
            ((Parameter.Whole) direct).min(),
            Math.min(Math.max(500, ((Parameter.Whole) direct).max()), size / entryBytes));
  }

  public static int objects(Construction construction) {
    return capacity(construction, OBJECTS, construction.objectBytes());
  }

  public static int values(Construction construction) {
    return capacity(construction, VALUES, WORD);
  }
}
