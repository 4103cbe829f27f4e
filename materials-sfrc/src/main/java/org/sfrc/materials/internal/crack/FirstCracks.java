package org.sfrc.materials.internal.crack;

import static org.sfrc.materials.internal.numerics.Extremes.smaller;

import org.sfrc.materials.Mix;
import org.sfrc.materials.internal.numerics.StateLayout;
import org.sfrc.materials.slip.VecchioCollins;
import org.sfrc.materials.slip.VecchioLai;

/**
 * Our rule for interlock where no bars hold a crack. A smeared crack turns with the strain, but the
 * real one stays as it opened, and a strut that has turned must cross it. So its first direction is
 * remembered, and the strut is held to what interlock and friction carry there.
 */
public final class FirstCracks {
  /** Assumed: a crack has its direction for good once it is this wide, in mm, and can be seen. */
  public static final double SET_WIDTH = 0.05;

  /** Load both ways opens two families of cracks. */
  public static final int FAMILIES = 2;

  public final StrutLimit strut;
  private final VecchioLai interlock;
  private final int directionsAt;

  public FirstCracks(Mix mix, StateLayout layout) {
    interlock = new VecchioLai(mix.strength(), mix.aggregate());
    directionsAt = layout.declare("firstCos1", "firstSin1", "firstCos2", "firstSin2");
    strut = new StrutLimit(layout);
  }

  /** Finds the next step's limit, from a crack of this direction and the strut along it. */
  public void write(double cos, double sin, double width, double carried, double[] trial) {
    double limit = Double.POSITIVE_INFINITY;
    boolean known = false;
    for (int i = directionsAt; i < directionsAt + 2 * FAMILIES && width > 0; i += 2) {
      if (trial[i] == 0 && trial[i + 1] == 0) {
        if (!known && width >= SET_WIDTH) {
          trial[i] = cos;
          trial[i + 1] = sin;
        }
        break;
      }
      double along = cos * trial[i] + sin * trial[i + 1];
      double across = Math.abs(sin * trial[i] - cos * trial[i + 1]);
      known |= along >= 0; // Within 45 degrees.
      limit = smaller(limit, VecchioCollins.strut(interlock.maxShear(width), along, across));
    }
    strut.write(limit, carried, width, trial);
  }
}
