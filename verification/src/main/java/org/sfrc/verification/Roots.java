package org.sfrc.verification;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Brent's method, with one budget and one accuracy for the whole module. */
public final class Roots {
  private static final int EVALUATIONS = 1000;
  private static final double RELATIVE_ACCURACY = 1e-12;

  private Roots() {}

  /** A root between two points at which the function differs in sign. */
  public static double between(UnivariateFunction function, double low, double high) {
    return between(function, low, high, RELATIVE_ACCURACY);
  }

  /** The same, to a fraction {@code accuracy} of the interval. */
  public static double between(
      UnivariateFunction function, double low, double high, double accuracy) {
    return new BrentSolver(0, accuracy * (high - low), 0).solve(EVALUATIONS, function, low, high);
  }
}
