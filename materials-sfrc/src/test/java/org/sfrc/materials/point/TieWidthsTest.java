package org.sfrc.materials.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sfrc.materials.Mixes.plane;
import static org.sfrc.materials.Mixes.read;
import static org.sfrc.materials.Mixes.solid;
import static org.sfrc.materials.Mixes.uniaxial;
import static org.sfrc.materials.Mixes.walk;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfrc.api.Definition;
import org.sfrc.api.Point;

/** The three widths and the spacing of a tie, under a given load. */
class TieWidthsTest {
  private static final String LAW = "-fc 38 -Ec 30000 -nu 0 -table 0.05 1 3 1 9 0";

  /** Returns the point at the least strain that carries this stress. */
  private static Point loaded(Definition material, double stress) {
    Point point = material.newPoint(1000);
    double[] strain = new double[point.strain().length];
    for (double step = 2e-5; step > 1e-12; step /= 2) {
      do {
        point.commit();
        strain[0] += step;
      } while (point.trial(strain) && point.stress()[0] < stress && strain[0] < 1);
      strain[0] -= step;
      point.revert();
    }
    walk(point, 1, strain);
    return point;
  }

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  /** fctm = 0.3 x 30^(2/3), and the bars' stress is (6 - 1) / 0.015. */
  @ParameterizedTest
  @ValueSource(doubles = {30, 50})
  void theModelCodeWidthIsItsFormulaInEveryMaterial(double cover) {
    double released = 0.3 * Math.cbrt(900) - 1;
    double slip = cover + released / (1.8 * (released + 1)) * 16 / (4 * 0.015);
    double width = 2 * slip * (5 / 0.015 - 0.6 * released * 1.1 / 0.015) / 200_000;
    String line = LAW + (cover == 30 ? "" : " -cover " + cover) + " -bar 0.015 16 500";
    for (Definition tie : List.of(uniaxial(line), plane(line + " 0"), solid(line + " 0"))) {
      assertThat(read(loaded(tie, 6), "modelCodeWidth")).isCloseTo(width, withinPercentage(0.1));
    }
  }

  @Test
  void lightBarsThatAllButRunAlongACrackLeaveItsModelCodeWidthAlone() {
    String tie = LAW + " -bar 0.015 16 500 0";
    assertThat(read(loaded(plane(tie + " -bar 0.001 8 500 89.99"), 7), "modelCodeWidth"))
        .isCloseTo(read(loaded(plane(tie), 7), "modelCodeWidth"), withinPercentage(0.1));
  }

  @Test
  void withNoBarsTheModelCodeWidthIsTheCracksOwn() {
    Point point = uniaxial(LAW).newPoint(100);
    walk(point, 1, 0.004);
    assertThat(read(point, "modelCodeWidth")).isPositive().isEqualTo(read(point, "crackWidth"));
  }

  @Test
  void aTestedLawShortensTheBondTermByWhatItCarriesWhetherItsFibersAreNamedOrNot() {
    String tie = " -ft 3 -bar 0.02 16 500";
    double cover = 2 * (15 + 0.1 * 8 * Math.sqrt(Math.PI / 0.02));
    Point law = loaded(uniaxial(LAW + tie), 7);
    Point named = loaded(uniaxial(LAW + tie + " -dosage 30 -lf 60 -df 0.75"), 7);
    assertThat(read(law, "crackSpacing")).isCloseTo(cover + 80 * 2 / 3.0, withinPercentage(1e-6));
    for (String response : List.of("crackWidth", "maxCrackWidth", "modelCodeWidth")) {
      assertThat(read(named, response)).isCloseTo(read(law, response), withinPercentage(1e-4));
    }
  }

  @Test
  void steelFibersThatCarryLessSpaceCracksAsFewerWould() {
    String tie = "-fc 40 -lf 50 -df 0.62 -bar 0.02 16 500 -Vf ";
    double half = read(uniaxial(tie + 0.005).newPoint(0), "crackSpacing");
    assertThat(read(uniaxial(tie + "0.01 -bridgingScale 0.5").newPoint(0), "crackSpacing"))
        .isCloseTo(half, withinPercentage(1e-6));
    assertThat(read(uniaxial(tie + "0.005 -fiber straight").newPoint(0), "crackSpacing"))
        .isGreaterThan(1.1 * half);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void atEqualLoadMoreOrStrongerFibersNeverWidenTheMeanOrTheCodesWidth(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double ratio = random.nextDouble(0.008, 0.03);
    String tie =
        "-fc %s -bar %s %s 500".formatted(random.nextInt(25, 70), ratio, random.nextInt(10, 25));
    String size = " -lf %s -df %s".formatted(random.nextInt(30, 60), random.nextDouble(0.5, 0.9));
    List<DoubleFunction<String>> families =
        List.of(
            amount -> size + " -Vf " + 0.015 * amount,
            amount -> size + " -Vf 0.008 -bridgingScale " + (0.2 + amount),
            amount -> " -fR %s %s".formatted(0.1 + 5 * amount, 0.1 + 4 * amount),
            amount -> " -bridging pullout -pullout pp -Vf " + 0.02 * amount);
    double stress = ratio * random.nextDouble(200, 480);
    double mean = Double.POSITIVE_INFINITY;
    double code = Double.POSITIVE_INFINITY;
    for (double amount : new double[] {0, 0.05, 0.1, 0.2, 0.4, 0.7, 1}) {
      Point point =
          loaded(uniaxial(tie + " -Ec 30000" + families.get(seed % 4).apply(amount)), stress);
      assertThat(read(point, "crackWidth"))
          .as("mean, at " + amount)
          .isLessThanOrEqualTo(mean)
          .isLessThanOrEqualTo(read(point, "maxCrackWidth"));
      assertThat(read(point, "modelCodeWidth")).as("code, at " + amount).isLessThanOrEqualTo(code);
      mean = read(point, "crackWidth");
      code = read(point, "modelCodeWidth");
    }
  }
}
