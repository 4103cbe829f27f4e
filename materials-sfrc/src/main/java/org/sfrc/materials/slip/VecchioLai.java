package org.sfrc.materials.slip;

import org.sfrc.materials.curve.Power;

/** Aggregate interlock: Vecchio and Lai's law, as Lee et al. (2016) give it in Eq. 24 and 25. */
public final class VecchioLai {
  /** Assumed: cube strength over cylinder strength. */
  private static final double CUBE_FACTOR = 1.2;

  private static final Power FIRST_POWER = new Power(-0.8);
  private static final Power SECOND_POWER = new Power(-0.707);

  private final double rootStrength;
  private final double cubeStrength;
  private final double smoothing;

  /** Makes the law for this cylinder strength and largest aggregate. */
  public VecchioLai(double strength, double aggregate) {
    rootStrength = Math.sqrt(strength);
    cubeStrength = CUBE_FACTOR * strength;
    smoothing = 24 / (aggregate + 16);
  }

  /** Returns v_cmax. The paper misplaces the bracket. */
  public double maxShear(double width) {
    return rootStrength / (0.31 + smoothing * width);
  }

  /** Returns delta_2, the slip at half of v_cmax: Eq. 25, with its second term floored at zero. */
  public double referenceSlip(double width, double maxShear) {
    double stiffness =
        1.8 * FIRST_POWER.of(width)
            + Math.max(0, 0.234 * SECOND_POWER.of(width) - 0.20) * cubeStrength;
    return (0.5 * maxShear + cubeStrength / 30) / stiffness;
  }

  /** Returns v_ci, signed like the slip: Eq. 24 inverted, so that it has no pole. */
  public static double shear(double slip, double maxShear, double referenceSlip) {
    return maxShear * slip * Math.abs(slip) / (referenceSlip * referenceSlip + slip * slip);
  }
}
