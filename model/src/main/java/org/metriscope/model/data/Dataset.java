package org.metriscope.model.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;
import org.metriscope.model.space.Space;
import org.metriscope.model.space.Survey;
import org.metriscope.model.space.Updates;

/**
 * Objects with their rows and labels. Inside the model an object is known by its place in this
 * list; users know it by its row in their file. Rows ascend, so both give the same order.
 */
public final class Dataset<T> implements Source {
  public static final int MOST_OBJECTS = 2_000_000;

  /** Far above any real row, and low enough that counting on from it cannot overflow. */
  public static final int MOST_ROW_NUMBER = 1_000_000_000;

  /**
   * One object. With an empty label it is called after its value or its row. {@code group} is its
   * class, if it has one.
   */
  public record Entry<T>(int row, String label, T value, String group) {
    public Entry(int row, String label, T value) {
      this(row, label, value, "");
    }
  }

  /** A table's distances cost nothing to look up, so far more of its triples are tested. */
  private static final int MOST_SURVEYED_IN_A_TABLE = 600;

  private static final int MOST_SURVEYED = 150;

  private final String name;
  private final Domain<T> domain;
  private final List<Entry<T>> entries;
  private final List<T> values;
  private final int lastRow;

  /** What edits took out. These are numbered on from the objects. */
  private final List<Entry<T>> removed;

  private final @Nullable Updates updates;
  private final Map<String, Integer> classes = new LinkedHashMap<>();

  /** By metric. Only the last space is kept, since it may be as large as the data. */
  private final Map<String, Space<?>> spaces = new HashMap<>();

  private final Map<String, Survey> surveys = new HashMap<>();

  /** {@code lastRow} counts rows that were left out or deleted too, so no number is used twice. */
  public Dataset(String name, Domain<T> domain, List<Entry<T>> entries, int lastRow) {
    this(name, domain, entries, lastRow, List.of(), null);
  }

  private Dataset(
      String name,
      Domain<T> domain,
      List<Entry<T>> entries,
      int lastRow,
      List<Entry<T>> removed,
      @Nullable Updates updates) {
    this.removed = removed;
    this.updates = updates;
    this.name = name;
    this.domain = domain;
    this.entries = List.copyOf(entries);
    this.values = entries.stream().map(Entry::value).toList();
    this.lastRow = lastRow;
    entries.stream()
        .map(Entry::group)
        .filter(group -> !group.isEmpty())
        .forEach(group -> classes.putIfAbsent(group, classes.size()));
  }

