package org.metriscope.model.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.metriscope.model.Headway;
import org.metriscope.model.data.Generated;
import org.metriscope.model.search.Order;
import org.metriscope.model.space.Space;

class HeadwayTest {
  private final Space<?> space =
      new Generated(Generated.Shape.UNIFORM, 30_000, 2, 1).load().space("l2");

  private Built build() {
    return Built.of(Lane.of("vp", Order.BEST_FIRST), space, 1);
  }

  @Test
  void buildingReportsARisingShare() throws Exception {
    List<Double> shares = new ArrayList<>();
    Headway.follow(this::build, (stage, share) -> shares.add(share));
    assertThat(shares).hasSizeGreaterThan(5).isSorted().allMatch(share -> share <= 1);
    assertThat(shares.get(shares.size() - 1)).isGreaterThan(0.9);
  }

  @Test
  void anInterruptEndsTheBuilding() {
    assertThatThrownBy(
            () ->
                Headway.follow(
                    this::build,
                    (stage, share) -> {
                      if (share > 0.3) {
                        Thread.currentThread().interrupt();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
