package org.sfrc.api;

/**
 * An interval in N and mm, ends included.
 *
 * @param low the smallest value
 * @param high the largest value
 */
public record Range(double low, double high) {
  /** Every finite number. */
  public static final Range ANY = new Range(-Double.MAX_VALUE, Double.MAX_VALUE);

  /** Every finite number above zero. */
  public static final Range POSITIVE = new Range(Double.MIN_VALUE, Double.MAX_VALUE);

  /** A value typed at an end in other units must not fall outside by rounding. */
  private static final double ROUNDING = 1e-12;

  /** Returns whether the value lies inside. NaN and infinities never do. */
  public boolean contains(double value) {
    return Double.isFinite(value)
        && value >= low - ROUNDING * Math.abs(low)
        && value <= high + ROUNDING * Math.abs(high);
  }

  /** Returns the interval in words, such as "from 1 mm to 500 mm". */
  public String show(Units units, Quantity quantity) {
    String from = units.show(low, quantity);
    if (high < Double.MAX_VALUE) {
      return "from " + from + " to " + units.show(high, quantity);
    }
    if (low == Double.MIN_VALUE) {
      return "above zero";
    }
    return low == -Double.MAX_VALUE ? "finite" : "at least " + from;
  }
}
