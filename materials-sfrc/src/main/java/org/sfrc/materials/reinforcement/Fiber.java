package org.sfrc.materials.reinforcement;

/**
 * The fibres of a mix.
 *
 * @param volumeFraction Vf, as a fraction
 * @param length lf
 * @param diameter df
 * @param hooked whether the ends are hooked
 * @param strength ffu; infinite if fibres never break
 * @param orientationFactor alpha_f, 0.5 in bulk
 */
public record Fiber(
    double volumeFraction,
    double length,
    double diameter,
    boolean hooked,
    double strength,
    double orientationFactor) {
  /** Plain concrete, or fibres whose size is not known. */
  public static final Fiber NONE = new Fiber(0, 0, 1, false, Double.POSITIVE_INFINITY, 0.5);

  /** Returns lf / df. */
  public double aspectRatio() {
    return length / diameter;
  }

  /** Returns alpha_avg, mean stress over stress at the crack: Lee et al. (2016) Eq. 14. */
  public double meanStressShare(double crackSpacing) {
    double reach = 2 / 5.5 * length;
    return reach < crackSpacing ? reach / crackSpacing : 1;
  }

  /** Returns the reinforcing index Vf lf / df. */
  public double index() {
    return volumeFraction * aspectRatio();
  }
}
