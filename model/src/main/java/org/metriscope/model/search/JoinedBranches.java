package org.metriscope.model.search;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Lists of branches, end to end. A long one is not copied: it may make its branches on demand. */
public final class JoinedBranches extends AbstractList<Branch> {
  private static final int LONG = 256;

  private final List<List<Branch>> parts = new ArrayList<>(1);
  private final int size;

  /** The lists must not change afterwards. */
  public JoinedBranches(List<List<Branch>> lists) {
    List<Branch> copied = new ArrayList<>();
    parts.add(copied);
    int total = 0;
    for (List<Branch> list : lists) {
      total += list.size();
      if (list.size() < LONG) {
        for (int place = 0; place < list.size(); place++) {
          copied.add(list.get(place));
        }
      } else {
        copied = new ArrayList<>();
        parts.add(list);
        parts.add(copied);
      }
    }
    size = total;
  }

  @Override
  public Branch get(int place) {
    int inPart = Objects.checkIndex(place, size);
    int part = 0;
    while (inPart >= parts.get(part).size()) {
      inPart -= parts.get(part++).size();
    }
    return parts.get(part).get(inPart);
  }

  @Override
  public int size() {
    return size;
  }
}
