package org.sfrc.materials.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sfrc.materials.Mixes.FIBERS;
import static org.sfrc.materials.Mixes.mix;
import static org.sfrc.materials.Mixes.read;
import static org.sfrc.materials.Mixes.stressAt;
import static org.sfrc.materials.Mixes.uniaxial;
import static org.sfrc.materials.Mixes.walk;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfrc.api.Definition;
import org.sfrc.api.Point;
import org.sfrc.api.Step;
import org.sfrc.materials.Mix;

class UniaxialTest {
  /** Twice the tables' error at their middles, in MPa, for a strength of 1 MPa. */
  private static final double TABLE = 1e-5;

  private static final String ROUND = "-fc 50 -Ec 30000 -ft 3 -epsc0 0.003";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-fc 50",
        FIBERS,
        FIBERS + " -ffu 700",
        "-fc 40 -fR 3 4",
        "-fc 40 -Vf 0.02 -bridging pva",
        "-fc 40 -table 0.3 0 1 3 2 3 5 0"
      })
  void oneCrackCarriesMatrixPlusFibers(String line) {
    Mix mix = mix(line);
    Point point = uniaxial(line).newPoint(80);
    for (double w = 1e-4; w < 30; w *= 1.1) {
      double stress = mix.crackingStrength() * Math.exp(-15 * w) + mix.bridging().stress(w);
      walk(point, 1, stress / mix.modulus() + w / 80);
      assertThat(point.stress()[0]).isCloseTo(stress, within(TABLE * mix.crackingStrength()));
      assertThat(read(point, "crackWidth")).isCloseTo(w, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 20, 100, 300})
  void theEnergyToOpenACrackIsTheAreaUnderItsLaw(double length) {
    assertThat(workPerArea("-fc 50 -ft 3", length, 2)).isCloseTo(3.0 / 15, withinPercentage(0.1));
    assertThat(workPerArea("-fc 50 -ft 3 -table 0.5 2 4 0", length, 5))
        .isCloseTo(3.0 / 15 + 4, withinPercentage(0.1));
  }

  @Test
  void theEnergyToCrushDoesNotDependOnTheLength() {
    double[] energies = new double[3];
    double[] lengths = {10, 100, 300};
    for (int i = 0; i < 3; i++) {
      Point point = uniaxial(ROUND).newPoint(lengths[i]);
      walk(point, 1, -0.003);
      double recovered = 50.0 * 50 / (2 * 30000);
      energies[i] = lengths[i] * (walk(point, 5000, -0.003 - 20 / lengths[i]) + recovered);
    }
    assertThat(energies[0]).isCloseTo(energies[2], withinPercentage(0.1));
    assertThat(energies[1]).isCloseTo(energies[2], withinPercentage(0.1));
  }

  @Test
  void withNoLengthCompressionIsEquation4() {
    Point point = uniaxial(ROUND + " -Vf 0.01 -lf 50 -df 0.5").newPoint(0);
    for (double x = 0.11; x < 8; x += 0.07) {
      double a = x < 1 ? 2.25 : 1.723;
      double b = x < 1 ? 2.25 : 1.882;
      walk(point, 1, -0.003 * x);
      assertThat(point.stress()[0])
          .isCloseTo(-50 * a * x / (a - 1 + Math.pow(x, b)), within(50 * TABLE));
    }
    assertThat(read(point, "length")).isEqualTo(300);
  }

  @Test
  void aTieIsBarsPlusStiffeningPlusFibers() {
    String line = "-fc 50 -Vf 0.01 -lf 30 -df 0.5 -agg 13 -bar 0.0124 16 500";
    Point point = uniaxial(line).newPoint(1000);
    walk(point, 1, 0.002);
    double m = 16 / (4 * 0.0124);
    double cf = 0.6 + 60 / 0.034 / Math.pow(m, 0.8);
    double stiffening = 0.33 * Math.sqrt(50) / (1 + Math.sqrt(3.6 * cf * m * 0.002));
    double width = read(point, "crackWidth");
    double matrix = 0.33 * Math.sqrt(50) * Math.exp(-15 * width);
    assertThat(read(point, "crackSpacing")).isCloseTo(65, within(0.5)); // Deluce's Table 2, FC0
    assertThat(width).isCloseTo(65 * 0.002, withinPercentage(4));
    assertThat(read(point, "maxCrackWidth")).isCloseTo((1.7 + 3.4 * 0.6) * width, within(1e-12));
    assertThat(read(point, "tensionStiffening")).isCloseTo(stiffening, within(1e-10));
    assertThat(read(point, "barStressAtCrack")).isCloseTo(400 + stiffening / 0.0124, within(1e-8));
    assertThat(point.stress()[0])
        .isCloseTo(
            0.0124 * 400 + Math.max(stiffening, matrix) + mix(line).bridging().stress(width),
            within(3 * TABLE));
  }

  @Test
  void aPlainTieNeverCarriesMoreThanItsBars() {
    Point point = uniaxial("-fc 50 -bar 0.01 16 500").newPoint(100);
    for (double strain = 0.002; strain < 0.004; strain += 1e-4) {
      walk(point, 1, strain);
      assertThat(point.stress()[0]).isLessThan(5.01);
      assertThat(read(point, "barStressAtCrack")).isLessThanOrEqualTo(500 + 1e-9);
    }
    assertThat(point.stress()[0]).isCloseTo(5, within(1e-3));
  }

  @Test
  void nearBarsDoAllThatBarsDoButCarryStress() {
    double smeared = stressAt(uniaxial(FIBERS + " -bar 0.02 12 500").newPoint(50), 0.001)[0];
    double near = stressAt(uniaxial(FIBERS + " -nearBar 0.02 12 500").newPoint(50), 0.001)[0];
    assertThat(smeared - near).isCloseTo(0.02 * 200, within(1e-12));
  }

  @Test
  void theWidestCrackLimitsTheFibersUnlessSwitchedOff() {
    String line = FIBERS + " -nearBar 0.02 12 500 -spacing 100";
    Point checked = uniaxial(line).newPoint(50);
    Point unchecked = uniaxial(line + " -noMaxCrack").newPoint(50);
    walk(checked, 1, 0.01);
    walk(unchecked, 1, 0.01);
    assertThat(read(checked, "fiberStress"))
        .isCloseTo(
            mix(FIBERS).bridging().stress(read(checked, "maxCrackWidth")), within(5 * TABLE));
    assertThat(read(unchecked, "fiberStress"))
        .isCloseTo(mix(FIBERS).bridging().stress(read(unchecked, "crackWidth")), within(5 * TABLE));
  }

  @Test
  void aCrackUnloadsToItsResidualOpeningClosesAndReloadsToWhereItWas() {
    Point point = uniaxial(FIBERS + " -residualOpening 0.5").newPoint(100);
    walk(point, 10, 0.01);
    double stress = point.stress()[0];
    double residual = read(point, "crackWidth") / 2 / 100;
    walk(point, 3, residual);
    assertThat(point.stress()[0]).isCloseTo(0, within(1e-12));
    assertThat(read(point, "crackWidth")).isCloseTo(100 * residual, within(1e-12));
    walk(point, 3, -5e-5);
    assertThat(point.stress()[0]).isCloseTo(-5e-5 * mix(FIBERS).modulus(), within(1e-12));
    assertThat(read(point, "crackWidth")).isZero();
    walk(point, 7, 0.01);
    assertThat(point.stress()[0]).isCloseTo(stress, within(1e-12));
  }

  @Test
  void compressionUnloadsToKarsanAndJirsaAndCracksFromThere() {
    Point point = uniaxial(ROUND).newPoint(0);
    walk(point, 10, -0.0045);
    double permanent = -0.003 * (0.145 * 1.5 * 1.5 + 0.13 * 1.5);
    assertThat(stressAt(point, permanent)[0]).isCloseTo(0, within(1e-10));
    assertThat(stressAt(point, permanent + 1e-4)[0]).isCloseTo(3, within(1e-9));
  }

  @Test
  void yieldedBarsReverseWithKinematicHardening() {
    Point point = uniaxial("-fc 50 -bar 0.02 12 500 -hardening 0.01").newPoint(100);
    walk(point, 5, 0.0125);
    assertThat(read(point, "barStress")).isCloseTo(520, within(1e-9));
    walk(point, 5, 0.0075);
    assertThat(read(point, "barStress")).isCloseTo(-480, within(1e-9));
    walk(point, 5, 0.0025);
    assertThat(read(point, "barStress")).isCloseTo(-490, within(1e-9));
  }

  @Test
  void anElementThatWouldSnapBackIsWarnedOnceOfTheSafeSize() {
    Definition plain = uniaxial("-fc 35 -Ec 30000 -ft 3"); // 0.75 Ec / (15 ft) is 500 mm.
    assertThat(plain.newPoint(499).warnings()).isEmpty();
    Point first = plain.newPoint(2000);
    assertThat(first.warnings()).singleElement().asString().containsPattern("safe size is 50[01]");
    assertThat(plain.newPoint(3000).warnings()).isEmpty();
    assertThat(stressAt(first, 1.00001e-4)[0]).isCloseTo(3, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stable", "consistent", "secant"})
  void whatIsCalledLinearIsLinearAndLeavesNoMark(String tangent) {
    Definition definition = uniaxial(FIBERS + " -tangent " + tangent);
    Random random = new Random(3);
    Step step = new Step();
    Step probe = new Step();
    int promises = 0;
    for (int n = 0; n < 3000; n++) {
      step.strain[0] = random.nextGaussian() * 1e-5 * Math.pow(1.002, n);
      definition.update(step, 100);
      if (step.linearTo() > step.linearFrom()) {
        promises++;
        probe.strain[0] =
            step.linearFrom() + random.nextDouble() * (step.linearTo() - step.linearFrom());
        System.arraycopy(step.committed, 0, probe.committed, 0, definition.stateNames().size());
        definition.update(probe, 100);
        double line = step.stress[0] + step.tangent[0] * (probe.strain[0] - step.strain[0]);
        assertThat(probe.stress[0]).isCloseTo(line, within(1e-12));
        assertThat(probe.tangent[0]).isCloseTo(step.tangent[0], within(1e-9));
        assertThat(probe.trial).isEqualTo(step.committed);
      }
      System.arraycopy(step.trial, 0, step.committed, 0, definition.stateNames().size());
    }
    assertThat(promises > 1000).isEqualTo(!tangent.equals("secant"));
  }

  private static double workPerArea(String line, double length, double width) {
    Point point = uniaxial(line).newPoint(length);
    double work = 0;
    for (double strain = 1e-5; strain < width / length; strain *= 1.002) {
      work += walk(point, 1, strain);
    }
    return length * work;
  }
}
