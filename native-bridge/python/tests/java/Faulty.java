import java.util.List;
import org.sfrc.api.*;

/** Plugins with one fault each. Up to a strain of 0.001, all are linear with a modulus of 1000. */
public abstract class Faulty implements MaterialType, Material {
  String name() {
    return getClass().getSimpleName();
  }

  void strike(Step step) {}

  @Override
  public Description description() {
    return new Description(name(), Kinematics.UNIAXIAL, "for tests", List.of(), List.of());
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
    step.trial[0] = step.strain[0];
    step.stress[0] = 1000 * step.strain[0];
    step.tangent[0] = 1000;
    if (step.strain[0] > 0.001) {
      strike(step);
    }
  }

  public static class Throws extends Faulty {
    @Override
    void strike(Step step) {
      throw new IllegalStateException("the bar snapped");
    }
  }

  public static class Recurses extends Faulty {
    @Override
    void strike(Step step) {
      strike(step);
    }
  }

  public static class GivesNaN extends Faulty {
    @Override
    void strike(Step step) {
      step.stress[0] = Double.NaN;
    }
  }

  public static class Unbuildable extends Faulty {
    @Override
    public Material create(Options options) {
      throw new ArithmeticException("no such steel");
    }
  }

  public static class Clashes extends Faulty {
    @Override
    String name() {
      return "SFRC";
    }
  }

  public static class TooNew extends Faulty {
    @Override
    public int requiredApiVersion() {
      return API_VERSION + 1;
    }
  }
}
