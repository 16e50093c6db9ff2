package org.metriscope.views.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.metriscope.model.Decimals;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Query;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;
import org.metriscope.views.words.Digits;
import org.metriscope.views.words.Names;

/** A row of the queue or stack: what waits, and its bound. */
public record Waiting(String what, String bound, Focus focus) {
  /** The rows at a position, next to leave first. A ranking's measured objects stand among them. */
  public static List<Waiting> at(Trace trace, int position, IntFunction<String> label, int most) {
    Query query = trace.query();
    Deque<Branch> branches = first(most, trace.elements().waiting(position));
    Deque<Neighbour> objects = first(most, trace.objects().held(position));
    List<Waiting> rows = new ArrayList<>();
    while (rows.size() < most && !(branches.isEmpty() && objects.isEmpty())) {
      if (branches.isEmpty()
          || (!objects.isEmpty()
              && query.key(objects.element().distance()) < query.key(branches.element()))) {
        Neighbour next = objects.remove();
        rows.add(
            new Waiting(
                "● " + label.apply(next.object()),
                Digits.of(next.distance()),
                new Focus.OnObject(next.object())));
      } else {
        Branch next = branches.remove();
        Element element = next.element();
        rows.add(
            new Waiting(
                element.isObjectEntry()
                    ? label.apply(element.head())
                    : Decimals.count(element.size(), "object"),
                Digits.ofBound(query.seeksFarthest() ? next.upper() : next.lower()),
                new Focus.OnElement(element)));
      }
    }
    return rows;
  }

  private static <T> Deque<T> first(int most, List<T> all) {
    return new ArrayDeque<>(all.subList(0, Math.max(0, Math.min(most, all.size()))));
  }

  /** The rows drawn for a figure, as many as fit. */
  public static List<Mark> marks(
      Trace trace, int position, IntFunction<String> label, double width, double height) {
    Type type = Type.plain(10.5);
    double line = 16;
    int room = (int) (height / line) - 1;
    int count = count(trace, position);
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                new Mark.Text(
                    3,
                    11,
                    Names.of(trace.frontier())
                        + (count > room ? " (" + Decimals.count(count) + ")" : ""),
                    Role.MUTED,
                    Type.bold(10.5)),
                new Mark.Text(width - 3, 11, "bound", Role.MUTED, type, Mark.Align.RIGHT)));
    double top = line;
    for (Waiting row : at(trace, position, label, room)) {
      marks.addAll(
          List.of(
              new Mark.Area(Outline.box(0, top, width, line - 1.5), Role.WAITING),
              new Mark.Text(
                  3,
                  top + 11,
                  type.fitted(row.what(), width - 10 - type.width(row.bound())),
                  Role.INK,
                  type),
              new Mark.Text(width - 3, top + 11, row.bound(), Role.INK, type, Mark.Align.RIGHT)));
      top += line;
    }
    return marks;
  }

  public static int count(Trace trace, int position) {
    return trace.elements().waiting(position).size() + trace.objects().held(position).size();
  }

  /** Whether something the user points at lies in this row. */
  public boolean holds(Focus other, Hierarchy hierarchy) {
    return focus.equals(other)
        || (focus instanceof Focus.OnElement on
            && other
                .elementIn(hierarchy)
                .filter(element -> hierarchy.pathTo(element).contains(on.element()))
                .isPresent());
  }
}
