import java.util.List;
import org.sfrc.api.Description;
import org.sfrc.api.Field;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Option;
import org.sfrc.api.Options;
import org.sfrc.api.Quantity;
import org.sfrc.api.Range;
import org.sfrc.api.Response;
import org.sfrc.api.Step;

/** A linear material with a modulus of 1000, which tells the tests how the bridge calls it. */
public class Probe implements MaterialType {
  private static final Option LIMIT =
      Option.of(
          "-limit", "cut the step past this strain", Field.of("e", Quantity.NUMBER, Range.ANY));
  private static final Option LINEAR = Option.of("-linear", "promise a line from -1 to 1");
  private static final Option STIR =
      Option.of("-stir", "make the JVM raise SIGSEGV at each update");
  private static final Option RECURSE =
      Option.of("-recurse", "overflow the stack past zero strain");

  private static final Option DRIFT =
      Option.of("-drift", "add 1 to the stress for each commit so far");

  private static int updates;
  private static volatile int[] nothing;

  private final String name;
  private final Kinematics kinematics;

  public Probe() {
    this("Probe", Kinematics.UNIAXIAL);
  }

  Probe(String name, Kinematics kinematics) {
    this.name = name;
    this.kinematics = kinematics;
  }

  /** In the plane, stress xx also takes 100 times strain yy, so the tangent is not symmetric. */
  public static class Plane extends Probe {
    public Plane() {
      super("Probe", Kinematics.PLANE_STRESS);
    }
  }

  /** So does a solid's. */
  public static class Solid extends Probe {
    public Solid() {
      super("Probe", Kinematics.SOLID);
    }
  }

  /** Has the name of one of the host's materials. */
  public static class Clashing extends Probe {
    public Clashing() {
      super("Elastic", Kinematics.UNIAXIAL);
    }
  }

  /** Has a name that the host uses, but not for a material. */
  public static class Namesake extends Probe {
    public Namesake() {
      super("Newton", Kinematics.UNIAXIAL);
    }
  }

  @Override
  public Description description() {
    return new Description(
        name,
        kinematics,
        "For \"tests\"",
        List.of(LIMIT, LINEAR, STIR, RECURSE, DRIFT),
        List.of(new Response("updates", Quantity.NUMBER, "so far, of all probes")));
  }

  @Override
  public Material create(Options options) {
    double limit = options.number(LIMIT, Double.MAX_VALUE);
    int size = kinematics.size();
    return new Material() {
      @Override
      public List<String> stateNames() {
        return options.has(DRIFT) ? List.of("commits") : List.of();
      }

      @Override
      public void update(Step step) {
        updates++;
        for (int i = 0; i < size; i++) {
          for (int j = 0; j < size; j++) {
            step.tangent[size * i + j] = i == j ? 1000 : 0;
          }
          step.stress[i] = 1000 * step.strain[i];
          if (Math.abs(step.strain[i]) > limit) {
            step.cut("the probe is past its limit");
          }
        }
        if (size > 1) {
          step.tangent[1] = 100;
          step.stress[0] += 100 * step.strain[1];
        }
        if (options.has(DRIFT)) {
          step.stress[0] += step.committed[0];
          step.trial[0] = step.committed[0] + 1;
        }
        if (options.has(LINEAR)) {
          step.linearBetween(-1, 1);
        }
        if (options.has(STIR)) {
          stir();
        }
        if (options.has(RECURSE) && step.strain[0] > 0) {
          step.stress[0] = recurse();
        }
      }

      @Override
      public double[] response(String response, Step step) {
        return new double[] {updates};
      }
    };
  }

  private static int stir() {
    System.gc();
    try {
      return nothing.length;
    } catch (NullPointerException expected) {
      return 0;
    }
  }

  private static int recurse() {
    return recurse() + 1;
  }
}
