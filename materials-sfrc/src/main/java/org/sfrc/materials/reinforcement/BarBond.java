package org.sfrc.materials.reinforcement;

/**
 * Bond between a deformed bar and the matrix: Lee et al. (2013) Eq. 5. Assumed: it stays at its
 * strength past the peak slip.
 *
 * @param strength tau_max
 * @param peakSlip s_1
 * @param exponent of the rising branch
 */
public record BarBond(double strength, double peakSlip, double exponent) {
  /** The paper's law, for a cylinder strength. */
  public static BarBond of(double compressiveStrength) {
    return new BarBond(2.57 * Math.sqrt(compressiveStrength), 1.5, 0.3);
  }

  /** tau_b at a slip; zero where the slip is not positive. */
  public double stress(double slip) {
    return slip > 0 ? strength * Math.pow(Math.min(1, slip / peakSlip), exponent) : 0;
  }

  /** The area under the law up to a slip. */
  public double work(double slip) {
    double rising = Math.min(slip, peakSlip);
    return stress(rising) * rising / (1 + exponent) + strength * (slip - rising);
  }

  /** K_b, the share of bond that a bar keeps as it contracts after yield: Eq. 6. */
  public static double afterYield(double strain, double yieldStrain) {
    return strain > yieldStrain ? Math.exp(10 * (yieldStrain - strain)) : 1;
  }
}
