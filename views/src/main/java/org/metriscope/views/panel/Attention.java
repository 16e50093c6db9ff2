package org.metriscope.views.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.metriscope.views.figure.Focus;

/** What the user points at and has selected, shared by all views so that it lights up in each. */
public final class Attention {
  private final ObjectProperty<Optional<Focus>> hovered =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Focus>> selected =
      new SimpleObjectProperty<>(Optional.empty());

  private final List<Consumer<Focus>> selectionListeners = new ArrayList<>();

  public Optional<Focus> selected() {
    return selected.get();
  }

  public List<Focus> foci() {
    return Stream.concat(hovered.get().stream(), selected.get().stream()).distinct().toList();
  }

  public void hover(Optional<Focus> focus) {
    if (!focus.equals(hovered.get())) {
      hovered.set(focus);
    }
  }

  /** Tells of every selection, even of what is selected already. */
  public void onSelect(Consumer<Focus> listener) {
    selectionListeners.add(listener);
  }

  public void select(Optional<Focus> focus) {
    focus.ifPresent(chosen -> selectionListeners.forEach(listener -> listener.accept(chosen)));
    if (!focus.equals(selected.get())) {
      selected.set(focus);
    }
  }

  public void clear() {
    hover(Optional.empty());
    select(Optional.empty());
  }

  public void onChange(Runnable listener) {
    hovered.subscribe((before, after) -> listener.run());
    selected.subscribe((before, after) -> listener.run());
  }

  /** Makes a row stand for something: pointing at it hovers, and clicking selects. */
  void follow(Node row, Supplier<Optional<Focus>> focus) {
    row.setOnMouseEntered(event -> hover(focus.get()));
    row.setOnMouseExited(event -> hover(Optional.empty()));
    row.setOnMouseClicked(event -> select(focus.get()));
  }
}
