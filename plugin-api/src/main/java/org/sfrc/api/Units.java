package org.sfrc.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** A user's units of force and length. Materials see only N and mm. */
public enum Units {
  /** Newtons and millimetres: stress in MPa. */
  N_MM("N-mm", 1, 1, "mm", "MPa"),
  /** Newtons and metres: stress in Pa. */
  N_M("N-m", 1, 1000, "m", "Pa"),
  /** Kilonewtons and metres: stress in kPa. */
  KN_M("kN-m", 1000, 1000, "m", "kPa"),
  /** Kilonewtons and millimetres: stress in GPa. */
  KN_MM("kN-mm", 1000, 1, "mm", "GPa"),
  /** Kips and inches: stress in ksi. */
  KIP_IN("kip-in", 4448.2216152605, 25.4, "in", "ksi"),
  /** Pounds of force and inches: stress in psi. */
  LB_IN("lb-in", 4.4482216152605, 25.4, "in", "psi");

  private final String word;
  private final double newtons;
  private final double millimeters;
  private final String lengthUnit;
  private final String stressUnit;

  Units(String word, double newtons, double millimeters, String lengthUnit, String stressUnit) {
    this.word = word;
    this.newtons = newtons;
    this.millimeters = millimeters;
    this.lengthUnit = lengthUnit;
    this.stressUnit = stressUnit;
  }

  /** Returns what the user types after {@code -units}. */
  public String word() {
    return word;
  }

  /** Converts a value in these units to N and mm. */
  public double toBase(double value, Quantity quantity) {
    return value * size(quantity);
  }

  /** Converts a value in N and mm to these units. */
  public double fromBase(double value, Quantity quantity) {
    return value / size(quantity);
  }

  /** Writes a value held in N and mm for a message: in these units, to four digits. */
  public String show(double value, Quantity quantity) {
    String unit =
        switch (quantity) {
          case NUMBER -> "";
          case LENGTH -> " " + lengthUnit;
          case STRESS -> " " + stressUnit;
          default -> this == N_MM ? " " + quantity.unit() : " in " + word;
        };
    double converted = fromBase(value, quantity);
    if (!Double.isFinite(converted)) {
      return converted + unit;
    }
    BigDecimal rounded = new BigDecimal(converted, new MathContext(4)).stripTrailingZeros();
    return (Math.abs(converted) < 1e7 && rounded.scale() < 0 ? rounded.setScale(0) : rounded)
        + unit;
  }

  private double size(Quantity quantity) {
    return Math.pow(newtons, quantity.forcePower) * Math.pow(millimeters, quantity.lengthPower);
  }
}
