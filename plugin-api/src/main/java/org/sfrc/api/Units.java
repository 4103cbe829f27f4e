package org.sfrc.api;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A user's units of force and length. Materials see only N and mm. Those after the first six are
 * since API 3.
 */
public enum Units {
  /** Newtons and millimetres: stress in MPa. */
  N_MM("N", "mm", "MPa"),
  /** Newtons and metres: stress in Pa. */
  N_M("N", "m", "Pa"),
  /** Kilonewtons and metres: stress in kPa. */
  KN_M("kN", "m", "kPa"),
  /** Kilonewtons and millimetres: stress in GPa. */
  KN_MM("kN", "mm", "GPa"),
  /** Kips and inches: stress in ksi. */
  KIP_IN("kip", "in", "ksi"),
  /** Pounds of force and inches: stress in psi. */
  LB_IN("lb", "in", "psi"),
  /** Newtons and centimetres. */
  N_CM("N", "cm"),
  /** Newtons and inches. */
  N_IN("N", "in"),
  /** Newtons and feet. */
  N_FT("N", "ft"),
  /** Kilonewtons and centimetres. */
  KN_CM("kN", "cm"),
  /** Kilonewtons and inches. */
  KN_IN("kN", "in"),
  /** Kilonewtons and feet. */
  KN_FT("kN", "ft"),
  /** Meganewtons and millimetres. */
  MN_MM("MN", "mm"),
  /** Meganewtons and centimetres. */
  MN_CM("MN", "cm"),
  /** Meganewtons and metres: stress in MPa. */
  MN_M("MN", "m", "MPa"),
  /** Meganewtons and inches. */
  MN_IN("MN", "in"),
  /** Meganewtons and feet. */
  MN_FT("MN", "ft"),
  /** Kilograms of force and millimetres. */
  KGF_MM("kgf", "mm"),
  /** Kilograms of force and centimetres. */
  KGF_CM("kgf", "cm"),
  /** Kilograms of force and metres. */
  KGF_M("kgf", "m"),
  /** Kilograms of force and inches. */
  KGF_IN("kgf", "in"),
  /** Kilograms of force and feet. */
  KGF_FT("kgf", "ft"),
  /** Metric tonnes of force and millimetres. */
  TF_MM("tf", "mm"),
  /** Metric tonnes of force and centimetres. */
  TF_CM("tf", "cm"),
  /** Metric tonnes of force and metres. */
  TF_M("tf", "m"),
  /** Metric tonnes of force and inches. */
  TF_IN("tf", "in"),
  /** Metric tonnes of force and feet. */
  TF_FT("tf", "ft"),
  /** Pounds of force and millimetres. */
  LB_MM("lb", "mm"),
  /** Pounds of force and centimetres. */
  LB_CM("lb", "cm"),
  /** Pounds of force and metres. */
  LB_M("lb", "m"),
  /** Pounds of force and feet: stress in psf. */
  LB_FT("lb", "ft", "psf"),
  /** Kips and millimetres. */
  KIP_MM("kip", "mm"),
  /** Kips and centimetres. */
  KIP_CM("kip", "cm"),
  /** Kips and metres. */
  KIP_M("kip", "m"),
  /** Kips and feet: stress in ksf. */
  KIP_FT("kip", "ft", "ksf");

  private final String word;
  private final double newtons;
  private final double millimeters;
  private final String lengthUnit;
  private final String stressUnit;

  Units(String force, String length) {
    this(force, length, force + "/" + length + "2");
  }

  Units(String force, String length, String stressUnit) {
    word = force + "-" + length;
    newtons =
        switch (force) {
          case "N" -> 1;
          case "kN" -> 1e3;
          case "MN" -> 1e6;
          case "kgf" -> 9.80665;
          case "tf" -> 9806.65;
          case "lb" -> 4.4482216152605;
          case "kip" -> 4448.2216152605;
          default -> throw new IllegalArgumentException(force);
        };
    millimeters =
        switch (length) {
          case "mm" -> 1;
          case "cm" -> 10;
          case "m" -> 1000;
          case "in" -> 25.4;
          case "ft" -> 304.8;
          default -> throw new IllegalArgumentException(length);
        };
    lengthUnit = length;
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