  /** Unlabelled objects in rows 1, 2, 3, and so on. */
  public static <T> Dataset<T> of(String name, Domain<T> domain, List<T> values) {
    return new Dataset<>(
        name,
        domain,
        IntStream.range(0, values.size())
            .mapToObj(i -> new Entry<>(i + 1, "", values.get(i)))
            .toList(),
        values.size());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Dataset<T> load() {
    return this;
  }

  public Domain<T> domain() {
    return domain;
  }

  public int size() {
    return entries.size();
  }

  public List<T> values() {
    return values;
  }

  public List<Entry<T>> entries() {
    return entries;
  }

  public int lastRow() {
    return lastRow;
  }

  public boolean hasRow(int row) {
    return search(row, entries) >= 0;
  }

  public int row(int object) {
    return entries.get(object).row();
  }

  /**
   * An object's name. The pivots that a structure makes up, numbered after the objects, are v1, v2,
   * and so on.
   */
  public String label(int object) {
    if (object >= size() + removed.size()) {
      return "v" + (object - size() - removed.size() + 1);
    }
    Entry<T> entry = object < size() ? entries.get(object) : removed.get(object - size());
    String label = entry.label().isEmpty() ? domain.name(entry.value()) : entry.label();
    return label.isEmpty() ? "p" + entry.row() : label;
  }

  /** The names of the classes, in order of first appearance. */
  public List<String> classes() {
    return List.copyOf(classes.keySet());
  }

  /** The place of an object's class among those; -1 if it has none. */
  public int classOf(int object) {
    return classes.isEmpty() || object >= size()
        ? -1
        : classes.getOrDefault(entries.get(object).group(), -1);
  }

  /** An object's value as text. */
  public String text(int object) {
    return domain.format(values.get(object));
  }

  /** An object's value, with long numbers cut short for display. */
  public String brief(int object) {
    return domain.kind() == DataKind.IMAGES
        ? "an image"
        : text(object).replaceAll("(\\.0*\\d{4})\\d+", "$1…").replace(",", ", ");
  }

  /** The object in a row, or an error that says why there is none. */
  public int objectInRow(int row) {
    return placeOf(row, entries, lastRow);
  }

  private static int search(int row, List<? extends Entry<?>> entries) {
    return Collections.<Entry<?>>binarySearch(
        entries, new Entry<>(row, "", ""), Comparator.comparingInt(Entry::row));
  }

  private static int placeOf(int row, List<? extends Entry<?>> entries, int lastRow) {
    int place = search(row, entries);
    if (place < 0) {
      throw new InputException(
          "There is no row "
              + row
              + (row < 1 || row > lastRow
                  ? ": rows run from 1 to " + lastRow + "."
                  : ": it was left out or deleted."));
    }
    return place;
  }

  public synchronized Space<?> space(String metric) {
    spaces.keySet().retainAll(Set.of(metric));
    return spaces.computeIfAbsent(metric, unused -> space(domain.measure(metric)));
  }

  private <P> Space<P> space(Domain.Measure<T, P> measure) {
    Space<P> space =
        new Space<>(
            values.stream().map(measure.prepare()).toList(),
            measure.metric(),
            text -> measure.prepare().apply(domain.parse(text)),
            this::objectInRow);
    return updates == null
        ? space
        : space.after(updates, removed.stream().map(Entry::value).map(measure.prepare()).toList());
  }

  /** The test of the metric axioms, and the distribution of distances. */
  public synchronized Survey survey(String metric) {
    return surveys.computeIfAbsent(
        metric,
        unused ->
            new Survey(
                space(metric),
                domain.kind() == DataKind.MATRIX ? MOST_SURVEYED_IN_A_TABLE : MOST_SURVEYED));
  }

  public MetricOption.Axioms axioms(String metric) {
    return domain.kind().option(metric).orElseThrow(() -> domain.kind().unknown(metric)).axioms();
  }

  public Dataset<T> edited(List<Edit> edits) {
    if (edits.isEmpty()) {
      return this;
    }
    List<Entry<T>> present = new ArrayList<>(entries);
    List<Entry<T>> gone = new ArrayList<>();
    List<Entry<T>> added = new ArrayList<>();
    int last = lastRow;
    for (Edit edit : edits) {
      if (edit instanceof Edit.Insert insert) {
        present.add(new Entry<>(++last, "", domain.parse(insert.value())));
        added.add(present.get(present.size() - 1));
      } else if (edit instanceof Edit.Move move) {
        int place = placeOf(move.row(), present, last);
        gone.add(
            present.set(
                place,
                new Entry<>(
                    move.row(),
                    present.get(place).label(),
                    domain.parse(move.value()),
                    present.get(place).group())));
        added.add(present.get(place));
      } else if (edit instanceof Edit.Delete delete) {
        gone.add(present.remove(placeOf(delete.row(), present, last)));
      }
    }
    return new Dataset<>(
        name, domain, present, last, gone, history(edits, present, gone, added.iterator()));
  }

  @SuppressWarnings(
      "IdentityHashMapUsage") // A row that is moved to where it was makes an equal entry, but
  // another object.
  private Updates history(
      List<Edit> edits, List<Entry<T>> present, List<Entry<T>> gone, Iterator<Entry<T>> added) {
    Map<Entry<T>, Integer> goneNumbers = new IdentityHashMap<>();
    gone.forEach(entry -> goneNumbers.put(entry, present.size() + goneNumbers.size()));
    Function<Entry<T>, Integer> number =
        entry -> goneNumbers.getOrDefault(entry, search(entry.row(), present));
    List<Updates.Change> changes = new ArrayList<>();
    int nextGone = present.size();
    for (Edit edit : edits) {
      changes.add(
          new Updates.Change(
              edit instanceof Edit.Insert ? -1 : nextGone++,
              edit instanceof Edit.Delete ? -1 : number.apply(added.next())));
    }
    return new Updates(entries.stream().map(number).toList(), changes);
  }
}
