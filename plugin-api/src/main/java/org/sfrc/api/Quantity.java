package org.sfrc.api;

/** The physical dimension of an option or a response, which decides how it is converted. */
public enum Quantity {
  /** A pure number, or one whose unit never changes, such as degrees. */
  NUMBER(0, 0, ""),
  /** A length. */
  LENGTH(0, 1, "mm"),
  /** One over a length. */
  PER_LENGTH(0, -1, "1/mm"),
  /** An area. */
  AREA(0, 2, "mm2"),
  /** A force. */
  FORCE(1, 0, "N"),
  /** A moment. */
  MOMENT(1, 1, "N mm"),
  /** A force per length, or an energy per area. */
  FORCE_PER_LENGTH(1, -1, "N/mm"),
  /** A stress or a modulus. */
  STRESS(1, -2, "MPa"),
  /** A stress per length, such as a bond stiffness. */
  STRESS_PER_LENGTH(1, -3, "MPa/mm"),
  /** A mass per volume, with time in seconds. */
  DENSITY(1, -4, "t/mm3");

  final int forcePower;
  final int lengthPower;
  private final String unit;

  Quantity(int forcePower, int lengthPower, String unit) {
    this.forcePower = forcePower;
    this.lengthPower = lengthPower;
    this.unit = unit;
  }

  /** Returns the unit in N and mm, or the empty string for a pure number. */
  public String unit() {
    return unit;
  }
}
