package org.sfrc.materials;

import static org.sfrc.api.Quantity.NUMBER;
import static org.sfrc.api.Quantity.STRESS;

import java.util.List;
import org.sfrc.api.Field;
import org.sfrc.api.Option;
import org.sfrc.api.Range;

/** The options that take the numbers of one of OpenSees's concretes, in the host's own order. */
final class HostOptions {
  private static final String NAME_IT = "Concrete04's numbers need -Concrete04 before them.";

  private static final Field PEAK_STRESS = Field.of("fpc", STRESS, 5, 300).eitherSign();
  private static final Field PEAK_STRAIN = Field.of("epsc0", NUMBER, 5e-4, 0.05).eitherSign();
  private static final Field LAST_STRESS =
      Field.of("fpcu", STRESS, 0, 600).eitherSign().withHint(NAME_IT);
  private static final Field LAST_STRAIN =
      Field.of("epsU", NUMBER, 5e-4, 1e3).eitherSign().withHint(NAME_IT);
  static final Field MODULUS = Field.of("Ec", STRESS, 2000, 2e5);
  private static final Field CRACKING = Field.of("ft", STRESS, 0, 50).eitherSign();
  private static final Field CRITICAL_STRAIN =
      Field.of("xcrn", NUMBER, 1, 1e6).withHint("It is a strain over epsc0.");

  static final Option CONCRETE01 =
      Option.of(
              "-Concrete01",
              "your own curve in compression; the name may be left out if the numbers come first",
              PEAK_STRESS,
              PEAK_STRAIN,
              LAST_STRESS,
              LAST_STRAIN)
          .leading();
  static final Option CONCRETE02 =
      Option.of(
              "-Concrete02",
              "the same, with the cracking strength; lambda and Ets have no effect",
              PEAK_STRESS,
              PEAK_STRAIN,
              LAST_STRESS,
              LAST_STRAIN,
              unused("lambda"),
              CRACKING,
              Field.of("Ets", STRESS, Range.ANY))
          .leading();
  static final Option CONCRETE04 =
      Option.of(
              "-Concrete04",
              "Popovics's curve up to epscu; this name is needed; et and beta have no effect",
              PEAK_STRESS,
              PEAK_STRAIN,
              Field.of("epscu", NUMBER, 5e-4, 1e3).eitherSign(),
              MODULUS,
              CRACKING,
              unused("et"),
              unused("beta"))
          .orFirst(4, 6);
  static final Option CONCRETE07 =
      Option.of(
              "-Concrete07",
              "Chang and Mander's curve; the name may be left out; et and xcrp have no effect",
              PEAK_STRESS,
              PEAK_STRAIN,
              MODULUS,
              CRACKING,
              unused("et"),
              unused("xcrp"),
              CRITICAL_STRAIN,
              shape("r"))
          .leading();
  static final Option CONCRETE_CM =
      Option.of(
              "-ConcreteCM",
              "the same in another order; et, rt and xcrp have no effect",
              PEAK_STRESS,
              PEAK_STRAIN,
              MODULUS,
              shape("rc"),
              CRITICAL_STRAIN,
              CRACKING,
              unused("et"),
              unused("rt"),
              unused("xcrp"))
          .leading();
  static final Option GAP_CLOSE =
      Option.of(
          "-GapClose",
          "may stay after ConcreteCM's numbers, and has no effect",
          Field.of("gap", NUMBER, 0, 1));

  static final List<Option> CONCRETES =
      List.of(CONCRETE01, CONCRETE02, CONCRETE04, CONCRETE07, CONCRETE_CM);

  private HostOptions() {}

  private static Field unused(String name) {
    return Field.of(name, NUMBER, Range.ANY);
  }

  private static Field shape(String name) {
    return Field.of(name, NUMBER, 0.1, 50);
  }
}
