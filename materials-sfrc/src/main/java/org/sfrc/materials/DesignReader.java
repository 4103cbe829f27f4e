package org.sfrc.materials;

import static org.sfrc.materials.MixOptions.CONCRETE_FACTOR;
import static org.sfrc.materials.MixOptions.DESIGN;
import static org.sfrc.materials.MixOptions.FIBER_FACTOR;
import static org.sfrc.materials.bridging.ModelCode2010.PARTIAL_FACTOR;
import static org.sfrc.materials.bridging.ModelCode2010.ULTIMATE_WIDTH;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.InputException;
import org.sfrc.api.Option;
import org.sfrc.api.Options;
import org.sfrc.materials.bridging.Bridging;
import org.sfrc.materials.bridging.ModelCode2010;
import org.sfrc.materials.compression.ParabolaRectangle;
import org.sfrc.materials.curve.Polyline;
import org.sfrc.materials.reinforcement.BarLayer;
import org.sfrc.materials.softening.MeasuredTension;

/** Reads {@code -design}: the curves of fib Model Code 2010 for the ultimate state. */
final class DesignReader {
  /** Assumed: times w_u, the width at which the fibres' stress has fallen to zero. */
  private static final double SPENT = 2;

  /** The curve in tension follows its law within this share of fFtud. */
  private static final double CURVE_ERROR = 1e-4;

  private final Options options;

  private DesignReader(Options options) {
    this.options = options;
  }

  /** Returns null without {@code -design}. */
  static @Nullable DesignReader of(Options options, @Nullable HostConcrete typed) {
    if (!options.has(DESIGN)) {
      for (Option factor : List.of(CONCRETE_FACTOR, FIBER_FACTOR)) {
        if (options.has(factor)) {
          throw new InputException(
              factor.name() + " is a factor of -design. Add that, or leave it out.");
        }
      }
      return null;
    }
    if (typed != null || options.number(MixOptions.CONFINEMENT, 0) > 0) {
      throw new InputException(
          "-design has the code's own curve in compression. Give fck as -fc, with no -confinement"
              + " and none of the numbers of the host's concretes.");
    }
    return new DesignReader(options);
  }

  /** Returns the parabola and the rectangle at fcd, which hold at any length. */
  Cylinder cylinder(double fck) {
    if (fck > ParabolaRectangle.HIGHEST_GRADE) {
      options.warn("-design uses the strains of grade C90 for this stronger concrete.");
    }
    ParabolaRectangle curve = ParabolaRectangle.of(fck);
    double strength = fck / options.number(CONCRETE_FACTOR, PARTIAL_FACTOR);
    return new Cylinder(curve.modulus(strength), strength, curve.peakStrain(), curve, true);
  }

  /** Returns fFtud up to w_u, and then a fall that is never above the factored law. */
  MeasuredTension tension(Bridging law) {
    double factor = options.number(FIBER_FACTOR, PARTIAL_FACTOR);
    double least = MixOptions.CRACKING_STRENGTH.fields().get(0).possible().low();
    double level = Math.max(least, ModelCode2010.ultimateStress(law, ULTIMATE_WIDTH) / factor);
    Polyline curve =
        Polyline.sample(
            width -> {
              double left = Math.min(1, (SPENT - width / ULTIMATE_WIDTH) / (SPENT - 1));
              double held = Math.max(least, law.stress(width) / factor);
              return left == 1 ? level : Math.min(level * left, held);
            },
            new double[] {0, ULTIMATE_WIDTH, SPENT * ULTIMATE_WIDTH},
            CURVE_ERROR * level);
    return new MeasuredTension(curve, 0);
  }

  /** Says what the user may take for factored, or for used, and is not. */
  void warn(double volumeFraction, List<BarLayer> bars) {
    List<String> unused =
        Stream.of(
                MixOptions.MODULUS,
                MixOptions.CRACKING_STRENGTH,
                MixOptions.PEAK_STRAIN,
                MixOptions.DECAY)
            .filter(options::has)
            .map(Option::name)
            .toList();
    if (!unused.isEmpty()) {
      options.warn(
          "-design has the code's own curves, so leaves out " + String.join(", ", unused) + ".");
    }
    boolean isTested =
        Stream.of(
                MixOptions.RESIDUAL_STRENGTHS,
                MixOptions.TABLE,
                MixOptions.TENSION_WIDTH,
                MixOptions.TENSION_STRAIN)
            .anyMatch(options::has);
    if (volumeFraction > 0 && !isTested) {
      options.warn(
          "-design takes the fibres' stress from the mix alone, which is no characteristic value."
              + " Give -fR, or calibrate with --fit characteristic.");
    }
    if (bars.stream().anyMatch(BarLayer::carriesStress)) {
      options.warn(
          "-design puts no factor on steel. Give -bar the design yield stress, fyk / 1.15.");
    }
  }
}
