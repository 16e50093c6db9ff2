package org.metriscope.app.window;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.model.Decimals;
import org.metriscope.model.build.Settings;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Edit;
import org.metriscope.model.data.Generated;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Pictures;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.scenario.View;
import org.metriscope.model.search.Query;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.geometry.Camera;
import org.metriscope.views.geometry.Projected;
import org.metriscope.views.geometry.Viewport;
import org.metriscope.views.images.ImageFolder;
import org.metriscope.views.panel.Attention;
import org.metriscope.views.stage.Look;

/** The state of the Explore mode, and the actions that menus, buttons, keys and the mouse share. */
final class Explorer {
  static final double ZOOM_STEP = 1.25;

  final Notices notices = new Notices();
  final Attention attention = new Attention();
  final Workbench workbench;
  final Playback playback;
  final ViewOptions view;

  Explorer(Scenario first) {
    workbench = new Workbench(first, notices);
    playback = new Playback(workbench.exhibit());
    view = new ViewOptions(workbench.exhibit().fitAll());
    workbench.arrival().subscribe(this::arrive);
  }

  private void arrive(Workbench.Arrival before, Workbench.Arrival after) {
    Run old = before.exhibit().run();
    Run run = after.exhibit().run();
    // Object numbers and elements mean nothing in other data or another structure.
    boolean keepsObjects =
        old.scenario().data().equals(run.scenario().data())
            && old.data().size() == run.data().size();
    if (!keepsObjects
        || (!old.built().equals(run.built())
            && attention.foci().stream().anyMatch(Focus.OnElement.class::isInstance))) {
      attention.clear();
    }
    if (!keepsObjects) {
      view.axes.set(List.of());
    }
    reportPicking(old, run);
    reportRebuilding(old, run);
    playback.land(after.exhibit(), after.landing());
    if (!after.exhibit().warnings().isEmpty()
        && !after.exhibit().warnings().equals(before.exhibit().warnings())) {
      tell(List.of());
    } else if (after.exhibit().warnings().isEmpty() && !before.exhibit().warnings().isEmpty()) {
      notices.clear();
    }
    boolean isLaidOutAnew =
        !before.exhibit().placesLike(run)
            && Stream.of(before, after)
                .anyMatch(arrival -> arrival.exhibit().layout() instanceof Projected);
    if (!old.scenario().data().equals(run.scenario().data()) || isLaidOutAnew) {
      view.camera.set(after.exhibit().fitMost());
    }
  }

  /** Says what picking a pivot by hand did to the costs. */
  private void reportPicking(Run old, Run run) {
    Lane before = old.scenario().lanes().get(0);
    Lane after = run.scenario().lanes().get(0);
    if (old.scenario().sharesSpace(run.scenario())
        && !before.equals(after)
        && before.withPicked(after.picked().stream()).equals(after)) {
      String search =
          old.traces().isEmpty() || run.traces().isEmpty()
              ? ""
              : "The search takes "
                  + change(old.traces().get(0).total(), run.traces().get(0).total())
                  + " ";
      notices.inform(
          "Picked pivots: "
              + (after.picked().isEmpty()
                  ? "none"
                  : after.picked().stream()
                      .map(row -> run.label(run.data().objectInRow(row)))
                      .collect(joining(", ")))
              + ". "
              + search
              + "Building takes "
              + change(old.built().get(0).evaluations(), run.built().get(0).evaluations()));
    }
  }

  private static String change(long before, long after) {
    return Decimals.count(after, "distance")
        + (before == after ? ", as before." : "; it was " + Decimals.count(before) + ".");
  }

  /** Calls a listener now and whenever the scenario that shows has changed. */
  void onScenario(Consumer<Scenario> listener) {
    workbench.arrival().subscribe(arrival -> listener.accept(arrival.exhibit().scenario()));
  }

  /** Shows a document's scenario as it was saved. */
  void show(Document document, Runnable then) {
    workbench.replace(
        document.scenario(),
        () -> {
          view.restore(Look.of(document.view(), workbench.exhibit()), document.view().pictures());
          playback.seek(document.view().step());
          then.run();
        });
  }

  View savedView() {
    return view.look().saved(playback.now(), view.pictures.get());
  }

