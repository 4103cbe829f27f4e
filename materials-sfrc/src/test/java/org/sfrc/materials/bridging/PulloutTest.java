package org.sfrc.materials.bridging;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Options;
import org.sfrc.materials.Mix;
import org.sfrc.materials.bridging.Pullout.Tested;

class PulloutTest {
  @ParameterizedTest
  @CsvSource({"0.1, 0.54, 0.98", "1, 0.60, 2.25", "10, 0.68, 3.82"})
  void aramidPeaksAsASeparateCalculationFound(double intensity, double width, double peak) {
    assertThat(Pullout.integrate(Tested.ARAMID, 0.02, intensity).stress(width))
        .isCloseTo(peak, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"ARAMID, 3, 2", "PP, 1, 1", "PP, 5, 4", "STEEL, 1, 0.1", "STEEL, 0.3, 1.5"})
  void theSumIsThatOfFibersDrawnAtRandom(Tested fiber, double intensity, double width) {
    SplittableRandom random = new SplittableRandom(1);
    int count = 100_000;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double psi =
          Math.atan(
              Math.hypot(Math.tan(angle(random, intensity)), Math.tan(angle(random, intensity))));
      sum += Math.cos(psi) * stress(fiber, random.nextDouble(), psi, width);
    }
    assertThat(Pullout.integrate(fiber, 0.01, intensity).stress(width))
        .isCloseTo(0.01 * sum / count, withinPercentage(1.5));
  }

  @ParameterizedTest
  @EnumSource
  void bridgingStartsFromZeroAndVanishesOnceTheFibersAreOut(Tested fiber) {
    Bridging law = Pullout.integrate(fiber, 0.02, 1);
    assertThat(law.stress(0)).isZero();
    assertThat(law.stress(0.45 * fiber.length())).isPositive();
    assertThat(law.stress(0.5001 * fiber.length())).isZero();
  }

  @Test
  void anotherFiberSizeGetsAWarning() {
    String words = "-fc 50 -Vf 0.01 -pullout steel -df 0.16 -lf ";
    assertThat(warnings(words + 13)).isEmpty();
    assertThat(warnings(words + 30)).singleElement().asString().contains("13 mm by 0.16 mm");
  }

  private static List<String> warnings(String words) {
    Options options = Options.parse(Mix.options(Kinematics.UNIAXIAL), List.of(words.split(" ")));
    Mix.of(options, Kinematics.UNIAXIAL);
    return options.warnings();
  }

  /** Draws from the elliptic density by rejection. */
  private static double angle(SplittableRandom random, double k) {
    while (true) {
      double a = random.nextDouble(PI / 2);
      if (random.nextDouble() * (pow(Math.cos(a), 2) + k * pow(Math.sin(a), 2)) < Math.min(1, k)) {
        return a;
      }
    }
  }

  /** One fibre, from the thesis's Tables 4.1, 4.2 and A.1. */
  private static double stress(Tested fiber, double share, double psi, double w) {
    double lb = share * (fiber == Tested.STEEL ? 6.5 : 15);
    double[] diameterLoadWidthStrength =
        switch (fiber) {
          case ARAMID ->
              new double[] {0.5, 7.47 * lb, 0.13 * pow(lb, 0.64), 1080 * exp(-0.667 * psi)};
          case PP ->
              new double[] {
                0.7,
                25 * pow(lb, 0.61) * exp(0.21 * psi),
                0.062 * lb * exp(1.4 * psi),
                491 * exp(-0.36 * psi)
              };
          case STEEL ->
              new double[] {0.16, 1.3 * lb * exp((2.6 - 0.3 * lb) * psi), 0.03 * lb, 2825};
        };
    double peak = diameterLoadWidthStrength[1] / (PI * pow(diameterLoadWidthStrength[0], 2) / 4);
    double atPeak = diameterLoadWidthStrength[2];
    if (w >= lb || peak * Math.min(1, w / atPeak) > diameterLoadWidthStrength[3]) {
      return 0;
    }
    return peak * (w < atPeak ? w / atPeak : (lb - w) / (lb - atPeak));
  }
}
