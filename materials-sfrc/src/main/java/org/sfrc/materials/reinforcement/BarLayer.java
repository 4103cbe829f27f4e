package org.sfrc.materials.reinforcement;

/**
 * A layer of parallel bars.
 *
 * @param ratio rho, steel area over concrete area
 * @param diameter db
 * @param yieldStress fy
 * @param angle from x, in degrees
 * @param carriesStress false if the host models these bars itself
 * @param elevation from the plane of x and y, in degrees
 */
public record BarLayer(
    double ratio,
    double diameter,
    double yieldStress,
    double angle,
    boolean carriesStress,
    double elevation) {
  /** Makes a layer in the plane of x and y. */
  public BarLayer(
      double ratio, double diameter, double yieldStress, double angle, boolean carriesStress) {
    this(ratio, diameter, yieldStress, angle, carriesStress, 0);
  }
}
