package org.metriscope.app.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Choice;
import org.metriscope.model.InputException;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.scenario.Run;
import org.metriscope.views.export.Arrangement;
import org.metriscope.views.export.Exporter;
import org.metriscope.views.export.Extra;
import org.metriscope.views.export.Format;
import org.metriscope.views.export.Length;
import org.metriscope.views.export.Page;
import org.metriscope.views.export.Plan;
import org.metriscope.views.export.Steps;
import org.metriscope.views.export.Subject;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.stage.Look;
import org.metriscope.views.stage.Showing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "figure",
    description = "Exports a figure, an animation or the trace, and prints the files written.",
    sortOptions = false)
final class FigureCommand extends Subcommand {
  @Mixin private Setup setup = new Setup();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Ends in .svg, .pdf, .png, .tex or .gif; for the trace, .csv, .md or .tex.")
  private Path out = Path.of("");

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      description = "plane, pivot-space, structure, stage, disk, chart, histogram or trace.")
  private @Nullable String view;

  @Option(names = "--stage", paramLabel = "N", description = "Show only stage 1 or 2 of two.")
  private @Nullable Integer stage;

  @Option(
      names = {"--step", "--steps"},
      paramLabel = "STEPS",
      description = "A number, last, A..B, a list of those, all, or key.")
  private @Nullable String steps;

  @Option(
      names = "--as",
      paramLabel = "FORM",
      description = "For several steps: pages (of a PDF; else numbered files), files or sheet.")
  private String arrangement = Arrangement.PAGES.id();

  @Option(names = "--no-caption", description = "Leave out the sentence and its inequality.")
  private boolean noCaption;

  @Option(names = "--no-counter", description = "Leave out the counter.")
  private boolean noCounter;

  @Option(names = "--legend", description = "Add the legend.")
  private boolean legend;

  @Option(
      names = "--labels",
      paramLabel = "WHICH",
      description = "The objects to name: none, step or all.")
  private @Nullable String labels;

  @Option(names = "--levels", paramLabel = "N", description = "The levels of boundaries to draw.")
  private @Nullable Integer levels;

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description = "light (the default), dark, or print for greyscale.")
  private String style = Theme.LIGHT.id();

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      description = "Such as 12cm or 5in. The default is 10cm for one stage, and else 16cm.")
  private @Nullable String width;

  @Option(
      names = "--height",
      paramLabel = "LENGTH",
      description = "By default, whatever suits the content.")
  private @Nullable String height;

  @Option(
      names = "--font-size",
      paramLabel = "POINTS",
      description = "The size of captions and labels. The default is 8.")
  private double fontSize = Page.USUAL_TYPE_SIZE;

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "The resolution. The default is 300 for PNG and 120 for GIF.")
  private @Nullable Double dotsPerInch;

  @Option(names = "--fragment", description = "Write TeX to \\input, not a whole document.")
  private boolean fragment;

  @Override
  public void run() {
    Format format = Format.of(out);
    Document document = setup.document(this::note);
    Exhibit exhibit = Exhibit.of(document.scenario(), null);
    Subject subject =
        view != null
            ? Choice.parse(Subject.class, "--view", view)
            : format.holdsOnlyTables()
                ? Subject.TRACE
                : Subject.showing(document.view().pictures());
    List<Integer> ticks =
        steps != null
            ? Steps.parse(steps, exhibit.run())
            : subject == Subject.TRACE || format == Format.GIF
                ? Steps.parse("all", exhibit.run())
                : List.of(Showing.of(exhibit, document.view().step()).tick());
    List<Integer> lanes = lanes(exhibit.run());
    Arrangement form = Choice.parse(Arrangement.class, "--as", arrangement);
    Page page =
        new Page(
            Length.points(
                "--width",
                width != null
                    ? width
                    : Page.usualWidth(lanes.size() > 1 || form == Arrangement.SHEET)),
            height == null ? 0 : Length.points("--height", height),
            fontSize,
            dotsPerInch != null ? dotsPerInch : format.usualResolution(),
            Choice.parse(Theme.class, "--style", style));
    Set<Extra> extras = EnumSet.allOf(Extra.class);
    extras.removeIf(
        extra -> extra == Extra.CAPTION ? noCaption : extra == Extra.COUNTER ? noCounter : !legend);
    Exporter.write(
            new Plan(
                exhibit,
                look(document, exhibit),
                subject,
                lanes,
                ticks,
                form,
                extras,
                page,
                !fragment),
            out)
        .forEach(out()::println);
  }

  private List<Integer> lanes(Run run) {
    if (stage != null && (stage < 1 || stage > run.lanes())) {
      throw new InputException(
          "--stage must be " + (run.lanes() == 1 ? "1" : "1 or 2") + ", not " + stage + ".");
    }
    return stage == null ? IntStream.range(0, run.lanes()).boxed().toList() : List.of(stage - 1);
  }

  private Look look(Document document, Exhibit exhibit) {
    if (levels != null && levels < 0) {
      throw new InputException("--levels must be 0 or more, not " + levels + ".");
    }
    Look saved = Look.of(document.view(), exhibit);
    return new Look(
        saved.camera(),
        levels != null ? levels : saved.depth(),
        labels != null ? Choice.parse(Labelling.class, "--labels", labels) : saved.labels(),
        saved.axes());
  }
}
