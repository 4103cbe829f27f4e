package org.sfrc.materials.slip;

/**
 * The shear that a crack can carry: Vecchio and Collins (1986), read second-hand. Their term in the
 * square of the pressure is left out.
 */
public final class VecchioCollins {
  private static final double COHESION = 0.18;
  private static final double FRICTION = 1.64;

  private VecchioCollins() {}

  /** Returns it under this pressure, given v_cmax for the crack's width. */
  public static double shear(double maxShear, double pressure) {
    return COHESION * maxShear + FRICTION * pressure;
  }

  /**
   * Returns the largest stress of a strut that crosses the crack, which may be infinite.
   *
   * @param cos of twice the angle between them
   * @param sin of the same, not negative
   */
  public static double strut(double maxShear, double cos, double sin) {
    return loadFactor(maxShear, 0.5 * sin, 0.5 * (1 - cos));
  }

  /** Returns the multiple of this shear and pressure at which the crack slides: maybe infinite. */
  public static double loadFactor(double maxShear, double shear, double pressure) {
    double unresisted = shear - shear(0, pressure);
    return unresisted > 0 ? shear(maxShear, 0) / unresisted : Double.POSITIVE_INFINITY;
  }
}
