package org.metriscope.views.panel;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.metriscope.views.figure.Focus;

/** Rows of a name and a number, each standing for something that can be pointed at. */
final class RowList extends VBox {
  /** What one row shows. */
  record Item(String name, String value, Focus focus, boolean lit, Optional<Image> picture) {
    Item(String name, String value, Focus focus, boolean lit) {
      this(name, value, focus, lit, Optional.empty());
    }
  }

  private final Attention attention;
  private final String[] rowClasses;
  private List<Item> items = List.of();

  RowList(Attention attention, String... rowClasses) {
    super(2);
    this.attention = attention;
    this.rowClasses = rowClasses.clone();
  }

  /** Rows are reused, so that the one under the pointer stays there. */
  void show(List<Item> next) {
    items = next;

    while (getChildren().size() < items.size()) {
      int place = getChildren().size();
      HBox row = Controls.styled(Controls.pair(Controls.label(""), Controls.label("")), rowClasses);
      attention.follow(row, () -> items.stream().skip(place).findFirst().map(Item::focus));
      getChildren().add(row);
    }
    for (int i = 0; i < getChildren().size(); i++) {
      Controls.show(getChildren().get(i), i < items.size());
    }
    for (int i = 0; i < items.size(); i++) {
      HBox row = (HBox) getChildren().get(i);
      ((Label) row.getChildren().get(0)).setText(items.get(i).name());
      ((Label) row.getChildren().get(2)).setText(items.get(i).value());
      ((Label) row.getChildren().get(0))
          .setGraphic(items.get(i).picture().map(ImageView::new).orElse(null));
      row.pseudoClassStateChanged(Controls.LIT, items.get(i).lit());
    }
  }
}
