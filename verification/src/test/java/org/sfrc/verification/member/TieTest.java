package org.sfrc.verification.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfrc.materials.Mix;
import org.sfrc.verification.MixWords;

class TieTest {
  private static final String PLAIN = "-fc 49 -Ec 30000 -ft 2.5 -bar 0.02 16 500";
  private static final String FIBERS = PLAIN + " -Vf 0.005 -lf 30 -df 0.5";

  private static Mix mix(String words) {
    return MixWords.uniaxial(words).mix();
  }

  private static Tie.Section middle(Tie.State state) {
    return state.sections().get(state.sections().size() - 1);
  }

  /** Sunaga's Eq. 9 is the first integral of Lee's Eq. 4 when there are no fibres. */
  @ParameterizedTest
  @ValueSource(doubles = {0.0003, 0.001, 0.0018})
  void theStatesKeepTheFirstIntegralOfTheSlipEquation(double strain) {
    Tie.State state = new Tie(mix(PLAIN)).pullTo(strain);
    double np = 0.02 * 200_000 / 30_000;
    double atCrack = state.atCrack().barStress() / 200_000;
    double midway = middle(state).barStress() / 200_000;
    double slip = state.crackWidth() / 2;
    double bondWork = 2.57 * 7 * Math.pow(slip / 1.5, 0.3) * slip / 1.3;
    assertThat(
            (1 + np) / 2 * (atCrack * atCrack - midway * midway)
                - np * atCrack * (atCrack - midway))
        .isCloseTo(4 / (16 * 200_000.0) * bondWork, withinPercentage(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, FIBERS})
  void cracksStartFourThirdsOfATransferLengthApartAndHalveBeforeTheMatrixExceedsItsStrength(
      String words) {
    Tie tie = new Tie(mix(words));
    assertThat(tie.pullTo(1.01 * tie.crackingStrain()).spacing())
        .isEqualTo(4 * tie.transferLength() / 3);
    for (int i = 1; i <= 12; i++) {
      assertThat(middle(tie.pullTo(i * 2e-4)).matrixStress()).isBetween(0.0, 2.5);
    }
    assertThat(tie.pullTo(0.0025).spacing()).isEqualTo(2 * tie.transferLength() / 3);
  }

  @Test
  void theLoadIsThatOfTheMeanBarPlusStiffeningPlusFibers() {
    Mix mix = mix(FIBERS);
    Tie.State state = new Tie(mix).pullTo(0.001);
    assertThat(state.stress())
        .isCloseTo(
            0.02 * 200 + state.stiffening() + mix.bridging().stress(state.crackWidth()),
            withinPercentage(0.1));
  }

  @Test
  void theFibersShareIntegratesToTheFactorOfLee2016() {
    Tie.State state = new Tie(mix(FIBERS)).pullTo(0.0005);
    List<Tie.Section> sections = state.sections();
    double area = 0;
    for (int i = 1; i < sections.size(); i++) {
      area +=
          (sections.get(i).fiberStress() + sections.get(i - 1).fiberStress())
              * (sections.get(i).x() - sections.get(i - 1).x());
    }
    assertThat(area / state.atCrack().fiberStress()).isCloseTo(2 / 5.5 * 30, withinPercentage(2));
  }

  @Test
  void pastYieldTheTieCarriesTheYieldLoadPlusTheFibers() {
    Mix mix = mix(FIBERS);
    Tie.State state = new Tie(mix).pullTo(0.01);
    assertThat(state.stress())
        .isCloseTo(0.02 * 500 + mix.bridging().stress(state.crackWidth()), within(1e-9));
    assertThat(new Tie(mix(FIBERS + " -hardening 1e-5")).pullTo(0.01).stress())
        .isCloseTo(state.stress(), withinPercentage(1));
  }

  @Test
  void bondFallsAsTheBarContractsAfterYield() {
    Tie.Section crack = new Tie(mix(PLAIN + " -hardening 0.01")).pullTo(0.02).atCrack();
    double pastYield = (crack.barStress() - 500) / 2000;
    assertThat(pastYield).isGreaterThan(0.02);
    assertThat(crack.bond())
        .isCloseTo(
            2.57 * 7 * Math.pow(crack.slip() / 1.5, 0.3) * Math.exp(-10 * pastYield),
            withinPercentage(1e-6));
  }
}
