package org.sfrc.materials.compression;

/**
 * The failure surface of Hsieh, Ting and Chen (1982), not checked against the paper:
 *
 * <pre>a J2 / fc^2 + b sqrt(J2) / fc + c sigma_1 / fc + d I1 / fc = 1</pre>
 *
 * <p>It passes through fc in one direction, and 1.15 fc in two.
 */
public final class HsiehTingChen {
  private static final double A = 2.0108;
  private static final double B = 0.9714;
  private static final double C = 9.1412;
  private static final double D = 0.2312;

  private HsiehTingChen() {}

  /**
   * Returns the fc whose surface passes through a stress. Tension is positive.
   *
   * @param major sigma_1, the largest principal stress
   * @param trace I1
   * @param secondInvariant J2, of the deviator
   */
  public static double equivalent(double major, double trace, double secondInvariant) {
    double linear = B * Math.sqrt(secondInvariant) + C * major + D * trace;
    double root = Math.sqrt(linear * linear + 4 * A * secondInvariant);
    return linear >= 0 ? 0.5 * (linear + root) : 2 * A * secondInvariant / (root - linear);
  }

  /**
   * Returns the slope of that fc against one principal stress.
   *
   * @param deviator that stress less the mean one
   * @param major 1 if it is sigma_1, and 0 if not
   */
  public static double slope(
      double equivalent, double secondInvariant, double deviator, double major) {
    double linear = B * deviator / (2 * Math.sqrt(secondInvariant)) + C * major + D;
    return (linear * equivalent + A * deviator) / (equivalent + A * secondInvariant / equivalent);
  }
}
