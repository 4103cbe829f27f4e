package org.sfrc.materials.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class CurveTest {
  @Test
  void aPowerIsWithinItsStatedError() {
    Random random = new Random(1);
    for (double exponent : new double[] {-1, -0.8, -0.707, 0.8}) {
      Power power = new Power(exponent);
      for (int i = 0; i < 5000; i++) {
        double x = Math.exp(15 * random.nextGaussian());
        assertThat(power.of(x) / Math.pow(x, exponent)).isCloseTo(1, within(1e-12));
      }
      assertThat(power.of(0)).isEqualTo(Math.pow(0, exponent));
    }
  }

  @Test
  void aSampledCurveFollowsItsFunction() {
    DoubleUnaryOperator function = x -> Math.exp(-15 * x) + Math.sqrt(Math.abs(x - 1) + 0.01);
    Polyline curve = Polyline.sample(function, new double[] {20, 1}, 1e-6);
    Random random = new Random(2);
    for (int i = 0; i < 5000; i++) {
      double x = 20 * Math.pow(random.nextDouble(), 6);
      assertThat(curve.value(x)).isCloseTo(function.applyAsDouble(x), within(2e-6));
    }
    assertThat(curve.value(1e300)).isEqualTo(function.applyAsDouble(20));
  }
}
