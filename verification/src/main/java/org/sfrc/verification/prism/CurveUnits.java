package org.sfrc.verification.prism;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.sfrc.api.Quantity;
import org.sfrc.api.Units;

/** The units in which testing machines record opening and load. */
final class CurveUnits {
  private static final double INCH = Units.LB_IN.toBase(1, Quantity.LENGTH);
  private static final double POUND = Units.LB_IN.toBase(1, Quantity.FORCE);
  private static final double PSI = Units.LB_IN.toBase(1, Quantity.STRESS);

  private static final Map<String, Double> MILLIMETERS =
      Map.of(
          "mm", 1.0, "cm", 10.0, "m", 1e3, "um", 1e-3, "\u03bcm", 1e-3, "in", INCH, "inch", INCH);
  private static final Map<String, Double> NEWTONS =
      Map.of(
          "n",
          1.0,
          "dan",
          10.0,
          "kn",
          1e3,
          "mn",
          1e6,
          "kgf",
          9.80665,
          "lb",
          POUND,
          "lbf",
          POUND,
          "kip",
          1e3 * POUND,
          "kips",
          1e3 * POUND);
  private static final Map<String, Double> MEGAPASCALS =
      Map.of("mpa", 1.0, "n/mm2", 1.0, "psi", PSI, "ksi", 1e3 * PSI);

  private CurveUnits() {}

  static boolean isLoad(String unit) {
    return toStress(unit, Prism.STANDARD).isPresent();
  }

  /** One of this unit of length, in mm. */
  static OptionalDouble toMillimeters(String unit) {
    return find(MILLIMETERS, unit, 1);
  }

  /** One of this unit of load, or of nominal stress, as the nominal stress in MPa. */
  static OptionalDouble toStress(String unit, Prism prism) {
    OptionalDouble force = find(NEWTONS, unit, 1 / prism.loadPerStress());
    return force.isPresent() ? force : find(MEGAPASCALS, unit, 1);
  }

  private static OptionalDouble find(Map<String, Double> sizes, String unit, double factor) {
    Double size =
        sizes.get(Normalizer.normalize(unit, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT));
    return size == null ? OptionalDouble.empty() : OptionalDouble.of(size * factor);
  }
}
