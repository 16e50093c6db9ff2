package org.metriscope.views.panel;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.figure.Type;

/** Dresses JavaFX controls to match a theme. */
public final class Skins {
  private static final String SHEET =
      requireNonNull(Skins.class.getResource("metriscope.css")).toExternalForm();

  static {
    for (boolean bold : List.of(false, true)) {
      try (InputStream font = Type.file(bold)) {
        Font.loadFont(font, 13);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private Skins() {}

  /** Sets the theme of every window. */
  public static void use(Theme theme) {
    Application.setUserAgentStylesheet(
        (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
  }

  public static void dress(Scene scene) {
    scene.getStylesheets().add(SHEET);
  }

  /** A style that gives text the colour of a role. */
  public static String textIn(Role role, Theme theme) {
    return "-fx-text-fill: #" + theme.ink(role).hex();
  }
}
