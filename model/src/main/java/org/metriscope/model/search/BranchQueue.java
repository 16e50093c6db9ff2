package org.metriscope.model.search;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A priority queue in {@link Query#branchOrder}. It is a binary heap, but for one shortcut: a
 * search often takes next the child that it has just queued, so a new best branch waits in front of
 * the heap and need never enter it.
 */
public final class BranchQueue extends AbstractQueue<Branch> {
  private final Query query;

  /** Comes before all in the heap. */
  private @Nullable Branch front;

  /** No branch comes before its parent, at (place − 1) / 2. */
  private Branch[] heap = new Branch[32];

  /** The keys of the branches in the heap. */
  private double[] keys = new double[32];

  private int size;

  public BranchQueue(Query query) {
    this.query = query;
  }

  @Override
  public boolean offer(Branch branch) {
    Branch best = peek();
    if (best != null && !precedes(query.key(branch), branch, query.key(best), best)) {
      push(branch);
    } else {
      if (front != null) {
        push(front);
      }
      front = branch;
    }
    return true;
  }

  @Override
  public @Nullable Branch peek() {
    return front != null || size == 0 ? front : heap[0];
  }

  @Override
  public @Nullable Branch poll() {
    Branch best = peek();
    if (front == null && size > 0) {
      removeTop();
    }
    front = null;
    return best;
  }

  private void push(Branch branch) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    swim(size++, query.key(branch), branch);
  }

  /** The gap sinks to the bottom, where the last branch fills it: it seldom has far to swim. */
  private void removeTop() {
    size--;
    int gap = 0;
    for (int child = 1; child < size; child = 2 * gap + 1) {
      child +=
          precedes(keys[child + 1], heap[child + 1], keys[child], heap[child]) && child + 1 < size
              ? 1
              : 0;
      put(gap, keys[child], heap[child]);
      gap = child;
    }
    swim(gap, keys[size], heap[size]);
  }

  private void swim(int from, double key, Branch branch) {
    int place = from;
    for (int parent = (place - 1) / 2;
        place > 0 && precedes(key, branch, keys[parent], heap[parent]);
        parent = (place - 1) / 2) {
      put(place, keys[parent], heap[parent]);
      place = parent;
    }
    put(place, key, branch);
  }

  private void put(int place, double key, Branch branch) {
    keys[place] = key;
    heap[place] = branch;
  }

  private static boolean precedes(double key, Branch branch, double otherKey, Branch other) {
    return key == otherKey ? Query.breakTie(branch, other) < 0 : key < otherKey;
  }

  @Override
  public int size() {
    return size + (front == null ? 0 : 1);
  }

  /** In no particular order. */
  @Override
  public Iterator<Branch> iterator() {
    List<Branch> all = new ArrayList<>(Arrays.asList(heap).subList(0, size));
    if (front != null) {
      all.add(front);
    }
    return Collections.unmodifiableList(all).iterator();
  }
}
