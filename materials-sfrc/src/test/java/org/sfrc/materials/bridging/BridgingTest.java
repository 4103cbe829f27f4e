package org.sfrc.materials.bridging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sfrc.materials.Mixes.FIBERS;
import static org.sfrc.materials.Mixes.mix;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BridgingTest {
  private static final String THIN = "-fc 50 -Vf 0.01 -lf 30 -df 0.38 -ffu 2300";
  private static final String BREAKING = "-fc 78.8 -Vf 0.015 -lf 50 -df 0.62 -ffu 1050";

  /** The expected values come from an independent calculation of the same equations. */
  @ParameterizedTest
  @CsvSource({
    "0.01, 0.3328, 0.342, 0.6646, 0.683",
    "0.1, 1.4400, 1.489, 2.9571, 2.957",
    "0.5, 2.0480, 2.082, 4.3607, 3.419",
    "1, 1.9722, 2.010, 4.3098, 3.276",
    "2, 1.5811, 1.625, 3.6414, 2.711",
    "6, 0.4624, 0.471, 1.5963, 1.008"
  })
  void embedmentModelsGiveTheCheckedValues(
      double w, double sdem, double dem, double sdem2, double dem2) {
    assertThat(law(THIN + " -bridging sdem").stress(w)).isCloseTo(sdem, within(5e-5));
    assertThat(law(BREAKING + " -bridging sdem").stress(w)).isCloseTo(sdem2, within(5e-5));
    assertThat(law(THIN).stress(w)).isCloseTo(dem, withinPercentage(2));
    assertThat(law(BREAKING).stress(w)).isCloseTo(dem2, withinPercentage(2));
  }

  @Property(tries = 30, seed = "1")
  void bridgingIsContinuousAndVanishesOnceTheFiberIsOut(
      @ForAll @IntRange(min = 6, max = 80) int length, @ForAll boolean rupture) {
    Bridging law =
        law(
            "-fc 60 -Vf 0.01 -df "
                + length / 70.0
                + " -lf "
                + length
                + (rupture ? " -ffu 700" : ""));
    assertThat(law.stress(0)).isZero();
    assertThat(law.stress(length / 2.0)).isCloseTo(0, within(1e-12));
    for (double corner : law.corners()) {
      assertThat(law.stress(corner + 1e-10))
          .isCloseTo(law.stress(Math.max(0, corner - 1e-10)), within(1e-7));
    }
  }

  @Test
  void straightFibersHaveFrictionAlone() {
    double kst = 1 - 0.1 + 0.67 / 3 * 0.1;
    double equation10 = 0.5 * 0.01 * kst * 0.396 * Math.sqrt(50) * 50 / 0.62 * 0.96 * 0.96;
    assertThat(law(FIBERS + " -fiber straight").stress(1)).isCloseTo(equation10, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "70, 30, 0.541",
    "70, 35, 0.548",
    "70, 50, 0.569",
    "100000, 30, 0.5",
    "0.01, 50, 0.6366"
  })
  void facesAlignTheFibersUpToTwoOverPi(double thickness, double length, double factor) {
    assertThat(Orientation.inThinMember(thickness, length)).isCloseTo(factor, within(6e-4));
  }

  @ParameterizedTest
  @CsvSource({"5.4, 5.0", "3, 5", "4, 0.5"})
  void theModelCodeLawIsItsLineAndEndsAtZero(double fR1, double fR3) {
    Bridging law = law("-fc 40 -fR " + fR1 + " " + fR3);
    for (double w = 0.2; w <= 2.5; w += 0.1) {
      double line = 0.45 * fR1 - w / 2.5 * (0.45 * fR1 - 0.5 * fR3 + 0.2 * fR1);
      assertThat(law.stress(w)).isCloseTo(Math.max(0, line), within(1e-12));
    }
    assertThat(law.stress(0)).isZero();
    assertThat(law.stress(15)).isZero();
  }

  @Test
  void aTableIsJoinedByLinesAndScaled() {
    Bridging law = law("-fc 40 -table 0.5 2 2.5 1 5 0 -bridgingScale 0.5");
    assertThat(new double[] {law.stress(0.25), law.stress(1.5), law.stress(9)})
        .containsExactly(new double[] {0.5, 0.75, 0}, within(1e-15));
  }

  @Test
  void aTableThatStartsAboveZeroRisesToIt() {
    Bridging law = law("-fc 40 -table 0 2 4 0");
    assertThat(law.stress(0)).isZero();
    assertThat(law.stress(1)).isCloseTo(1.5, within(1e-15));
  }

  private static Bridging law(String line) {
    return mix(line).bridging();
  }
}
