package org.sfrc.materials;

import static org.sfrc.api.Quantity.NUMBER;
import static org.sfrc.api.Quantity.STRESS;
import static org.sfrc.materials.MixOptions.CONFINEMENT;
import static org.sfrc.materials.MixOptions.MODULUS;
import static org.sfrc.materials.MixOptions.PEAK_STRAIN;
import static org.sfrc.materials.MixOptions.STRENGTH;

import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.InputException;
import org.sfrc.api.Options;
import org.sfrc.api.Quantity;
import org.sfrc.materials.compression.CodeModulus;
import org.sfrc.materials.compression.Compression;
import org.sfrc.materials.compression.LeeCompression;
import org.sfrc.materials.compression.Mander;
import org.sfrc.materials.reinforcement.Fiber;

/** Reads the strength, the modulus and the curve in compression, and checks that they agree. */
final class CylinderReader {
  /** The rising branch in compression needs Ec above the secant at the peak, by this margin. */
  private static final double MIN_MODULUS_OVER_SECANT = 1.02;

  /** Concrete that carries load is seldom under 15 MPa, and seldom over 15 ksi. */
  private static final double LIKELY_KSI = 15;

  /**
   * Assumed: Mander's curve holds from this pressure over fc. With no pressure it would still fall
   * far more gently than a cylinder does, so below this it goes over to the cylinder's.
   */
  private static final double FULLY_CONFINED = 0.01;

  /** Mander's chart of confined strength ends at this pressure over fc. */
  private static final double MOST_CHARTED = 0.3;

  private final Options options;

  /** The user's own curve, if there is one. */
  private final @Nullable HostConcrete typed;

  CylinderReader(Options options, @Nullable HostConcrete typed) {
    this.options = options;
    this.typed = typed;
  }

  /** Returns fc, the strength of the mix itself. */
  double strength() {
    double strength =
        typed == null ? options.number(STRENGTH) : options.number(STRENGTH, typed.peakStress);
    if (options.has(Options.UNITS)) {
      return strength;
    }
    if (strength <= LIKELY_KSI) {
      options.warn(
          "A strength of %s is probably meant in ksi. If so, add -units kip-in; if not, -units N-mm."
              .formatted(show(strength, STRESS)));
    } else if (strength > STRENGTH.fields().get(0).tested().high() && !options.has(STRENGTH)) {
      options.warn(
          "A strength of %s is above the tested range, and may be meant in kgf/cm2. If so, add -units kgf-cm; if not, -units N-mm."
              .formatted(show(strength, STRESS)));
    }
    return strength;
  }

  /** Returns Ec if the options set it, or else nothing. */
  OptionalDouble givenModulus(double strength) {
    if (typed != null) {
      return OptionalDouble.of(typed.modulus);
    }
    if (!options.has(MODULUS)) {
      return OptionalDouble.empty();
    }
    String code = options.choice(MODULUS, "").toUpperCase(Locale.ROOT);
    return OptionalDouble.of(
        code.isEmpty() ? options.number(MODULUS) : CodeModulus.valueOf(code).of(strength));
  }

  Cylinder cylinder(double strength, double modulus, Fiber fiber) {
    if (typed != null) {
      return asTyped(typed, strength, fiber);
    }
    double peakStrain = peakStrain(strength, modulus, fiber);
    Compression curve = new LeeCompression(strength, modulus, peakStrain, fiber);
    Cylinder free = new Cylinder(modulus, strength, peakStrain, curve, false);
    double pressure = options.number(CONFINEMENT, 0);
    return pressure > 0 ? confined(free, pressure) : free;
  }

  /** Past the peak, the stress is at least what the fibres hold of the mix's own strength. */
  private static Cylinder asTyped(HostConcrete typed, double strength, Fiber fiber) {
    Compression own = typed.curve;
    LeeCompression free = new LeeCompression(strength, typed.modulus, typed.peakStrain, fiber);
    double share = Math.min(1, strength / typed.peakStress);
    Compression curve =
        new Compression() {
          @Override
          public double stressRatio(double x) {
            double held = x > 1 ? free.heldByFibers(x) : 0;
            return Math.max(own.stressRatio(x), share * Math.min(1, held));
          }

          @Override
          public double[] corners() {
            return own.corners();
          }
        };
    return new Cylinder(typed.modulus, typed.peakStress, typed.peakStrain, curve, true);
  }

  private Cylinder confined(Cylinder free, double pressure) {
    double ratio = pressure / free.peakStress();
    String typedPressure = "-confinement " + show(pressure, STRESS);
    if (ratio > 1) {
      throw new InputException(
          typedPressure + " is above -fc. Type the hoops' lateral pressure, not the strength.");
    }
    if (ratio > MOST_CHARTED) {
      options.warn(typedPressure + " is over 0.3 of -fc, where Mander's model ends.");
    }
    double gain = Mander.strengthGain(ratio);
    double peakStress = gain * free.peakStress();
    double peakStrain = Mander.strainGain(gain) * free.peakStrain();
    Compression mander = new Mander(peakStress / peakStrain / free.modulus());
    double weight = Math.min(1, ratio / FULLY_CONFINED);
    Compression curve =
        x -> {
          if (x <= 1) {
            return mander.stressRatio(x);
          }
          double unconfined = free.curve().stressRatio(x);
          return unconfined + weight * Math.max(0, mander.stressRatio(x) - unconfined);
        };
    return new Cylinder(free.modulus(), peakStress, peakStrain, curve, false);
  }

  private double peakStrain(double strength, double modulus, Fiber fiber) {
    double strain = options.number(PEAK_STRAIN, LeeCompression.peakStrain(strength, fiber));
    double least = MIN_MODULUS_OVER_SECANT * strength / modulus;
    if (strain >= least) {
      return strain;
    }
    String why =
        " is too small for fc "
            + show(strength, STRESS)
            + " and Ec "
            + show(modulus, STRESS)
            + ": ";
    String given = show(strain, NUMBER);
    String needed = show(least, NUMBER);
    if (options.has(PEAK_STRAIN)) {
      throw new InputException(
          "-epsc0 " + given + why + "type more than " + needed + ", or a larger -Ec.");
    }
    options.warn("The usual -epsc0, " + given + "," + why + needed + " is used.");
    return least;
  }

  private String show(double value, Quantity quantity) {
    return options.units().show(value, quantity);
  }
}
