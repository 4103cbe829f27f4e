package org.sfrc.materials.compression;

/**
 * The curve for design: EN 1992-1-1:2004, Table 3.1, which Table 7.2-1 of fib Model Code 2010
 * repeats. The codes stop at the crushing strain. Assumed beyond it: a straight fall to zero at
 * twice that strain.
 *
 * @param peakStrain eps_c2
 * @param crushingStrain eps_cu2
 * @param exponent n
 */
public record ParabolaRectangle(double peakStrain, double crushingStrain, double exponent)
    implements Compression {
  /** The strongest grade for which it is given. */
  public static final double HIGHEST_GRADE = 90;

  /** Returns that of a grade, fck; above the highest, that one's. */
  public static ParabolaRectangle of(double fck) {
    if (fck <= 50) {
      return new ParabolaRectangle(0.002, 0.0035, 2);
    }
    double grade = Math.min(HIGHEST_GRADE, fck);
    double below = Math.pow((HIGHEST_GRADE - grade) / 100, 4);
    double crushing = 0.0026 + 0.035 * below;
    double peak = Math.min(crushing, 0.002 + 0.000085 * Math.pow(grade - 50, 0.53));
    return new ParabolaRectangle(peak, crushing, 1.4 + 23.4 * below);
  }

  /** Returns its first slope, given fcd. */
  public double modulus(double strength) {
    return exponent * strength / peakStrain;
  }

  @Override
  public double stressRatio(double strainRatio) {
    return strainRatio < 1
        ? 1 - Math.pow(1 - strainRatio, exponent)
        : Math.max(0, Math.min(1, 2 - strainRatio * peakStrain / crushingStrain));
  }

  @Override
  public double[] corners() {
    return new double[] {crushingStrain / peakStrain, 2 * crushingStrain / peakStrain};
  }
}
