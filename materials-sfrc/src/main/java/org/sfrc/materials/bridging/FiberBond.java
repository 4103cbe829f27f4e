package org.sfrc.materials.bridging;

/**
 * How a steel fibre holds in the matrix. Lee et al. (2016) give the symbols and no values, so every
 * default here is assumed: they are the literature's usual ones.
 *
 * @param friction tau_f, the frictional bond strength
 * @param frictionSlip s_f, the slip at which it is reached
 * @param frictionShare beta_f, the share of the crack's width that is slip of the shorter side
 * @param anchorage tau_eh, the hooks' equivalent bond strength; zero for straight fibres
 * @param anchorageSlip s_eh
 * @param anchorageShare beta_eh
 * @param hookLength of each hook: (lf - li) / 2
 */
public record FiberBond(
    double friction,
    double frictionSlip,
    double frictionShare,
    double anchorage,
    double anchorageSlip,
    double anchorageShare,
    double hookLength) {
  /** Default tau_f over sqrt(fc). */
  public static final double FRICTION_FACTOR = 0.396;

  /** Default s_f. */
  public static final double FRICTION_SLIP = 0.01;

  /** Default beta_f. */
  public static final double FRICTION_SHARE = 0.67;

  /** Default tau_eh over sqrt(fc). */
  public static final double ANCHORAGE_FACTOR = 0.429;

  /** Default s_eh. */
  public static final double ANCHORAGE_SLIP = 0.1;

  /** Default beta_eh. */
  public static final double ANCHORAGE_SHARE = 0.76;

  /** Returns the default hook length: 4 mm, or less in a short fibre so that li exceeds lf / 2. */
  public static double hookLength(double fiberLength) {
    return Math.min(4, fiberLength / 5);
  }
}
