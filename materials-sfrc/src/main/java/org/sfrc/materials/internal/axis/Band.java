package org.sfrc.materials.internal.axis;

import static org.sfrc.materials.internal.numerics.Extremes.smaller;

import org.sfrc.materials.curve.Polyline;

/**
 * A crack or a crushed zone, in series with the elastic concrete of a band of length L (Bazant and
 * Oh's crack band). Its stress depends on its own displacement u, which solves
 *
 * <pre>u + L (stress(u) - stress(0)) / E = L (strain - strain at u = 0)</pre>
 *
 * so the work per unit area is the same for any L. In a band so long that it would snap back, only
 * {@link #safeLength} of the elastic concrete unloads.
 */
final class Band {

  /**
   * Assumed: at this share of the length that snaps back, the curve falls three times as fast as it
   * rose.
   */
  private static final double SAFE_SHARE = 0.75;

  private static final int NEWTON_TRIES = 4;

  final Polyline curve;
  private final double compliance;
  private final double peak;
  private final double safeLength;

  /**
   * Makes a band.
   *
   * @param knownSafe a length at which the curve is known not to snap back, or zero
   */
  Band(Polyline curve, double modulus, double knownSafe) {
    this.curve = curve;
    compliance = 1 / modulus;
    peak = curve.startValue(0);
    double steepest = 0;
    for (int i = 0; i < curve.size(); i++) {
      steepest = Math.max(steepest, -curve.slope(i));
    }
    safeLength = Math.max(knownSafe, SAFE_SHARE * modulus / steepest);
  }

  double safeLength() {
    return safeLength;
  }

  /**
   * Returns the segment of the curve that holds the solution.
   *
   * @param excess the strain beyond that at u = 0
   * @param guess of the stress; it saves time and does not change the answer
   */
  int segment(double excess, double length, double guess) {
    double spring = spring(length);
    double target = length * excess + spring * peak;
    int low = 0;
    int high = curve.size() - 1;
    int segment = curve.segment(target - spring * guess);
    for (int tries = 0; low < high; tries++) {
      if (curve.start(segment) + spring * curve.startValue(segment) > target) {
        high = Math.max(low, segment - 1);
      } else if (segment < high
          && curve.start(segment + 1) + spring * curve.startValue(segment + 1) <= target) {
        low = segment + 1;
      } else {
        return segment;
      }
      int next =
          tries < NEWTON_TRIES
              ? curve.segment(displacement(segment, excess, length))
              : (low + high) / 2;
      segment = Math.max(low, Math.min(high, next));
    }
    return low;
  }

  /** Returns u, given its segment. */
  double displacement(int segment, double excess, double length) {
    double spring = spring(length);
    double beyond =
        length * excess + spring * (peak - curve.startValue(segment)) - curve.start(segment);
    return curve.start(segment) + beyond / (1 + spring * curve.slope(segment));
  }

  /** Returns the strain beyond that at u = 0, given u. */
  double excess(double displacement, double length) {
    return (displacement + spring(length) * (curve.value(displacement) - peak)) / length;
  }

  /** Returns the strain beyond that at u = 0 at which a segment starts, which may be infinite. */
  double startOf(int segment, double length) {
    return segment < curve.size()
        ? (curve.start(segment) + spring(length) * (curve.startValue(segment) - peak)) / length
        : Double.POSITIVE_INFINITY;
  }

  /** Returns d u / d strain in this segment. */
  double rate(int segment, double length) {
    return length / (1 + spring(length) * curve.slope(segment));
  }

  private double spring(double length) {
    return smaller(length, safeLength) * compliance;
  }
}
