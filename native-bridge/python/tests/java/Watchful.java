import java.util.List;
import org.sfrc.api.Description;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Option;
import org.sfrc.api.Options;
import org.sfrc.api.Quantity;
import org.sfrc.api.Response;
import org.sfrc.api.Stations;
import org.sfrc.api.Step;

/** A linear uniaxial material that keeps in its state what it is shown between steps. */
public class Watchful implements MaterialType {
  private static final Option STRAY = Option.of("-stray", "write to a point that is not there");
  private static final Stations.Rule NOTES = stations -> () -> note(stations);
  private static final Stations.Rule STRAYS = stations -> () -> stations.markSoftening(1 << 20);

  @Override
  public Description description() {
    return new Description(
        "Watchful",
        Kinematics.UNIAXIAL,
        "For tests",
        List.of(STRAY),
        List.of(
            new Response("notes", Quantity.NUMBER, "reviews, length, y, last change of stress")));
  }

  @Override
  public Material create(Options options) {
    return new Linear(options.has(STRAY) ? STRAYS : NOTES);
  }

  private static void note(Stations stations) {
    Step step = new Step();
    for (int number = 0; number < stations.all().size(); number++) {
      int point = stations.firstPoint(number);
      for (List<Stations.Part> section : stations.all().get(number).sections()) {
        for (Stations.Part part : section) {
          stations.read(number, point, step);
          step.trial[0]++;
          step.trial[1] = step.length();
          step.trial[2] = part.y();
          step.trial[3] = stations.stress(point, 0, false) - stations.stress(point, 0, true);
          stations.write(point++, step.trial);
        }
      }
    }
  }

  private record Linear(Stations.Rule betweenSteps) implements Material {
    @Override
    public List<String> stateNames() {
      return List.of("reviews", "length", "y", "change");
    }

    @Override
    public void update(Step step) {
      step.tangent[0] = 1000;
      step.stress[0] = 1000 * step.strain[0];
    }

    @Override
    public double[] response(String name, Step step) {
      return java.util.Arrays.copyOf(step.trial, 4);
    }
  }
}
