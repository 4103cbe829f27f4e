package org.sfrc.materials.internal.axis;

import static org.sfrc.materials.internal.numerics.Extremes.larger;
import static org.sfrc.materials.internal.numerics.Extremes.smaller;

/**
 * Our rules for stabilising the tangent of the plane and the solid, where Newton's iterates would
 * oscillate. Their hops are counted as in {@link org.sfrc.api.Branch#hops}.
 */
public final class Steadiness {
  /** Assumed: one hop is an ordinary overshoot, and this many are not. */
  public static final int HOPPING = 2;

  /**
   * Assumed: the stable modulus of a crack that closes from a residual opening, as a share of its
   * reloading slope.
   */
  private static final double CLOSING_SHARE = 0.5;

  /**
   * Assumed: from its third hop on, a point's moduli are at least this share of Ec, times the
   * square of the hops. So they grow until the hopping stops, whatever its cause.
   */
  private static final double HOP_SHARE = 3e-4;

  /** Assumed: likewise, the spring that holds a blend back, over the blend's own slope. */
  private static final double HOLD_SHARE = 0.03;

  /** Assumed: after so many hops the exact slope is leading the host round in a circle. */
  private static final int CIRCLING = 6;

  /** The kind of matrix where the exact slope is not wanted. */
  public final TangentKind kind;

  private final Concrete concrete;
  private final TangentKind asked;
  private final boolean adapts;

  public Steadiness(Concrete concrete) {
    this.concrete = concrete;
    asked = concrete.settings.tangent();
    adapts = asked == TangentKind.ADAPTIVE || asked == TangentKind.CONSISTENT;
    kind = adapts ? TangentKind.STABLE : asked;
  }

  /** Returns whether the host is to get the exact slope. */
  public boolean isExact(int hops) {
    return asked == TangentKind.CONSISTENT && hops < CIRCLING;
  }

  /** Returns whether a point that is left on its envelope is to get the slope of unloading. */
  public boolean mayUnload(int hops) {
    return asked == TangentKind.ADAPTIVE && hops < 0;
  }

  /** Returns the kind of modulus for one axis. */
  public TangentKind kindOf(Axis axis, int hops) {
    return mayUnload(hops) && !axis.gives() ? TangentKind.UNLOADING : kind;
  }

  /** Returns the least modulus after so many hops. */
  public double least(int hops) {
    return concrete.modulus * smaller(1, HOP_SHARE * unrest(hops));
  }

  /** Returns the stiffness that holds back a stress with no potential, over its slope. */
  public double holding(int hops) {
    return HOLD_SHARE * unrest(hops);
  }

  private double unrest(int hops) {
    double past = hops - HOPPING;
    return adapts && past > 0 ? past * past : 0;
  }

  /** Returns the modulus of a crack below its residual opening, over its reloading slope. */
  public double closing() {
    return kind == TangentKind.STABLE ? CLOSING_SHARE : 1;
  }

  /**
   * Raises a modulus where a soft one would make Newton's method hop across a stiff range, to and
   * fro. In a closing crack that range is the reloading line. After an iterate that has gone far it
   * is the elastic range, so the modulus is at least the chord to zero stress, times the share of
   * the strain that is new damage; in an ordinary step that share is small.
   */
  public double steadied(double modulus, Axis axis) {
    if (axis.stress == 0) {
      return larger(modulus, closing() * axis.unloadingSlope);
    }
    double fresh =
        axis.strain < 0 ? axis.flow : axis.strain - axis.history.reached(concrete.crackingStrain);
    return fresh > 0
        ? larger(modulus, Math.abs(axis.stress) * fresh / (axis.strain * axis.strain))
        : modulus;
  }
}
