package org.metriscope.app.window;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import org.metriscope.model.Decimals;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.scenario.Run;
import org.metriscope.views.export.Arrangement;
import org.metriscope.views.export.Extra;
import org.metriscope.views.export.Format;
import org.metriscope.views.export.Length;
import org.metriscope.views.export.Page;
import org.metriscope.views.export.Plan;
import org.metriscope.views.export.Steps;
import org.metriscope.views.export.Subject;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.panel.Form;
import org.metriscope.views.stage.Look;
import org.metriscope.views.stage.Showing;

/**
 * The choices of the export dialog. They are kept between uses, as a lecturer makes many figures
 * alike.
 */
final class ExportForm {
  private static final String BOTH_STAGES = "all";

  private Subject subject = Subject.PLANE;
  private Format format = Format.PDF;
  private String stage = BOTH_STAGES;
  private Arrangement arrangement = Arrangement.PAGES;
  private Theme theme = Theme.LIGHT;
  private Labelling labels = Labelling.STEP;
  private final Set<Extra> extras = EnumSet.of(Extra.CAPTION, Extra.COUNTER);
  private boolean standalone = true;

  /** Typed values, by the names of their fields. An empty one takes its default. */
  private final Map<String, String> typed = new HashMap<>();

  Format format() {
    return format;
  }

  /**
   * The fields that apply to the present choices. {@code changed} is told whether they must be made
   * again.
   */
  Form fields(Showing showing, Consumer<Boolean> changed) {
    Form form = new Form();
    form.setSpacing(5);
    form.setPadding(Insets.EMPTY);
    form.addChoice(
        "Show",
        "",
        List.of(Subject.values()),
        Subject::title,
        subject,
        then(
            changed,
            chosen -> {
              subject = chosen;
              format =
                  format.canHold(subject)
                      ? format
                      : subject == Subject.TRACE ? Format.CSV : Format.PDF;
            }));
    form.addChoice(
        "Format",
        "",
        Arrays.stream(Format.values()).filter(kind -> kind.canHold(subject)).toList(),
        ExportForm::nameOf,
        format,
        then(changed, chosen -> format = chosen));
    if (showing.run().lanes() > 1) {
      form.addChoice(
          "Stages",
          "",
          List.of(BOTH_STAGES, "1", "2"),
          which -> which.equals(BOTH_STAGES) ? "Both" : "Only " + which,
          stage,
          then(changed, chosen -> stage = chosen));
    }
    text(form, "Steps", "Such as 7, 3..12, last, key or all.", steps(showing), changed);
    if (format == Format.TEX) {
      tick(form, "Whole document", standalone, then(changed, chosen -> standalone = chosen));
    }
    if (subject != Subject.TRACE) {
      addFigureFields(form, showing, changed);
    }
    return form;
  }

  private void addFigureFields(Form form, Showing showing, Consumer<Boolean> changed) {
    if (format != Format.GIF) {
      form.addChoice(
          "Several steps as",
          "",
          List.of(Arrangement.values()),
          Arrangement::id,
          arrangement,
          then(changed, chosen -> arrangement = chosen));
    }
    form.addChoice(
        "Style",
        "",
        List.of(Theme.values()),
        style -> style == Theme.PRINT ? "greyscale print" : style.id(),
        theme,
        then(changed, chosen -> theme = chosen));
    text(form, "Width", "", width(showing), changed);
    text(form, "Height", "In cm, mm, in or pt. Empty to suit the content.", "", changed);
    text(form, "Type size", "", Decimals.exact(Page.USUAL_TYPE_SIZE), changed);
    if (format == Format.PNG || format == Format.GIF) {
      text(form, "Dots per inch", "", Decimals.exact(format.usualResolution()), changed);
    }
    if (subject.isChart()) {
      return;
    }
    if (subject != Subject.STRUCTURE) {
      form.addChoice(
          "Labels",
          "",
          List.of(Labelling.values()),
          Labelling::id,
          labels,
          then(changed, chosen -> labels = chosen));
    }
    for (Extra extra : Extra.values()) {
      tick(
          form,
          extra.name().charAt(0) + extra.id().substring(1),
          extras.contains(extra),
          then(
              changed,
              wanted -> {
                if (wanted) {
                  extras.add(extra);
                } else {
                  extras.remove(extra);
                }
              }));
    }
  }

  private static <T> Consumer<T> then(Consumer<Boolean> changed, Consumer<T> set) {
    return set.andThen(
        value -> changed.accept(value instanceof Subject || value instanceof Format));
  }

  private void text(
      Form form, String name, String help, String byDefault, Consumer<Boolean> changed) {
    TextField field = new TextField(typed.getOrDefault(name, ""));
    field.setPromptText(byDefault);
    field
        .textProperty()
        .subscribe(
            (before, text) -> {
              typed.put(name, text);
              changed.accept(false);
            });
    form.addControl(name, help, field);
  }

  private static void tick(Form form, String name, boolean value, Consumer<Boolean> apply) {
    CheckBox box = new CheckBox();
    box.setSelected(value);
    box.setOnAction(event -> apply.accept(box.isSelected()));
    form.addControl(name, "", box);
  }

  private static String nameOf(Format format) {
    return switch (format) {
      case TEX -> "TikZ or LaTeX";
      case GIF -> "Animated GIF";
      case MD -> "Markdown";
      default -> format.name();
    };
  }

  private String value(String name, String byDefault) {
    return typed.getOrDefault(name, "").isBlank() ? byDefault : typed.getOrDefault(name, "");
  }

  private String steps(Showing showing) {
    return subject == Subject.TRACE || format == Format.GIF
        ? "all"
        : String.valueOf(showing.tick());
  }

  private String width(Showing showing) {
    return Page.usualWidth(showing.run().lanes() > 1);
  }

  /** The plan for what the window shows, or an error that says which choice is wrong. */
  Plan plan(Showing showing, Look look) {
    Run run = showing.run();
    List<Integer> lanes =
        IntStream.range(0, run.lanes())
            .filter(
                lane ->
                    run.lanes() == 1 || stage.equals(BOTH_STAGES) || stage.equals("" + (lane + 1)))
            .boxed()
            .toList();
    String height = value("Height", "");
    Page page =
        new Page(
            Length.points("The width", value("Width", width(showing))),
            height.isEmpty() ? 0 : Length.points("The height", height),
            Typed.number("The type size", value("Type size", "" + Page.USUAL_TYPE_SIZE)),
            Typed.number("The resolution", value("Dots per inch", "" + format.usualResolution())),
            theme);
    return new Plan(
        showing.exhibit(),
        new Look(look.camera(), look.depth(), labels, look.axes()),
        subject,
        lanes,
        Steps.parse(value("Steps", steps(showing)), run),
        format == Format.GIF ? Arrangement.PAGES : arrangement,
        Set.copyOf(extras),
        page,
        standalone);
  }
}
