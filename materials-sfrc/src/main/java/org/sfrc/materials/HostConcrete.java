package org.sfrc.materials;

import static org.sfrc.api.Quantity.NUMBER;
import static org.sfrc.api.Quantity.STRESS;
import static org.sfrc.materials.HostOptions.CONCRETE04;
import static org.sfrc.materials.HostOptions.CONCRETE07;
import static org.sfrc.materials.HostOptions.CONCRETE_CM;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.InputException;
import org.sfrc.api.Option;
import org.sfrc.api.Options;
import org.sfrc.api.Quantity;
import org.sfrc.materials.compression.Compression;
import org.sfrc.materials.compression.Crushed;
import org.sfrc.materials.compression.KentPark;
import org.sfrc.materials.compression.Mander;
import org.sfrc.materials.compression.Tsai;

/** Reads the numbers of one of the host's concretes, and checks that they make its curve. */
final class HostConcrete {
  private final Options options;
  private final Option source;
  private final double[] numbers;
  final double peakStress;
  final double peakStrain;
  final double modulus;
  final Compression curve;

  private HostConcrete(Options options, Option source) {
    this.options = options;
    this.source = source;
    numbers = options.rows(source).get(0);
    peakStress = number("fpc");
    peakStrain = number("epsc0");
    modulus = find("Ec").orElse(KentPark.modulus(peakStress, peakStrain));
    if (modulus <= peakStress / peakStrain) {
      throw refusal(
          "Ec, %s, must be above fpc / epsc0, %s."
              .formatted(show(modulus, STRESS), show(peakStress / peakStrain, STRESS)));
    }
    if (source.equals(CONCRETE04)) {
      curve = popovics();
    } else if (source.equals(CONCRETE07)) {
      curve = tsai(number("r"));
    } else if (source.equals(CONCRETE_CM)) {
      if (number("rc") == 1) {
        throw refusal("At an rc of exactly 1, the host's curve does not peak at fpc: use 1.001.");
      }
      curve = tsai(number("rc"));
    } else {
      curve = kentPark();
    }
  }

  /** Returns the concrete whose numbers were given, if any were. */
  static @Nullable HostConcrete read(Options options) {
    if (options.has(HostOptions.GAP_CLOSE) && !options.has(CONCRETE_CM)) {
      throw new InputException("-GapClose belongs to ConcreteCM's numbers. Leave it out.");
    }
    for (Option source : HostOptions.CONCRETES) {
      if (options.has(source)) {
        refuseOthers(options, source, HostOptions.CONCRETES);
        refuseOthers(
            options,
            source,
            List.of(MixOptions.MODULUS, MixOptions.PEAK_STRAIN, MixOptions.CONFINEMENT));
        return new HostConcrete(options, source);
      }
    }
    return null;
  }

  /** Returns ft, if it is among the numbers. It may be zero. */
  OptionalDouble crackingStrength() {
    return find("ft");
  }

  private static void refuseOthers(Options options, Option source, List<Option> others) {
    for (Option other : others) {
      if (options.has(other) && !other.equals(source)) {
        throw new InputException(
            "%s would change the curve that the numbers of %s give. Leave it out, or type -fc in place of them."
                .formatted(other.name(), source.name().substring(1)));
      }
    }
  }

  private Compression kentPark() {
    double lastStress = number("fpcu");
    double lastStrain = number("epsU");
    if (lastStrain <= peakStrain) {
      throw refusal(
          "epsU, %s, must lie beyond epsc0, %s."
              .formatted(show(lastStrain, NUMBER), show(peakStrain, NUMBER)));
    }
    if (lastStress >= modulus * (lastStrain - peakStrain) + peakStress) {
      throw new InputException("fpcu is so far above fpc that the curve outruns its modulus.");
    }
    warnIfConcrete04(lastStress, lastStrain);
    return new KentPark(lastStrain / peakStrain, lastStress / peakStress);
  }

  /**
   * In units such as kN and mm, Concrete04's epscu can pass for a stress and its Ec for a strain.
   */
  private void warnIfConcrete04(double lastStress, double lastStrain) {
    double asStrain = options.units().fromBase(lastStress, STRESS);
    double asModulus = options.units().toBase(lastStrain, STRESS);
    if (asStrain >= peakStrain * (1 - 1e-9)
        && HostOptions.MODULUS.possible().contains(asModulus)
        && asModulus > peakStress / peakStrain) {
      options.warn(
          "These numbers are read as %s's, with an epsU of %s. If they are Concrete04's, and that is Ec, put -Concrete04 before them."
              .formatted(source.name().substring(1), show(lastStrain, NUMBER)));
    }
  }

  private Compression popovics() {
    double lastStrain = number("epscu");
    if (lastStrain < peakStrain) {
      throw refusal(
          "epscu, %s, must not lie before epsc0, %s."
              .formatted(show(lastStrain, NUMBER), show(peakStrain, NUMBER)));
    }
    return new Crushed(new Mander(peakStress / peakStrain / modulus), lastStrain / peakStrain);
  }

  private Compression tsai(double shape) {
    if (number("xcrn") <= 1) {
      throw refusal("xcrn must be above 1, where the curve falls.");
    }
    return new Tsai(modulus * peakStrain / peakStress, shape, number("xcrn"));
  }

  private double number(String name) {
    return find(name).orElseThrow();
  }

  private OptionalDouble find(String name) {
    for (int i = 0; i < numbers.length; i++) {
      if (source.fields().get(i).name().equals(name)) {
        return OptionalDouble.of(numbers[i]);
      }
    }
    return OptionalDouble.empty();
  }

  private InputException refusal(String fault) {
    return new InputException(fault + " Type " + source.usage() + ".");
  }

  private String show(double value, Quantity quantity) {
    return options.units().show(value, quantity);
  }
}
