package org.sfrc.verification.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sfrc.api.Definition;
import org.sfrc.api.Description;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Options;
import org.sfrc.api.Point;
import org.sfrc.api.Step;
import org.sfrc.verification.AnalysisException;
import org.sfrc.verification.point.Loading.Imposed;

class DriverTest {
  /** A spring of modulus 1000 that takes only small steps, and none past a strain of 0.05. */
  private static final class Timid implements MaterialType, Material {
    @Override
    public Description description() {
      return new Description("Timid", Kinematics.UNIAXIAL, "", List.of(), List.of());
    }

    @Override
    public Material create(Options options) {
      return this;
    }

    @Override
    public List<String> stateNames() {
      return List.of("strain");
    }

    @Override
    public void update(Step step) {
      if (Math.abs(step.strain[0] - step.committed[0]) > 0.001 || step.strain[0] > 0.05) {
        step.cut("too far");
      }
      step.trial[0] = step.strain[0];
      step.stress[0] = 1000 * step.strain[0];
      step.tangent[0] = 1000;
    }
  }

  private final Point point = Definition.of(new Timid(), List.of()).newPoint(0);
  private final Driver driver = new Driver(point);

  @Test
  void stepsAreHalvedUntilTheMaterialTakesThem() {
    driver.moveTo(Loading.ofStrain(0.03));
    assertThat(point.stress()[0]).isCloseTo(30, within(1e-12));
    driver.moveTo(new Loading(List.of(Imposed.component(0, 1, true, -20))));
    assertThat(point.strain()[0]).isCloseTo(-0.02, within(1e-10));
  }

  @Test
  void theMaterialsReasonIsGivenWhenNoStepIsSmallEnough() {
    assertThatThrownBy(() -> driver.moveTo(Loading.ofStrain(0.06)))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("too far");
    assertThat(point.strain()[0]).isCloseTo(0.05, within(1e-5));
  }
}
