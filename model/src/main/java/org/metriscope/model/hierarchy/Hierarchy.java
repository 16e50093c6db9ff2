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
  private final List<Element> preorder = new ArrayList<>();
  private final @Nullable Element[] elements;
  private final @Nullable Element[] parents;
  private final int[] levels;

  /** All objects in preorder, so that those under one element are a run. */
  private final int[] members;

  private final int[] firstMember;
  private final @Nullable Element[] holders;
  private int height;

  /** Takes time linear in the number of elements, and no recursion: trees may be very deep. */
  public Hierarchy(Element root) {
    Deque<Element> stack = new ArrayDeque<>(List.of(root));
    int ids = 0;
    int objects = 0;
    while (!stack.isEmpty()) {
      Element element = stack.pop();
      preorder.add(element);
      ids = Math.max(ids, element.id() + 1);
      for (int object : element.objects()) {
        objects = Math.max(objects, object + 1);
      }
      for (int i = element.children().size() - 1; i >= 0; i--) {
        stack.push(element.children().get(i));
      }
    }
    elements = new Element[ids];
    parents = new Element[ids];
    levels = new int[ids];
    firstMember = new int[ids];
    members = new int[root.size()];
    holders = new Element[objects];
    int placed = 0;
    for (Element element : preorder) {
      elements[element.id()] = element;
      firstMember[element.id()] = placed;
      for (int object : element.objects()) {
        members[placed++] = object;
        holders[object] = element;
      }
      int level = levels[element.id()];
      height = element.isObjectEntry() ? height : Math.max(height, level);
      for (Element child : element.children()) {
        parents[child.id()] = element;
        levels[child.id()] = element.kind() == Element.Kind.ENTRY ? level : level + 1;
      }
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
    return parents[element.id()];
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
    return object < holders.length ? Optional.ofNullable(holders[object]) : Optional.empty();
  }
}
