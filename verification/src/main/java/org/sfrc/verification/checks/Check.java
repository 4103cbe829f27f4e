package org.sfrc.verification.checks;

import java.math.MathContext;
import org.sfrc.verification.output.Results;

/**
 * One of our figures beside a reference.
 *
 * @param tolerance the largest difference allowed, in the figure's own unit
 * @param binding whether a larger difference fails the run. If not, it is reported as a miss.
 */
public record Check(String name, double value, double expected, double tolerance, boolean binding) {
  /** One specimen counts as a miss when our figure differs from its test by more than this. */
  static final double SCATTER = 0.2;

  /** How a check came out. */
  public enum Status {
    PASS("pass"),
    MISS("miss"),
    FAIL("FAIL");

    public final String word;

    Status(String word) {
      this.word = word;
    }
  }

  /** The value must be within {@code tolerance} of the expected one. */
  public static Check within(String name, double value, double expected, double tolerance) {
    return new Check(name, value, expected, tolerance, true);
  }

  /** The value must be within a fraction of the expected one. */
  static Check near(String name, double value, double expected, double fraction) {
    return within(name, value, expected, fraction * Math.abs(expected));
  }

  /** A value that is shown beside a reference which we do not promise to meet. */
  static Check beside(String name, double value, double reference) {
    return near(name, value, reference, SCATTER).asAim();
  }

  /** This check with its tolerance as an aim, so that leaving it is a miss. */
  Check asAim() {
    return new Check(name, value, expected, tolerance, false);
  }

  /** A value that is not a number never passes. */
  public Status status() {
    if (Math.abs(value - expected) <= tolerance) {
      return Status.PASS;
    }
    return binding || Double.isNaN(value) ? Status.FAIL : Status.MISS;
  }

  /** A figure to two digits, for a remark. */
  static String rounded(double figure) {
    return Results.format(figure, new MathContext(2));
  }

  /** A figure as the table and the report print it. */
  public static String show(double figure) {
    return Double.isFinite(figure) ? Results.format(figure, new MathContext(5)) : "";
  }
}
