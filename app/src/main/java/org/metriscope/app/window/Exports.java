package org.metriscope.app.window;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.stage.Window;
import org.metriscope.model.InputException;
import org.metriscope.model.files.TextFile;
import org.metriscope.views.export.Composer;
import org.metriscope.views.export.Exporter;
import org.metriscope.views.export.Format;
import org.metriscope.views.export.Plan;
import org.metriscope.views.export.Subject;
import org.metriscope.views.export.TraceTable;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.paint.ImageFiles;

/** Carries out exports, to files and to the clipboard, off the UI thread. */
final class Exports {
  private final Window window;
  private final FilePicker picker;
  private final Explorer explorer;
  private final ExportForm choices = new ExportForm();
  private final Background writing = new Background();
  private final Background previewing = new Background();

  Exports(Window window, FilePicker picker, Explorer explorer) {
    this.window = window;
    this.picker = picker;
    this.explorer = explorer;
  }

  Background writing() {
    return writing;
  }

  Background previewing() {
    return previewing;
  }

  void showDialog() {
    explorer.playback.pause();
    new ExportDialog(window, this, choices, explorer.playback.now(), explorer.view.look()).show();
  }

  /** False if the user chose no file after all. */
  boolean save(Plan plan, Format format) {
    Optional<Path> file =
        picker.toSave((plan.subject() == Subject.TRACE ? "trace." : "figure.") + format.id());
    file.ifPresent(
        chosen ->
            writing.run(
                "Exporting " + TextFile.nameOf(chosen),
                () -> Exporter.write(plan, chosen),
                files ->
                    explorer.notices.inform(
                        "Wrote "
                            + files.get(0)
                            + (files.size() > 1 ? " and " + (files.size() - 1) + " more." : ".")),
                explorer.notices::failed));
    return file.isPresent();
  }

  /** Copies the present step, as the dialog was last set. */
  void copy() {
    try {
      copy(choices.plan(explorer.playback.now(), explorer.view.look()), choices.format(), 0);
    } catch (InputException refused) {
      explorer.notices.failed(refused);
    }
  }

  /** A table goes as text, and a figure as an image, with its source too if that is SVG or TikZ. */
  boolean copy(Plan plan, Format format, int number) {
    writing.run(
        "Copying",
        () -> content(plan, format, number),
        content -> {
          Clipboard.getSystemClipboard().setContent(content);
          explorer.notices.inform("Copied to the clipboard.");
        },
        explorer.notices::failed);
    return true;
  }

  private static ClipboardContent content(Plan plan, Format format, int number) throws IOException {
    ClipboardContent content = new ClipboardContent();
    if (plan.subject() == Subject.TRACE) {
      content.putString(new TraceTable(plan).text(format, plan.standalone()));
      return content;
    }
    Composer composer = new Composer(plan);
    Figure figure = composer.figure(Math.min(number, composer.count() - 1), 1);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageFiles.writePng(
        figure, plan.page().theme(), plan.page().pixelsPerUnit(), plan.page().dotsPerInch(), png);
    content.putImage(new Image(new ByteArrayInputStream(png.toByteArray())));
    if (format == Format.SVG || format == Format.TEX) {
      content.putString(Exporter.source(figure, format, plan.page(), plan.standalone()));
    }
    return content;
  }
}
