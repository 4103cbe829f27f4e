import java.util.List;
import java.util.function.Consumer;
import org.sfrc.api.Body;
import org.sfrc.api.Description;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Options;
import org.sfrc.api.Property;
import org.sfrc.api.Quantity;
import org.sfrc.api.Response;
import org.sfrc.api.Shape;
import org.sfrc.api.Step;

/** A linear plane-stress material that tells the tests what it has heard of its elements. */
public class Shaped implements MaterialType {
  private static int shapes;

  @Override
  public Description description() {
    return new Description(
        "Shaped",
        Kinematics.PLANE_STRESS,
        "For tests",
        List.of(),
        List.of(
            new Response("band", Quantity.NUMBER, "in mm, along the major strain; -1 if unknown"),
            new Response("shapes", Quantity.NUMBER, "heard of so far")));
  }

  @Override
  public Material create(Options options) {
    return new InElement(null);
  }

  private record InElement(Shape shape) implements Material {
    @Override
    public List<String> stateNames() {
      return List.of();
    }

    @Override
    public void update(Step step) {
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          step.tangent[3 * i + j] = i != j ? 0 : i < 2 ? 1000 : 500;
        }
        step.stress[i] = step.tangent[4 * i] * step.strain[i];
      }
    }

    @Override
    public double[] response(String name, Step step) {
      if (name.equals("shapes")) {
        return new double[] {shapes};
      }
      double angle = Math.atan2(step.strain[2], step.strain[0] - step.strain[1]) / 2;
      return new double[] {shape == null ? -1 : shape.width(Math.cos(angle), Math.sin(angle))};
    }

    @Override
    public Material inElement(Shape other) {
      shapes++;
      return new InElement(other);
    }

    @Override
    public List<Property> properties() {
      return List.of(
          new Property("Ec", Quantity.STRESS, 900), new Property("rhoX", Quantity.NUMBER, 0.01));
    }

    @Override
    public Material inBody(Body body, int cell, int layer, Consumer<String> warnings) {
      for (Body.Bar bar : body.bars()) {
        if (bar.bends()) {
          double thickness = body.cells().get(cell).layup().layers().get(layer).thickness();
          warnings.accept(thickness + " thick, by " + bar.area() + " up to " + bar.to().x());
        }
      }
      return this;
    }

    @Override
    public void meetsBars(Consumer<String> warnings) {
      warnings.accept("I have met bars");
    }
  }
}
