package org.sfrc.verification.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sfrc.materials.reinforcement.BarBond;
import org.sfrc.verification.MixWords;
import org.sfrc.verification.member.WidthFromStrain.Gauge;

class WidthFromStrainTest {
  /** np is 0.2, and the bars' perimeter over the concrete's area 0.005 per mm. */
  private static final String TIE = "-fc 40 -Ec 20000 -ft 2 -bar 0.02 16 500";

  private static WidthFromStrain law(String fibers) {
    return new WidthFromStrain(
        MixWords.uniaxial(TIE, fibers).mix(), WidthFromStrain.linearBond(50));
  }

  @Test
  void equation17IsAsPrinted() {
    double expected = 50 * 0.005 * 0.04 / (8 * 1.5) + 0.5 / 20_000 + 1.2 / (0.4 * 20_000) * 1.5;
    assertThat(law("-table 0.4 1 5 0").strain(0.2, Gauge.CRACK)).isCloseTo(expected, within(1e-15));
  }

  @Test
  void equation13TakesAnyBondLaw() {
    WidthFromStrain constantBond =
        new WidthFromStrain(MixWords.uniaxial(TIE).mix(), new BarBond(4, 0.01, 1)::work);
    double work = 4 * (0.1 - 0.01 / 2);
    assertThat(constantBond.strain(0.2, Gauge.CRACK))
        .isCloseTo(0.005 * work / 2 + 3e-4, within(1e-15));
  }

  @Test
  void noStrainOpensACrackPastThePole() {
    WidthFromStrain law = law("-table 0.2 4 5 0");
    assertThat(law.pole()).isCloseTo(0.1, within(1e-12));
    assertThat(law.widths(0.1, Gauge.END)).hasSize(1).allMatch(w -> w > 0.099 && w < 0.1);
  }

  @Test
  void aStrainInTheDipBelowTheStartGivesTheWiderOfItsTwoWidths() {
    WidthFromStrain law = law("-table 0.01 1 5 1");
    double strain = law.strain(0.03, Gauge.CRACK);
    assertThat(strain).isLessThan(law.strain(0, Gauge.CRACK));
    assertThat(law.widths(strain, Gauge.CRACK).get(0)).isCloseTo(0.03, within(1e-9));
  }

  @Test
  void aHumpGivesEveryWidthAtWhichTheCurveRises() {
    List<Double> widths = law("-table 0.1 1.95 0.15 0").widths(0.002, Gauge.CRACK);
    assertThat(widths).hasSize(2);
    assertThat(widths.get(0)).isLessThan(0.1);
    assertThat(widths.get(1)).isCloseTo(Math.sqrt((0.002 - 3e-4) * 16 / 0.25), within(1e-9));
  }

  @Property(tries = 30, seed = "5")
  void theInverseGivesBackItsStrain(
      @ForAll @IntRange(min = 1, max = 20) int perMille,
      @ForAll @IntRange(min = 310, max = 2500) int microstrain,
      @ForAll Gauge gauge) {
    WidthFromStrain law = law("-lf 30 -df 0.38 -Vf " + perMille / 1e3);
    double width = law.widths(microstrain / 1e6, gauge).get(0);
    assertThat(1e6 * law.strain(width, gauge)).isCloseTo(microstrain, withinPercentage(1e-6));
  }
}
