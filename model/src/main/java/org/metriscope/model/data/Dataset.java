package org.metriscope.model.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.InputException;
import org.metriscope.model.space.Space;

/**
 * Objects with their rows and labels. Inside the model an object is known by its place in this
 * list; users know it by its row in their file. Rows ascend, so both give the same order.
 */
public final class Dataset<T> implements Source {
  public static final int MOST_OBJECTS = 2_000_000;

  /** Far above any real row, and low enough that counting on from it cannot overflow. */
  public static final int MOST_ROW_NUMBER = 1_000_000_000;

  /** One object. With an empty label it is called after its row. */
  public record Entry<T>(int row, String label, T value) {}

  private final String name;
  private final Domain<T> domain;
  private final List<Entry<T>> entries;
  private final List<T> values;
  private final int lastRow;

  /** {@code lastRow} counts rows that were left out or deleted too, so no number is used twice. */
  public Dataset(String name, Domain<T> domain, List<Entry<T>> entries, int lastRow) {
    this.name = name;
    this.domain = domain;
    this.entries = List.copyOf(entries);
    this.values = entries.stream().map(Entry::value).toList();
    this.lastRow = lastRow;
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
    if (object >= size()) {
      return "v" + (object - size() + 1);
    }
    Entry<T> entry = entries.get(object);
    return entry.label().isEmpty() ? "p" + entry.row() : entry.label();
  }

  /** An object's value as text. */
  public String text(int object) {
    return domain.format(values.get(object));
  }

  /** An object's value, with long numbers cut short for display. */
  public String brief(int object) {
    return text(object).replaceAll("(\\.0*\\d{4})\\d+", "$1…").replace(",", ", ");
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

  public Space<T> space(String metric) {
    return new Space<>(values, domain.metric(metric), domain::parse, this::objectInRow);
  }

  public Dataset<T> edited(List<Edit> edits) {
    if (edits.isEmpty()) {
      return this;
    }
    List<Entry<T>> changed = new ArrayList<>(entries);
    int last = lastRow;
    for (Edit edit : edits) {
      if (edit instanceof Edit.Insert insert) {
        changed.add(new Entry<>(++last, "", domain.parse(insert.value())));
      } else if (edit instanceof Edit.Move move) {
        int place = placeOf(move.row(), changed, last);
        changed.set(
            place, new Entry<>(move.row(), changed.get(place).label(), domain.parse(move.value())));
      } else if (edit instanceof Edit.Delete delete) {
        changed.remove(placeOf(delete.row(), changed, last));
      }
    }
    return new Dataset<>(name, domain, changed, last);
  }
}
