package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import org.metriscope.model.experiment.ExperimentFile;
import org.metriscope.views.results.ResultRow;

class ExperimentsTest extends WindowFixture {
  private TableView<ResultRow> table() {
    return lookup("#results").queryTableView();
  }

  @Test
  void aRunFillsTheTableAndAResultOpensInExplore() {
    click("#mode-experiments");
    enter("#field-objects", "300");
    click("#remove-0");
    click("#quick");
    click("#run");
    waitUntil(() -> table().getItems().size() == 3 * 4);
    settle();
    ResultRow first = table().getItems().get(0);
    clickOn(
        lookup(".table-row-cell")
            .match(row -> first.equals(((javafx.scene.control.TableRow<?>) row).getItem()))
            .<Node>query());
    waitUntil(() -> explorer.workbench.exhibit().run().data().size() == 300);
    settle();
    assertThat(exhibit().scenario().lanes().get(0).structure().id()).isEqualTo("mvp");
    assertThat(exhibit().scenario().query().range()).isEqualTo(0.2);
    assertThat(lookup("#results").tryQuery()).isEmpty();
  }

  @Test
  void aRunCanBeCancelledAndAChangedExperimentSavesWithoutThePapersFigures() {
    click("#mode-experiments");
    enter("#field-queries", "100000");
    clickOn("#run");
    click("#cancel-run");
    assertThat(lookup("#run").queryButton().isDisabled()).isFalse();
    picked = folder.resolve("mine.json");
    click("#save-experiment");
    assertThat(ExperimentFile.read(picked).workload().count()).isEqualTo(100_000);
    assertThat(ExperimentFile.read(picked).published()).isEmpty();
  }
}
