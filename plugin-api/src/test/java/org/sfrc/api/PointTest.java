package org.sfrc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class PointTest {
  /** Its stress is the largest strain so far, and it misbehaves at some strains. */
  private static final class Ratchet implements MaterialType, Material {
    @Override
    public Description description() {
      return new Description(
          "Ratchet",
          Kinematics.UNIAXIAL,
          "",
          List.of(),
          List.of(new Response("length", Quantity.LENGTH, "")));
    }

    @Override
    public Material create(Options options) {
      return this;
    }

    @Override
    public List<String> stateNames() {
      return List.of("largest");
    }

    @Override
    public void update(Step step) {
      step.trial[0] = Math.max(step.committed[0], step.strain[0]);
      step.stress[0] = step.trial[0];
      step.tangent[0] = step.strain[0] == 13 ? Double.NaN : step.strain[0];
      if (step.strain[0] == 12) {
        step.warn("look out");
      }
      step.warn("hello");
      if (step.strain[0] == 14) {
        throw new StackOverflowError("too deep");
      }
    }

    @Override
    public double[] response(String name, Step step) {
      return new double[] {step.length() + 1000};
    }
  }

  private final Definition definition = Definition.of(new Ratchet(), List.of());

  @Test
  void revertRestoresTheCommitAndADiscardedTrialLeavesNoTrace() {
    Point point = definition.newPoint(0);
    point.trial(2);
    point.commit();
    point.trial(5);
    point.revert();
    assertThat(List.of(point.strain(), point.stress(), point.tangent(), point.state()))
        .containsOnly(new double[] {2});
    point.trial(1);
    assertThat(point.stress()).containsExactly(2);
  }

  @Test
  void copiesShareNoState() {
    Point point = definition.newPoint(0);
    point.trial(2);
    point.commit();
    Point copy = point.copy();
    point.trial(9);
    point.commit();
    copy.trial(1);
    assertThat(copy.stress()).containsExactly(2);
  }

  @Test
  void aFaultBecomesACutStepThatSaysWhy() {
    Point point = definition.newPoint(0);
    assertThat(point.trial(13)).isFalse();
    assertThat(point.cutReason()).contains("Ratchet", "NaN");
    assertThat(point.trial(14)).isFalse();
    assertThat(point.cutReason()).contains("too deep");
    assertThat(point.trial(Double.NaN)).isFalse();
    assertThat(point.state()).containsExactly(0);
    assertThat(point.trial(1)).isTrue();
    assertThat(point.cutReason()).isNull();
  }

  @Test
  void aWarningIsHeardOnce() {
    Point first = definition.newPoint(0);
    first.trial(1);
    assertThat(first.warnings()).containsExactly("hello");
    assertThat(definition.newPoint(0).warnings()).isEmpty();
  }

  @Test
  void anOldWarningHidesNoNewOneOfTheSameUpdate() {
    Point point = definition.newPoint(0);
    point.trial(12);
    assertThat(point.warnings()).containsExactly("hello", "look out");
  }

  @Test
  void theMaterialWorksInMillimetersAndTheUserInTheirOwnUnits() {
    Point point = Definition.of(new Ratchet(), List.of("-units", "kN-m")).newPoint(2);
    point.trial(3);
    assertThat(point.stress()[0]).isEqualTo(3000);
    assertThat(point.response("length")).containsExactly(3);
    assertThatThrownBy(() -> point.response("colour"))
        .hasMessageContaining("stress, strain, tangent, length");
  }
}
