package org.sfrc.materials.internal.plane;

import org.sfrc.api.Step;
import org.sfrc.materials.internal.numerics.MeasuredSlopes;
import org.sfrc.materials.internal.numerics.MeasuredSlopes.Probe;

/** Stiffens a tangent where the axes blend, whose slope no formula gives. */
final class BlendedSlopes {
  private final MeasuredSlopes slopes;

  BlendedSlopes(MeasuredSlopes slopes) {
    this.slopes = slopes;
  }

  /**
   * Raises each modulus in the axes of this direction to the measured slope, if that is steeper.
   */
  void raiseAll(Probe probe, Step step, double c, double s, double[] slope) {
    raise(probe, step, (1 + c) / 2, (1 - c) / 2, s, 1, slope);
    raise(probe, step, (1 - c) / 2, (1 + c) / 2, -s, 1, slope);
    raise(probe, step, -s / 2, s / 2, c, 2, slope);
  }

  /** The factor {@code dual} turns the unit strain, with its shear halved, into the unit stress. */
  private void raise(
      Probe probe, Step step, double xx, double yy, double xy, double dual, double[] slope) {
    slope[0] = xx;
    slope[1] = yy;
    slope[2] = xy;
    slopes.measure(probe, step, slope);
    double[] k = step.tangent;
    double lacking =
        xx * (slope[0] - k[0] * xx - k[1] * yy - k[2] * xy)
            + yy * (slope[1] - k[3] * xx - k[4] * yy - k[5] * xy)
            + xy * (slope[2] - k[6] * xx - k[7] * yy - k[8] * xy);
    if (lacking > 0) {
      double[] unit = slope;
      unit[0] = dual * xx;
      unit[1] = dual * yy;
      unit[2] = dual * xy / 2;
      for (int i = 0; i < 9; i++) {
        k[i] += lacking * unit[i / 3] * unit[i % 3];
      }
    }
  }
}
