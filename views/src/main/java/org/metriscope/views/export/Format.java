package org.metriscope.views.export;

import java.nio.file.Path;
import java.util.Locale;
import org.metriscope.model.Choice;
import org.metriscope.model.files.TextFile;

/** The kinds of file, by their extensions. */
public enum Format implements Choice {
  SVG,
  PDF,
  PNG,
  TEX,
  GIF,
  CSV,
  MD;

  public static Format of(Path file) {
    String name = TextFile.nameOf(file).toLowerCase(Locale.ROOT);
    return Choice.parse(
        Format.class,
        "The extension of " + TextFile.nameOf(file),
        name.substring(name.lastIndexOf('.') + 1));
  }

  public boolean holdsOnlyTables() {
    return this == CSV || this == MD;
  }

  public boolean canHold(Subject subject) {
    return this == TEX || holdsOnlyTables() == (subject == Subject.TRACE);
  }

  /** In dots per inch. A GIF is for the screen. */
  public double usualResolution() {
    return this == GIF ? 120 : 300;
  }
}
