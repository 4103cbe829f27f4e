package org.sfrc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.sfrc.api.Shape.Corner;

class BodyTest {
  private static final Corner X = new Corner(1, 0, 0);
  private static final Corner Y = new Corner(0, 1, 0);
  private static final List<Corner> NODES = List.of(new Corner(0, 0, 0), X, Y);

  private static Body of(List<Corner> nodes, Integer... corners) {
    Body.Layup layup = new Body.Layup(List.of(new Body.Layer(null, 0, 1)), List.of());
    return new Body(nodes, List.of(new Body.Cell(List.of(corners), X, Y, layup)), List.of());
  }

  @Test
  void whatIsDerivedIsMadeOnce() {
    Body body = of(NODES, 0, 1, 2);
    Function<Body, List<Corner>> copy = one -> new ArrayList<>(one.nodes());
    assertThat(body.derive(copy)).isEqualTo(NODES).isSameAs(body.derive(copy));
  }

  @Test
  void impossibleCellsAndVicinitiesAreRefused() {
    assertThatThrownBy(() -> of(NODES, 0, 1)).hasMessageContaining("3, 4 or 8 corners");
    assertThatThrownBy(() -> of(NODES, 0, 1, 3)).hasMessageContaining("the node 3");
    assertThatThrownBy(() -> of(List.of(X, Y, new Corner(0, Double.NaN, 0)), 0, 1, 2))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> new Vicinity(1, 0, Double.NaN)).hasMessageContaining("impossible");
  }
}
