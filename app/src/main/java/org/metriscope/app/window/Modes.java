package org.metriscope.app.window;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Choice;
import org.metriscope.views.panel.Controls;

/** Switches the window between exploring one query, running experiments and taking lessons. */
final class Modes extends HBox {
  enum Mode implements Choice {
    EXPLORE,
    EXPERIMENTS,
    LESSONS
  }

  private final Segments<Mode> buttons = new Segments<>();
  private final Explorer explorer;
  private final MenuBar menus;
  private final List<Menu> allMenus;
  private final List<Node> exploringBars;
  private final Node explore;
  private final Consumer<Node> showPage;
  private final Supplier<Node> makeExperiments;
  private @Nullable Node experiments;
  private final ObjectProperty<Mode> shown = new SimpleObjectProperty<>(Mode.EXPLORE);

  Modes(
      Explorer explorer,
      MenuBar menus,
      List<Node> exploringBars,
      Node explore,
      Consumer<Node> showPage,
      Supplier<Node> makeExperiments) {
    this.explorer = explorer;
    this.menus = menus;
    this.allMenus = List.copyOf(menus.getMenus());
    this.exploringBars = exploringBars;
    this.explore = explore;
    this.showPage = showPage;
    this.makeExperiments = makeExperiments;
    add(Mode.EXPLORE, "Explore", "Step through one query");
    add(Mode.EXPERIMENTS, "Experiments", "Measure structures over many queries");
    add(Mode.LESSONS, "Lessons", "Short guided lessons");
    setAlignment(Pos.CENTER_LEFT);
    getStyleClass().add("choices");
    getChildren().add(buttons);
    explorer.onScenario(
        scenario -> show(shown.get() == Mode.EXPERIMENTS ? Mode.EXPLORE : shown.get()));
    shown.subscribe(mode -> arrange(mode));
  }

  ObservableValue<Mode> shown() {
    return shown;
  }

  private void add(Mode mode, String name, String help) {
    buttons.add(
        mode,
        Controls.styled(
            Controls.named(new ToggleButton(name), "mode-" + mode.id(), help), "tool", "small"),
        this::show);
  }

  void show(Mode mode) {
    shown.set(mode);
  }

  private void arrange(Mode mode) {
    buttons.show(mode);
    exploringBars.forEach(bar -> Controls.show(bar, mode != Mode.EXPERIMENTS));
    // The menus between File and Help act on the stages, and their keys must not while those are
    // hidden.
    List<Menu> ofStages = allMenus.subList(1, allMenus.size() - 1);
    if (mode != Mode.EXPERIMENTS) {
      menus
          .getMenus()
          .addAll(1, ofStages.stream().filter(menu -> !menus.getMenus().contains(menu)).toList());
      showPage.accept(explore);
    } else {
      menus.getMenus().removeAll(ofStages);
      explorer.playback.pause();
      explorer.notices.clear();
      experiments = experiments == null ? makeExperiments.get() : experiments;
      showPage.accept(experiments);
    }
  }
}
