package org.sfrc.materials.internal.numerics;

import static org.sfrc.materials.internal.numerics.Extremes.larger;
import static org.sfrc.materials.internal.numerics.Extremes.smaller;

/**
 * The secant method inside a bracket, for the update's hot path. Unlike a library's solvers it
 * allocates nothing, starts from a guess, and seldom needs the bracket's far end.
 */
public final class RootFinder {
  private static final int BUDGET = 200;

  /** After this many evaluations, every second one halves the bracket. */
  private static final int PATIENCE = 8;

  /** A function of x, which keeps what it finds in some working memory. */
  public interface Equation<W> {
    double residual(W work, double x);
  }

  private RootFinder() {}

  /**
   * Finds where a rising function crosses zero, and leaves it last evaluated within the tolerance
   * of there, or of the far end if it never does.
   *
   * @param start one end of the bracket, where the function is {@code startValue}, not zero
   * @param guess the first x to try
   * @param end the other end
   * @return false if the function is not finite, or the budget ran out
   */
  public static <W> boolean solve(
      Equation<W> function,
      W work,
      double start,
      double startValue,
      double guess,
      double end,
      double tolerance) {
    double low = smaller(start, end);
    double high = larger(start, end);
    double lastX = start;
    double lastValue = startValue;
    double x = larger(low, smaller(high, guess));
    boolean endTried = false;
    for (int n = 0; n < BUDGET; n++) {
      double value = function.residual(work, x);
      if (!Double.isFinite(value) || value == 0) {
        return value == 0;
      }
      if (value < 0) {
        low = x;
      } else {
        high = x;
      }
      double move = value * (lastX - x) / (value - lastValue);
      if (Math.abs(move) <= tolerance || high - low <= tolerance + Math.ulp(x)) {
        return true;
      }
      endTried |= x == end;
      lastX = x;
      lastValue = value;
      x += move;
      if (!(x > low && x < high) || (n >= PATIENCE && n % 2 == 0)) {
        x = !endTried && (low == end || high == end) ? end : (low + high) / 2;
      }
    }
    return false;
  }
}
