package org.metriscope.views.panel;

import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.figure.Type;
import org.metriscope.views.words.Caption;

/**
 * The sentence and its inequality. Its height is fixed, so the picture above never jumps; long text
 * shrinks to fit.
 */
final class CaptionCard extends VBox {
  private static final double USUAL_SIZE = 13;
  private static final double SMALLEST_SIZE = 10.5;

  private final Label sentence = Controls.label("", "strong");
  private final Label formula = Controls.label("");
  private Caption caption = new Caption("", "", Role.MUTED);
  private Theme theme = Theme.LIGHT;

  CaptionCard(String id) {
    super(2);
    getStyleClass().add("card");
    sentence.setId(id);
    sentence.setWrapText(true);
    getChildren().addAll(sentence, formula);
    setAlignment(Pos.CENTER_LEFT);
    setMinSize(0, 58);
    setPrefSize(0, 58);
    setMaxHeight(58);
    widthProperty()
        .addListener((value, before, after) -> Platform.runLater(() -> show(caption, theme)));
  }

  void show(Caption next, Theme nextTheme) {
    caption = next;
    theme = nextTheme;
    sentence.setText(caption.sentence());
    sentence.setStyle(
        "-fx-font-size: " + fittingSize(caption.sentence(), true, SMALLEST_SIZE) + "px");
    formula.setText(caption.formula());
    formula.setStyle(
        "-fx-font-size: "
            + fittingSize(caption.formula(), false, 8)
            + "px; "
            + Skins.textIn(caption.role(), theme));
  }

  /** For a lecture hall, text wraps and never shrinks. */
  void setWrapping(boolean wraps) {
    double height = wraps ? 96 : 58;
    formula.setWrapText(wraps);
    setMinHeight(height);
    setPrefHeight(height);
    setMaxHeight(height);
    show(caption, theme);
  }

  private double fittingSize(String text, boolean bold, double smallest) {
    if (formula.isWrapText()) {
      return USUAL_SIZE;
    }
    double fitting =
        USUAL_SIZE * (getWidth() - 30) / Math.max(1, new Type(USUAL_SIZE, bold).width(text));
    return Math.max(smallest, Math.min(USUAL_SIZE, Math.floor(fitting * 2) / 2));
  }
}