  void fit() {
    view.camera.set(workbench.exhibit().fitAll());
  }

  void fitAnswer() {
    view.camera.set(workbench.exhibit().fitAnswer());
  }

  void zoom(double factor) {
    zoom(factor, new Coordinate(view.camera.get().x(), view.camera.get().y()));
  }

  void zoom(double factor, Coordinate about) {
    view.camera.set(view.camera.get().zoomed(factor, about, workbench.exhibit().fitted()));
  }

  void pan(int right, int up) {
    Camera camera = view.camera.get();
    view.camera.set(camera.moved(right * camera.width() / 10, up * camera.height() / 10));
  }

  /** Other data, with the query at a place that suits it. */
  void useData(Generated data) {
    workbench.change(scenario -> Starts.on(data, scenario));
  }

  /** Objects that have names of their own start out labelled. */
  void useData(Dataset<?> data, List<String> notes) {
    workbench.replace(
        Starts.on(data, workbench.scenario()),
        () -> {
          view.labelled.set(
              data.domain().kind() == DataKind.WORDS || data.domain().kind() == DataKind.MATRIX);
          tell(notes);
        });
  }

  /** Shows some notes, after any warning that the distance is no metric. */
  void tell(List<String> notes) {
    notices.inform(
        Stream.concat(workbench.exhibit().warnings().stream(), notes.stream().limit(4))
            .collect(joining(" ")));
  }

  /** Puts the query at a value that the user typed, or refuses it. */
  void queryAt(String text) {
    Dataset<?> data = workbench.exhibit().run().data();
    Target at = ImageFolder.target(text, data);
    data.domain().parse(at.valueIn(data));
    workbench.change(scenario -> scenario.withTarget(at), Workbench.Landing.END);
  }

  /** Another kind of query, or none. */
  void useQuery(Optional<Query.Kind> kind) {
    workbench.change(
        scenario ->
            kind.isEmpty()
                ? scenario.withTarget(null)
                : scenario
                    .withPhase(Phase.SEARCH)
                    .withQuery(scenario.query().withKind(kind.get()))
                    .withTarget(
                        scenario.at() != null
                            ? scenario.at()
                            : Starts.target(workbench.exhibit().run().data())));
  }

  /** Asks a ranking for one more object, and plays the steps that this takes. */
  void nextNeighbour() {
    if (hasNextNeighbour()) {
      workbench.change(
          scenario -> scenario.withQuery(scenario.query().withK(scenario.query().k() + 1)),
          Workbench.Landing.PLAY_ON);
    }
  }

  boolean hasNextNeighbour() {
    return workbench
        .exhibit()
        .run()
        .trace(0)
        .filter(
            trace ->
                trace.query().isRanking()
                    && trace.result().neighbours().size() == trace.query().k())
        .isPresent();
  }

  /** Moves the query by a hundredth of the view, for those who use no mouse. */
  void nudgeQuery(int right, int up) {
    Coordinate query = workbench.exhibit().query();
    Camera camera = view.camera.get();
    double step = Math.max(camera.width(), camera.height()) / 100;
    if (query != null) {
      workbench
          .exhibit()
          .layout()
          .valueAt(
              new Coordinate(query.x + right * step, query.y + up * step),
              new Viewport(camera, 500, 500))
          .ifPresent(
              value ->
                  workbench.change(
                      scenario -> scenario.withTarget(new Target.Value(value)),
                      Workbench.Landing.END));
    }
  }

  OptionalInt selectedObject() {
    return attention.selected().orElse(null) instanceof Focus.OnObject on
            && on.object() < workbench.exhibit().run().data().size()
        ? OptionalInt.of(on.object())
        : OptionalInt.empty();
  }

  /** Selects the object after or before the selected one. */
  void selectObject(int step) {
    int size = workbench.exhibit().run().data().size();
    if (size > 0) {
      attention.select(
          Optional.of(
              new Focus.OnObject(
                  Math.floorMod(selectedObject().orElse(step > 0 ? -1 : 0) + step, size))));
    }
  }

