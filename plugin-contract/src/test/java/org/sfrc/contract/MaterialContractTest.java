package org.sfrc.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.sfrc.api.Description;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Options;
import org.sfrc.api.Quantity;
import org.sfrc.api.Response;
import org.sfrc.api.Shape;
import org.sfrc.api.Step;

/** Each clause of the contract catches a material that breaks it. */
class MaterialContractTest {
  @Test
  void aTypeMissingFromTheServiceFileFails() {
    assertThatThrownBy(spring(step -> {})::isListedAsAService).hasMessageContaining("META-INF");
  }

  @Test
  void aNameUsedTwiceFails() {
    assertThatThrownBy(spring(step -> {})::namesEachOptionResponseAndStateEntryOnce)
        .hasMessageContaining("the name twin");
  }

  @Test
  void aWrongFirstTangentFails() {
    assertThatThrownBy(
            spring(step -> step.tangent[0] = 2)::startsWithAPositiveTangentThatPredictsItsStress)
        .hasMessageContaining("the first tangent");
  }

  @Test
  void historyKeptInAFieldFails() {
    double[] peak = {0};
    MaterialContract contract =
        spring(step -> step.stress[0] = peak[0] = Math.max(peak[0], step.strain[0]));
    assertThatThrownBy(contract::dependsOnlyOnTheCommittedStateAndTheStrain)
        .hasMessageContaining("keep history in the state");
  }

  @Test
  void anAnswerThatDependsOnTheThreadFails() {
    Thread home = Thread.currentThread();
    MaterialContract contract =
        spring(step -> step.stress[0] += Thread.currentThread().equals(home) ? 0 : 1);
    assertThatThrownBy(contract::mayBeSharedByThreads).hasMessageContaining("mutable field");
  }

  @Test
  void writingTheCommittedStateFails() {
    assertThatThrownBy(spring(step -> step.committed[0]++)::answersOrCutsTheStepAtAnyStrain)
        .hasMessageContaining("wrote the committed state");
  }

  @Test
  void nanAtALargeStrainFails() {
    MaterialContract contract = spring(step -> step.stress[0] = Math.asin(step.strain[0]));
    assertThatThrownBy(contract::answersOrCutsTheStepAtAnyStrain).hasMessageContaining("NaN");
  }

  @Test
  void anExceptionFailsWithItsStackTrace() {
    MaterialContract contract = spring(step -> step.stress[(int) Math.abs(step.strain[0])] = 0);
    assertThatThrownBy(contract::answersOrCutsTheStepAtAnyStrain)
        .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
  }

  @Test
  void cuttingEveryStepFails() {
    assertThatThrownBy(spring(step -> step.cut("no"))::dependsOnlyOnTheCommittedStateAndTheStrain)
        .hasMessageContaining("was cut: no");
  }

  @Test
  void aResponseThatChangesItsSizeFails() {
    assertThatThrownBy(spring(step -> {})::givesEachResponseAsFiniteNumbersOfOneCount)
        .hasMessageContaining("count of numbers in ragged");
  }

  @Test
  void aFalsePromiseOfLinearityFails() {
    MaterialContract contract =
        spring(
            step -> {
              step.stress[0] = Math.min(step.stress[0], 0.001);
              step.linearBetween(-1, 1);
            });
    assertThatThrownBy(contract::isLinearWhereverItPromisesToBe)
        .hasMessageContaining("stress within linearBetween");
  }

  @Test
  void aStiffnessThatFollowsTheElementFails() {
    assertThatThrownBy(of(new Sheet(1))::startsTheSameInAnyElement)
        .hasMessageContaining("tangent at rest in an element");
  }

  @Test
  void aSolidThatDividesByTheDepthOfAFlatElementFails() {
    assertThatThrownBy(of(new Block(1))::aSolidFollowsItsHistoriesInAnyElement)
        .hasMessageContaining("NaN");
  }

  private static MaterialContract spring(Consumer<Step> fault) {
    return of(new FaultySpring(fault));
  }

  private static MaterialContract of(MaterialType type) {
    return new MaterialContract() {
      @Override
      protected MaterialType type() {
        return type;
      }

      @Override
      protected String options() {
        return "";
      }
    };
  }

  private interface Stateless extends MaterialType, Material {
    @Override
    default Material create(Options options) {
      return this;
    }

    @Override
    default List<String> stateNames() {
      return List.of();
    }
  }

  /** A plane material that is as stiff as its element is wide. */
  private record Sheet(double modulus) implements Stateless {
    @Override
    public Description description() {
      return new Description("Sheet", Kinematics.PLANE_STRESS, "", List.of(), List.of());
    }

    @Override
    public void update(Step step) {
      step.tangent[0] = modulus;
    }

    @Override
    public Material inElement(Shape shape) {
      return new Sheet(shape.width(1, 0));
    }
  }

  /** A solid whose stress is its strain over its element's depth. */
  private record Block(double depth) implements Stateless {
    @Override
    public Description description() {
      return new Description("Block", Kinematics.SOLID, "", List.of(), List.of());
    }

    @Override
    public void update(Step step) {
      step.stress[2] = step.strain[2] / depth;
    }

    @Override
    public Material inElement(Shape shape) {
      return new Block(shape.width(0, 0, 1));
    }
  }

  /** A unit spring with a fault in its update, a state name used twice and a ragged response. */
  private record FaultySpring(Consumer<Step> fault) implements MaterialType, Material {
    @Override
    public Description description() {
      Response ragged = new Response("ragged", Quantity.NUMBER, "");
      return new Description("Spring", Kinematics.UNIAXIAL, "", List.of(), List.of(ragged));
    }

    @Override
    public Material create(Options options) {
      return this;
    }

    @Override
    public List<String> stateNames() {
      return List.of("twin", "twin");
    }

    @Override
    public void update(Step step) {
      step.stress[0] = step.strain[0];
      step.tangent[0] = 1;
      fault.accept(step);
    }

    @Override
    public double[] response(String name, Step step) {
      return new double[step.strain[0] > 0 ? 2 : 1];
    }
  }
}
