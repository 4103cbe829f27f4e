package org.sfrc.materials.reinforcement;

/**
 * Bar steel: Lee et al. (2016) Eq. 27-29 with no yield plateau, and kinematic hardening in cycles.
 *
 * @param modulus Es
 * @param hardening the modulus after yield over Es
 */
public record Steel(double modulus, double hardening) {
  /** Returns the stress at this strain, given the plastic strain before the step. */
  public double stress(double strain, double plasticStrain, double yieldStress) {
    double center = hardening * modulus * strain;
    double reach = (1 - hardening) * yieldStress;
    double elastic = modulus * (strain - plasticStrain);
    return elastic > center + reach
        ? center + reach
        : elastic < center - reach ? center - reach : elastic;
  }
}
