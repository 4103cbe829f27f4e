package org.sfrc.materials.internal.solid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sfrc.materials.internal.axis.Axis;
import org.sfrc.materials.internal.axis.Concrete;
import org.sfrc.materials.internal.axis.Responses;

/** What recorders can ask of a solid's cracks. Where one is meant, it is the widest. */
final class CrackResponses {
  private CrackResponses() {}

  static double[] read(
      String name, Concrete concrete, Cracks cracks, Surroundings surroundings, Trial trial) {
    Trial.Openings open = trial.openings;
    int[] order =
        IntStream.range(0, 3)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> -cracks.width(trial, i))
                    .thenComparingDouble(i -> -open.cracks.values[i])
                    .thenComparingDouble(i -> -cracks.stressAcross(open, i)))
            .mapToInt(i -> i)
            .toArray();
    double[] normal = normal(open, order[0]);
    return switch (name) {
      case "crackWidths" -> Arrays.stream(order).mapToDouble(i -> cracks.width(trial, i)).toArray();
      case "crackNormals" ->
          Arrays.stream(order)
              .mapToObj(i -> normal(open, i))
              .flatMapToDouble(Arrays::stream)
              .toArray();
      case "crackNormal" -> normal;
      case "crackAngle" -> {
        // Adding zero turns a negative zero positive, so that a crack across y reads 90.
        double sin = 2 * normal[0] * normal[1] + 0.0;
        double cos = normal[0] * normal[0] - normal[1] * normal[1];
        yield new double[] {Math.toDegrees(Math.atan2(sin, cos)) / 2};
      }
      case "length" -> new double[] {trial.length};
      default -> {
        surroundings.find(trial, order[0]);
        Axis crack = unload(cracks, trial, order[0]);
        yield Responses.read(name, concrete, crack, trial.forces, open.band[order[0]]);
      }
    };
  }

  /** Takes a crack from its widest to where it is now. */
  private static Axis unload(Cracks cracks, Trial trial, int crack) {
    Axis axis = trial.openings.widest[crack];
    if (axis.width > 0 && axis.stress > 0) {
      axis.share = Math.min(1, cracks.stressAcross(trial.openings, crack) / axis.stress);
      axis.fiberStress *= axis.share;
    } else {
      axis.share = 0;
      axis.fiberStress = 0;
      axis.stiffening = 0;
    }
    axis.widthReached = axis.width;
    axis.width = cracks.width(trial, crack);
    return axis;
  }

  /** Returns the one of a crack's two normals whose largest component is positive. */
  private static double[] normal(Trial.Openings open, int crack) {
    double[] normal = Arrays.copyOfRange(open.cracks.axes, 3 * crack, 3 * crack + 3);
    double largest = Arrays.stream(normal).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    return Arrays.stream(normal).map(each -> Math.signum(largest) * each + 0.0).toArray();
  }
}