  /**
   * Moves the selection through the first stage's tree. With no node selected, it starts at the
   * root.
   */
  void selectNode(Function<NodeWalk, Element> move) {
    Hierarchy hierarchy = playback.now().moment(0).hierarchy();
    attention.select(
        Optional.of(
            new Focus.OnElement(
                attention
                    .selected()
                    .flatMap(focus -> focus.elementIn(hierarchy))
                    .map(at -> move.apply(new NodeWalk(hierarchy, at)))
                    .orElse(hierarchy.root()))));
  }

  void addObject(String value) {
    edit(scenario -> scenario.withEdit(new Edit.Insert(value)));
  }

  /** If a stage's structure is dynamic, the update is played. */
  private void edit(UnaryOperator<Scenario> change) {
    boolean plays =
        workbench.scenario().lanes().stream()
            .anyMatch(lane -> lane.structure().is(Structure.Trait.DYNAMIC));
    workbench.change(
        scenario -> plays ? change.apply(scenario).withPhase(Phase.UPDATE) : change.apply(scenario),
        plays ? Workbench.Landing.PLAY : Workbench.Landing.SAME_END);
  }

  /** Says that a static structure met a new edit by being built again. */
  private void reportRebuilding(Run old, Run run) {
    Structure structure = run.scenario().lanes().get(0).structure();
    List<Edit> edits = run.scenario().edits();
    // A banner that appears during a drag would shift the picture under the pointer.
    if (edits.size() > old.scenario().edits().size()
        && !(edits.get(edits.size() - 1) instanceof Edit.Move)
        && run.scenario().phase() != Phase.UPDATE
        && !structure.is(Structure.Trait.DYNAMIC)) {
      notices.inform(
          "The "
              + structure.name()
              + " is static, so it was built again, for "
              + Decimals.count(run.built().get(0).evaluations(), "distance")
              + ".");
    }
  }

  /** A query that sits on the object stays where it was. */
  void deleteObject(int object) {
    Dataset<?> data = workbench.exhibit().run().data();
    edit(
        scenario ->
            (new Target.Row(data.row(object)).equals(scenario.at())
                    ? scenario.withTarget(new Target.Value(data.text(object)))
                    : scenario)
                .withEdit(new Edit.Delete(data.row(object))));
  }

  void queryAtObject(int object) {
    workbench.change(
        scenario ->
            scenario.withTarget(new Target.Row(workbench.exhibit().run().data().row(object))),
        Workbench.Landing.END);
  }

  /**
   * Makes an object the first pivot of the first stage's structure, or releases it if it is picked
   * already.
   */
  void togglePivot(int object) {
    int row = workbench.exhibit().run().data().row(object);
    Lane first = workbench.scenario().lanes().get(0);
    if (!first.takesPicks()) {
      notices.problem(
          "The "
              + first.structure().name()
              + " does not choose pivots ahead, so none can be picked by hand.");
    }
    workbench.change(
        scenario ->
            scenario.withFirstLane(
                lane ->
                    lane.withPicked(
                        lane.picked().contains(row)
                            ? lane.picked().stream().filter(other -> other != row)
                            : Stream.concat(Stream.of(row), lane.picked().stream()))));
  }

  /** Makes an object the x axis of pivot space. The one chosen before it becomes the y axis. */
  void useAsAxis(int object) {
    view.axes.set(
        Stream.concat(Stream.of(object), view.axes.get().stream()).distinct().limit(2).toList());
    if (view.pictures.get() == Pictures.PLANE) {
      view.pictures.set(Pictures.BOTH);
    }
  }

  /**
   * Runs another structure beside the first, or the same one so that its settings can be changed.
   */
  void compareWith(Optional<Structure> rival) {
    workbench.change(
        scenario -> {
          Lane first = scenario.lanes().get(0);
          return scenario.withLanes(
              Stream.concat(
                      Stream.of(first),
                      rival.stream()
                          .map(
                              other ->
                                  other.equals(first.structure())
                                      ? first
                                      : new Lane(other, Settings.DEFAULTS, first.order())))
                  .toList());
        });
  }

  /** A construction starts from its beginning, whatever the search had reached. */
  void showPhase(Phase phase) {
    workbench.change(scenario -> scenario.withPhase(phase), Workbench.Landing.START);
  }
}
