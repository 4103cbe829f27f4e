package org.sfrc.materials.internal.axis;

import static org.sfrc.materials.internal.numerics.Extremes.larger;
import static org.sfrc.materials.internal.numerics.Extremes.smaller;

/**
 * Our rules for stiffening a matrix where Newton's method would hop to and fro. Hops are counted as
 * in {@link org.sfrc.api.Branch#hops}.
 */
public final class Steadiness {
  /** Assumed: the stable modulus of a crack that is closing, as a share of its reloading slope. */
  private static final double CLOSING_SHARE = 0.5;

  /**
   * Assumed: the same while the host is known not to hop, so that it need not creep through. It
   * rises with the square of the hops.
   */
  private static final double CALM_CLOSING_SHARE = 0.02;

  /**
   * Assumed: from its third hop on, a point's moduli are at least this share of Ec, times the
   * square of the hops. So they grow until the hopping stops, whatever its cause.
   */
  private static final double HOP_SHARE = 3e-4;

  /** Assumed: after so many hops the exact slope is leading the host round in a circle. */
  private static final int CIRCLING = 6;

  /** The kind of matrix where the exact slope is not wanted. */
  public final TangentKind kind;

  private final Concrete concrete;
  private final boolean adapts;

  public Steadiness(Concrete concrete) {
    this.concrete = concrete;
    TangentKind asked = concrete.settings.tangent();
    adapts = asked == TangentKind.ADAPTIVE || asked == TangentKind.CONSISTENT;
    kind = adapts ? TangentKind.STABLE : asked;
  }

  /** Returns whether the host is to get the exact slope. */
  public boolean isExact(int hops) {
    return concrete.settings.tangent() == TangentKind.CONSISTENT && hops < CIRCLING;
  }

  /** Returns the least modulus. */
  public double least(int hops) {
    return adapts && hops > 2
        ? concrete.modulus * smaller(1, HOP_SHARE * (hops - 2) * (hops - 2))
        : 0;
  }

  /** Returns the modulus of a closing crack, as a share of its reloading slope. */
  public double closing(int hops) {
    if (kind != TangentKind.STABLE) {
      return 1;
    }
    double calm = CALM_CLOSING_SHARE * larger(1, (double) hops * hops);
    return adapts && hops >= 0 ? smaller(calm, CLOSING_SHARE) : CLOSING_SHARE;
  }

  /**
   * Raises a modulus where a soft one would make Newton's method hop across a stiff range, to and
   * fro. In a closing crack that range is the reloading line. After a wild iterate it is the
   * elastic range, so the modulus is at least the chord to zero stress, times the share of the
   * strain that is new damage; in an ordinary step that share is small.
   */
  public double steadied(double modulus, Axis axis, double closingShare) {
    if (axis.stress == 0) {
      return larger(modulus, closingShare * axis.unloadingSlope);
    }
    double fresh =
        axis.strain < 0 ? axis.flow : axis.strain - axis.history.reached(concrete.crackingStrain);
    return fresh > 0
        ? larger(modulus, Math.abs(axis.stress) * fresh / (axis.strain * axis.strain))
        : modulus;
  }
}
