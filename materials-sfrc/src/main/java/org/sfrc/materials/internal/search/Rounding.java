package org.sfrc.materials.internal.search;

import java.util.Arrays;
import org.sfrc.materials.internal.bars.FoundBar;
import org.sfrc.materials.internal.geometry.Vec;
import org.sfrc.materials.reinforcement.BarLayer;

/** Rounds what is found, so that places which are alike share one material. */
final class Rounding {
  /** A distance plus so many mm is rounded to a power of this step. */
  private static final double OFFSET = 40;

  private static final double STEP = 1.1;

  /** Those powers less the offset, up to a kilometre. */
  private static final double[] DISTANCES = new double[108];

  static {
    Arrays.setAll(DISTANCES, power -> OFFSET * (Math.pow(STEP, power) - 1));
  }

  private Rounding() {}

  static double distance(double exact) {
    int at = Arrays.binarySearch(DISTANCES, exact);
    int above = Math.min(at < 0 ? -at - 1 : at, DISTANCES.length - 1);
    int below = Math.max(0, above - 1);
    return DISTANCES[2 * exact < DISTANCES[below] + DISTANCES[above] ? below : above];
  }

  /** Returns a positive number to three digits. */
  static double digits(double value) {
    if (!(value > 1e-100 && value < 1e100)) {
      return value;
    }
    double up = 1;
    double down = 1;
    while (value * up < 100) {
      up *= 10;
    }
    while (value >= 1000 * down) {
      down *= 10;
    }
    return Math.rint(value * up / down * (1 + 1e-9)) * down / up;
  }

  /** Returns bars along x. */
  static BarLayer layer(double ratio, double diameter, double yield) {
    return new BarLayer(digits(ratio), digits(diameter), digits(yield), 0, false);
  }

  /** Returns these bars along a direction, to whole degrees in a material with these axes. */
  static FoundBar turned(FoundBar bars, Vec along, Vec x, Vec y) {
    Vec own = new Vec(along.dot(x), along.dot(y), along.dot(x.cross(y)));
    own = own.get(own.mainAxis()) < 0 ? own.times(-1) : own;
    double elevation = degrees(own.z(), Math.sqrt(own.x() * own.x() + own.y() * own.y()));
    double angle = elevation == 90 ? 0 : degrees(own.y(), own.x());
    BarLayer was = bars.layer();
    BarLayer layer =
        new BarLayer(was.ratio(), was.diameter(), was.yieldStress(), angle, false, elevation);
    return new FoundBar(
        layer, bars.modulus(), bars.cover(), bars.share(), bars.beyond(), bars.inPlaneSection());
  }

  private static double degrees(double rise, double run) {
    return rise == 0 ? 0 : run == 0 ? 90 : Math.rint(Math.toDegrees(Math.atan2(rise, run))) + 0.0;
  }
}
