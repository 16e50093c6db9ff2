package org.metriscope.model.hierarchy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A hierarchy with what its elements do not know themselves: parents, levels and who holds what.
 */
public final class Hierarchy {
  private static final int NONE = -1;

  private final List<Element> preorder;

  // By id.
  private final @Nullable Element[] elements;
  private final int[] parents;
  private final int[] levels;
  private final int[] firstMember;

  /** All objects in preorder, so that those under one element are a run. */
  private final int[] members;

  /** By object: the id of the element that stores it. */
  private final int[] holders;

  private int height;

  /** Takes time linear in the number of elements, and no recursion: trees may be very deep. */
  public Hierarchy(Element root) {
    elements = new Element[root.idLimit()];
    preorder = new ArrayList<>(elements.length);
    parents = new int[elements.length];
    levels = new int[elements.length];
    firstMember = new int[elements.length];
    members = new int[root.size()];
    int[] heldBy = new int[members.length];
    Arrays.fill(parents, NONE);
    Deque<Element> stack = new ArrayDeque<>(List.of(root));
    int placed = 0;
    int objectLimit = 0;
    while (!stack.isEmpty()) {
      Element element = stack.pop();
      preorder.add(element);
      elements[element.id()] = element;
      firstMember[element.id()] = placed;
      for (int object : element.objects()) {
        heldBy[placed] = element.id();
        members[placed++] = object;
        objectLimit = Math.max(objectLimit, object + 1);
      }
      int level = levels[element.id()];
      height = element.isObjectEntry() ? height : Math.max(height, level);
      for (int place = element.childCount() - 1; place >= 0; place--) {
        Element child = element.child(place);
        parents[child.id()] = element.id();
        levels[child.id()] = element.kind() == Element.Kind.ENTRY ? level : level + 1;
        stack.push(child);
      }
    }
    holders = new int[objectLimit];
    Arrays.fill(holders, NONE);
    for (int place = 0; place < members.length; place++) {
      holders[members[place]] = heldBy[place];
    }
  }

  public Element root() {
    return preorder.get(0);
  }

  public List<Element> preorder() {
    return Collections.unmodifiableList(preorder);
  }

  /** One more than the largest id. */
  public int idLimit() {
    return elements.length;
  }

  /** One more than the largest object number. */
  public int objectLimit() {
    return holders.length;
  }

  public Optional<Element> find(int id) {
    return id >= 0 && id < elements.length ? Optional.ofNullable(elements[id]) : Optional.empty();
  }

  public @Nullable Element parent(Element element) {
    int parent = parents[element.id()];
    return parent == NONE ? null : elements[parent];
  }

  /** The root is at level 0. An entry and the subtree it heads share a level. */
  public int level(Element element) {
    return levels[element.id()];
  }

  /** The deepest level that has a node. */
  public int height() {
    return height;
  }

  /** The elements from the root down to this one. */
  public List<Element> pathTo(Element element) {
    List<Element> path = new ArrayList<>();
    for (Element at = element; at != null; at = parent(at)) {
      path.add(at);
    }
    Collections.reverse(path);
    return path;
  }

  /** The objects in and under an element. */
  public IntStream members(Element element) {
    int first = firstMember[element.id()];
    return Arrays.stream(members, first, first + element.size());
  }

  /** One of the members, counting from 0. */
  public int member(Element element, int place) {
    return members[firstMember[element.id()] + place];
  }

  /** The element that stores an object. */
  public Optional<Element> holder(int object) {
    return object < holders.length ? find(holders[object]) : Optional.empty();
  }
}
