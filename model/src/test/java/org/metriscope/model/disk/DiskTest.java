package org.metriscope.model.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.structure.Bench;
import org.metriscope.model.trace.Trace;

class DiskTest {
  private static Work work(String lane, Order order) {
    return Bench.build(lane).search(order, Query.inRange(0.1), "0.4,0.6").work();
  }

  @Test
  void aReadIsSequentialOnlyJustAfterThePageBeforeAndARereadIsFree() {
    Disk disk = new Disk();
    disk.read(0, 3, 5);
    disk.read(0, 4);
    disk.read(1, 6);
    disk.read(0, 6);
    assertThat(disk.reads().stream().map(Disk.Read::isSequential))
        .containsExactly(false, true, true, false, false);
  }

  @Test
  void theScanSeeksOnceAndItsPagesFollowFromThePageSize() {
    Work work = work("scan page-size=800", Order.PAPER);
    assertThat(List.of(work.randomPages(), work.pages())).containsExactly(1, 11);
  }

  @Test
  void sortingTheFilesSavesOseqItsSeeks() {
    assertThat(work("oseq-plus", Order.PAPER).randomPages())
        .isLessThanOrEqualTo(4)
        .isLessThan(work("oseq", Order.PAPER).randomPages());
  }

  @Test
  void anMTreeReadsOnePageForEachNodeThatItOpens() {
    Trace trace = Bench.build("mtree").trace(Order.BEST_FIRST, Query.nearest(3), "0.4,0.6");
    assertThat(
            Bench.steps(trace, Step.Opened.class).stream()
                .filter(step -> step.branch().element().kind() == Element.Kind.NODE))
        .hasSize(trace.result().work().pages());
    assertThat(trace.disk().work(trace.length())).isEqualTo(trace.result().work());
  }

  @Test
  void levelsThatShareAPageAreReadTogether() {
    assertThat(work("vp-dynamic page-levels=2", Order.BEST_FIRST).pages())
        .isLessThan(work("vp-dynamic", Order.BEST_FIRST).pages());
  }

  @Test
  void moreBitsLeaveTheVaFileFewerObjectsToFetch() {
    assertThat(Bench.cost("va-file bits=6")).isLessThan(Bench.cost("va-file bits=2"));
  }
}
