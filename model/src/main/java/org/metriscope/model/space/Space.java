package org.metriscope.model.space;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Objects under a metric, numbered from 0. Structures never see a space: they see numbers, and ask
 * a {@link Meter} for the distances between them.
 *
 * <p>After the objects come the extras, which may serve as pivots but are no part of the data:
 * objects that edits removed, and then landmarks that a structure made up.
 */
public final class Space<T> {
  private final List<T> objects;
  private final Metric<T> metric;
  private final Function<String, T> reader;
  private final IntUnaryOperator objectInRow;
  private final List<T> landmarks;
  private final @Nullable Updates updates;
  private final @Nullable PackedVectors packed;

  /** Shared by the spaces that differ only in the order of storage, which are equal. */
  private final Object identity;

  /** {@code reader} makes an object of a text, such as a query. */
  public Space(
      List<T> objects, Metric<T> metric, Function<String, T> reader, IntUnaryOperator objectInRow) {
    this(objects, metric, reader, objectInRow, List.of(), null, PackedVectors.of(objects, metric));
  }

  private Space(
      List<T> objects,
      Metric<T> metric,
      Function<String, T> reader,
      IntUnaryOperator objectInRow,
      List<T> landmarks,
      @Nullable Updates updates,
      @Nullable PackedVectors packed) {
    this.identity = new Object();
    this.packed = packed;
    this.updates = updates;
    this.objects = objects;
    this.metric = metric;
    this.reader = reader;
    this.objectInRow = objectInRow;
    this.landmarks = landmarks;
  }

  private Space(Space<T> same, PackedVectors reordered) {
    this.identity = same.identity;
    this.packed = reordered;
    this.updates = same.updates;
    this.objects = same.objects;
    this.metric = same.metric;
    this.reader = same.reader;
    this.objectInRow = same.objectInRow;
    this.landmarks = same.landmarks;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Space<?> space && identity.equals(space.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  /** The number of objects, without landmarks. */
  public int size() {
    return objects.size();
  }

  public T object(int id) {
    return id < objects.size() ? objects.get(id) : landmarks.get(id - objects.size());
  }

  /** The number of objects and landmarks. */
  public int sizeWithExtras() {
    return objects.size() + landmarks.size();
  }

  public Metric<T> metric() {
    return metric;
  }

  /** The object that a text stands for, in the form that the metric compares. */
  public T read(String value) {
    return reader.apply(value);
  }

  public int objectInRow(int row) {
    return objectInRow.applyAsInt(row);
  }

  /** This space, with how it came to be and the objects that were removed on the way. */
  public Space<T> after(Updates history, List<T> removed) {
    return new Space<>(objects, metric, reader, objectInRow, removed, history, packed);
  }

  /**
   * An equal space, but quicker to measure in this order. Objects that a structure keeps together
   * then lie together in memory, as they would in its pages.
   */
  public Space<T> storedInOrder(IntStream order) {
    return packed == null ? this : new Space<>(this, packed.inOrder(order));
  }

  /** Empty if the data was never edited. */
  public Optional<Updates> updates() {
    return Optional.ofNullable(updates);
  }

  /** Only a space of vectors can take one. */
  Space<T> withLandmark(double[] point) {
    @SuppressWarnings("unchecked") // The point was computed from this space's own vectors.
    T landmark = (T) point;
    return new Space<>(
        objects,
        metric,
        reader,
        objectInRow,
        Stream.concat(landmarks.stream(), Stream.of(landmark)).toList(),
        updates,
        packed);
  }

  /** A distance for drawing or checking, which no counter sees. */
  public double uncounted(int a, int b) {
    return packed != null && packed.holds(a) && packed.holds(b)
        ? packed.between(a, b)
        : metric.distance(object(a), object(b));
  }

  /**
   * The distances from a value, such as a query, to the objects and landmarks. No counter sees
   * them.
   */
  public Distances uncountedFrom(String value) {
    return from(reader.apply(value));
  }

  public Distances uncountedFrom(int object) {
    return from(object(object));
  }

  /** The distances from any object of this kind. No counter sees them. */
  public Distances from(T origin) {
    return new Distances() {
      @Override
      public double to(int id) {
        return packed != null && packed.holds(id)
            ? packed.from((double[]) origin, id)
            : metric.distance(origin, object(id));
      }

      @Override
      public double @Nullable [] coordinates() {
        return origin instanceof double[] vector ? vector : null;
      }
    };
  }
}
