package org.sfrc.materials.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sfrc.materials.Mixes.stressAt;
import static org.sfrc.materials.Mixes.walk;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfrc.api.Definition;
import org.sfrc.api.Point;
import org.sfrc.materials.Mixes;

/** With no option, a crack of any of the three materials has stiffness all the way shut. */
class UnloadingTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void aCrackClosesAlongItsSecant(long seed) {
    Random random = new Random(seed);
    String line =
        "-fc %s -Vf %s -lf 50 -df 0.7 -nu 0"
            .formatted(random.nextDouble(25, 80), random.nextDouble(0.003, 0.015));
    double reached = random.nextDouble(3e-4, 0.03);
    for (Definition each : List.of(Mixes.uniaxial(line), Mixes.plane(line), Mixes.solid(line))) {
      Point point = each.newPoint(100);
      double[] strain = point.strain();
      strain[0] = reached;
      walk(point, 20, strain);
      double secant = point.stress()[0] / reached;
      for (double share = 0.95; share > 0; share -= 0.1) {
        strain[0] = share * reached;
        assertThat(stressAt(point, strain)[0])
            .isCloseTo(secant * strain[0], withinPercentage(1e-6));
        assertThat(point.tangent()[0]).isGreaterThan(0.99 * secant);
        point.commit();
      }
    }
  }
}
