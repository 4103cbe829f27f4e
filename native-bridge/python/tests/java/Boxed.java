import java.util.List;
import java.util.function.Consumer;
import org.sfrc.api.Description;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Options;
import org.sfrc.api.Quantity;
import org.sfrc.api.Response;
import org.sfrc.api.Shape;
import org.sfrc.api.Step;

/**
 * A linear solid with no plane-stress kind, which tells the tests what it has heard from its host.
 * Its tangent has 1000 on the diagonal, plus 10 i + j everywhere, so no two entries are alike.
 */
public class Boxed implements MaterialType {
  @Override
  public Description description() {
    return new Description(
        "Boxed",
        Kinematics.SOLID,
        "For tests",
        List.of(),
        List.of(
            new Response("extents", Quantity.LENGTH, "along x, y and z; none but -1 if unknown"),
            new Response("side", Quantity.LENGTH, "the length that the host gives"),
            new Response("way", Quantity.NUMBER, "the step's size, hops and the last strain")));
  }

  @Override
  public Material create(Options options) {
    return new InBox(null);
  }

  private record InBox(Shape shape) implements Material {
    @Override
    public List<String> stateNames() {
      return List.of("stepSize", "hops", "lastStrain");
    }

    @Override
    public void update(Step step) {
      for (int i = 0; i < 6; i++) {
        step.stress[i] = 0;
        for (int j = 0; j < 6; j++) {
          step.tangent[6 * i + j] = (i == j ? 1000 : 0) + 10 * i + j;
          step.stress[i] += step.tangent[6 * i + j] * step.strain[j];
        }
      }
      step.trial[0] = step.branch.stepSize;
      step.trial[1] = step.branch.hops;
      step.trial[2] = step.branch.lastStrain;
    }

    @Override
    public double[] response(String name, Step step) {
      return switch (name) {
        case "side" -> new double[] {step.length()};
        case "way" -> new double[] {step.trial[0], step.trial[1], step.trial[2]};
        default ->
            shape == null
                ? new double[] {-1, -1, -1}
                : new double[] {shape.width(1, 0, 0), shape.width(0, 1, 0), shape.width(0, 0, 1)};
      };
    }

    @Override
    public Material inElement(Shape other) {
      return new InBox(other);
    }

    @Override
    public void meetsBars(Consumer<String> warnings) {
      warnings.accept("I have met bars");
    }
  }
}
