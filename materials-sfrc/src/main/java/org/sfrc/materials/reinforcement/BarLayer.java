package org.sfrc.materials.reinforcement;

/**
 * A layer of parallel bars.
 *
 * @param ratio rho, steel area over concrete area
 * @param diameter db
 * @param yieldStress fy
 * @param angle from x, in degrees
 * @param carriesStress false if the host models these bars itself
 */
public record BarLayer(
    double ratio, double diameter, double yieldStress, double angle, boolean carriesStress) {}
