package org.sfrc.materials.internal.hinge;

/**
 * The forces of a section over its area. A wide crack, whose compressed zone is thin, carries them
 * with a uniform stress of {@code axial + bending}.
 *
 * @param bending the moment over half the depth
 * @param tension the part of the axial force that is in tension
 */
record Demand(double axial, double bending, double tension) {
  /**
   * Returns by what share this is above another.
   *
   * @param strength that of this section's crack, over that of the other's
   */
  double over(Demand other, double strength) {
    double size = Math.max(axial, bending);
    return size > 0 ? (axial + bending - strength * (other.axial + other.bending)) / size : 0;
  }
}
