package org.metriscope.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.scenario.Pictures;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.geometry.Camera;
import org.metriscope.views.stage.Look;

/** How the stages look, and what the mouse does on them. None of it changes a search. */
final class ViewOptions {
  /** What a click on a picture does. */
  enum Tool {
    SELECT,
    ADD,
    DELETE
  }

  final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
  final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.SELECT);
  final ObjectProperty<Integer> depth = new SimpleObjectProperty<>(Look.AUTOMATIC);
  final BooleanProperty labelled = new SimpleBooleanProperty();
  final ObjectProperty<Pictures> pictures = new SimpleObjectProperty<>(Pictures.PLANE);
  final ObjectProperty<List<Integer>> axes = new SimpleObjectProperty<>(List.of());
  final BooleanProperty disk = new SimpleBooleanProperty(true);
  final ObjectProperty<Camera> camera;

  ViewOptions(Camera first) {
    camera = new SimpleObjectProperty<>(first);
  }

  Look look() {
    return new Look(
        camera.get(), depth.get(), labelled.get() ? Labelling.ALL : Labelling.STEP, axes.get());
  }

  void restore(Look look, Pictures shown) {
    camera.set(look.camera());
    depth.set(look.depth());
    labelled.set(look.labels() == Labelling.ALL);
    axes.set(look.axes());
    pictures.set(shown);
  }

  void onChange(Runnable listener) {
    Stream.of(theme, depth, labelled, camera, pictures, axes)
        .forEach(option -> option.addListener((value, before, after) -> listener.run()));
  }
}
