package org.metriscope.views.panel;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.pseudocode.Cue;
import org.metriscope.model.pseudocode.Pseudocode;

/** A listing with its current line lit. */
public final class PseudocodePanel extends VBox {
  private static final double INDENT = 5;

  private final VBox lines = new VBox();
  private final Label source = Controls.paragraph("", "muted", "small");
  private @Nullable Pseudocode listing;

  public PseudocodePanel() {
    super(4);
    getChildren().addAll(lines, source);
  }

  public void show(Pseudocode next, List<Cue> cues) {
    if (!next.equals(listing)) {
      listing = next;
      lines.getChildren().setAll(next.lines().stream().map(PseudocodePanel::line).toList());
      source.setText(next.title() + (next.source().isEmpty() ? "" : ": " + next.source()));
    }
    int lit = next.lineFor(cues).orElse(-1);
    for (int i = 0; i < lines.getChildren().size(); i++) {
      lines.getChildren().get(i).pseudoClassStateChanged(Controls.LIT, i == lit);
    }
  }

  /** The indent is a margin, so that a line that wraps keeps it. */
  private static Node line(Pseudocode.Line line) {
    String text = line.text().stripLeading();
    Label label = Controls.paragraph(text, "code-line");
    label.setMaxWidth(Double.MAX_VALUE);
    VBox.setMargin(label, new Insets(0, 0, 0, INDENT * (line.text().length() - text.length())));
    return label;
  }
}
