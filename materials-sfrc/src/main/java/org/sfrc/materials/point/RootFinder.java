package org.sfrc.materials.point;

import java.util.function.DoubleUnaryOperator;

/**
 * The secant method inside a bracket, for the update's hot path. Unlike a library's solvers it
 * allocates nothing, starts from a guess, and never evaluates the bracket's ends.
 */
final class RootFinder {
  private static final int BUDGET = 200;

  /** After this many evaluations, every second one halves the bracket. */
  private static final int PATIENCE = 8;

  /** A rising function that can estimate its own slope. */
  interface Rising extends DoubleUnaryOperator {
    /** Returns roughly the slope where the function was last evaluated; above zero. */
    double roughSlope();
  }

  private RootFinder() {}

  /**
   * Leaves the function last evaluated within the tolerance of a root, or of the end of the bracket
   * towards which it keeps its sign.
   *
   * @return false if the function is not finite, or the budget ran out
   */
  static boolean solve(Rising function, double guess, double from, double to, double tolerance) {
    double low = from;
    double high = to;
    double x = Axis.larger(low, Axis.smaller(high, guess));
    double lastX = 0;
    double lastValue = 0;
    for (int n = 0; n < BUDGET; n++) {
      double value = function.applyAsDouble(x);
      if (!Double.isFinite(value) || value == 0) {
        return value == 0;
      }
      if (value < 0) {
        low = x;
      } else {
        high = x;
      }
      double move = n == 0 ? -value / function.roughSlope() : value * (lastX - x) / (value - lastValue);
      if (Math.abs(move) <= tolerance || high - low <= tolerance) {
        return true;
      }
      lastX = x;
      lastValue = value;
      x += move;
      if (!(x > low && x < high) || (n >= PATIENCE && n % 2 == 0)) {
        x = (low + high) / 2;
      }
    }
    return false;
  }
}
