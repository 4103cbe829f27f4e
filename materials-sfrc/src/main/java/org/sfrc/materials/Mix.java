package org.sfrc.materials;

import java.util.ArrayList;
import java.util.List;
import org.sfrc.api.InputException;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Option;
import org.sfrc.api.Options;
import org.sfrc.api.Quantity;
import org.sfrc.materials.bridging.Bridging;
import org.sfrc.materials.compression.Compression;
import org.sfrc.materials.compression.LeeCompression;
import org.sfrc.materials.reinforcement.BarLayer;
import org.sfrc.materials.reinforcement.Fiber;
import org.sfrc.materials.reinforcement.Steel;
import org.sfrc.materials.softening.MatrixSoftening;
import org.sfrc.materials.spacing.Deluce;
import org.sfrc.materials.spacing.Eurocode;
import org.sfrc.materials.spacing.Spacing;
import org.sfrc.materials.stiffening.LeeStiffening;
import org.sfrc.materials.stiffening.Stiffening;

/**
 * A concrete with its fibres and bars, and the published laws that its options select. The two
 * materials and the design calculators all start from this. Immutable.
 */
public final class Mix {
  /** The most bar layers that a mix may have. */
  public static final int MAX_LAYERS = 200;

  /** The rising branch in compression needs Ec above the secant at the peak, by this margin. */
  private static final double MIN_MODULUS_OVER_SECANT = 1.02;

  private final double strength;
  private final double modulus;
  private final double peakStrain;
  private final double aggregate;
  private final double volumeFraction;
  private final Fiber fiber;
  private final List<BarLayer> bars;
  private final Steel steel;
  private final MatrixSoftening matrix;
  private final Bridging bridging;
  private final Spacing spacing;

  private Mix(Options options, Kinematics kinematics) {
    FiberReader fibers = new FiberReader(options);
    strength = options.number(MixOptions.STRENGTH);
    volumeFraction = fibers.volumeFraction();
    fiber = fibers.fiber();
    bridging = fibers.bridging(strength, fiber);
    modulus = options.number(MixOptions.MODULUS, LeeCompression.modulus(strength, fiber));
    peakStrain = readPeakStrain(options);
    matrix = readMatrix(options);
    aggregate = options.number(MixOptions.AGGREGATE, 10);
    bars = readBars(options, kinematics);
    steel =
        new Steel(
            options.number(MixOptions.STEEL_MODULUS, 200_000),
            options.number(MixOptions.HARDENING, 0));
    spacing = readSpacing(options, kinematics);
  }

  /** Returns the options that {@link #of} reads. A material has these and more. */
  public static List<Option> options(Kinematics kinematics) {
    return MixOptions.all(kinematics);
  }

  /**
   * Builds the mix, and adds to the options' warnings.
   *
   * @throws InputException if the options are impossible together
   */
  public static Mix of(Options options, Kinematics kinematics) {
    return new Mix(options, kinematics);
  }

  /** Returns fc, above zero. */
  public double strength() {
    return strength;
  }

  /** Returns Ec. */
  public double modulus() {
    return modulus;
  }

  /** Returns the strain at the peak in compression, above zero. */
  public double peakStrain() {
    return peakStrain;
  }

  /** Returns fcr. */
  public double crackingStrength() {
    return matrix.strength();
  }

  /** Returns the largest aggregate size. */
  public double aggregate() {
    return aggregate;
  }

  /** Returns Vf, also where the fibres' size is not known. */
  public double volumeFraction() {
    return volumeFraction;
  }

  /** Returns the fibres, or {@link Fiber#NONE} if there are none or their size is not known. */
  public Fiber fiber() {
    return fiber;
  }

  /** Returns the layers of {@code -bar}, then those of {@code -nearBar}. */
  public List<BarLayer> bars() {
    return bars;
  }

  /** Returns the bars' steel. */
  public Steel steel() {
    return steel;
  }

  /** Returns the matrix's own stress across a crack. */
  public MatrixSoftening matrix() {
    return matrix;
  }

  /** Returns the fibres' stress across a crack, with {@code -bridgingScale} applied. */
  public Bridging bridging() {
    return bridging;
  }

  /** Returns the crack spacing that {@link #bars} give. */
  public Spacing spacing() {
    return spacing;
  }

  /** Returns the tension stiffening law. */
  public Stiffening stiffening() {
    return new LeeStiffening(crackingStrength(), fiber);
  }

  /** Returns the cylinder's curve in compression. */
  public Compression compression() {
    return new LeeCompression(strength, modulus, peakStrain, fiber);
  }

  private double readPeakStrain(Options options) {
    double strain =
        options.number(MixOptions.PEAK_STRAIN, LeeCompression.peakStrain(strength, fiber));
    double least = MIN_MODULUS_OVER_SECANT * strength / modulus;
    if (strain >= least) {
      return strain;
    }
    String why =
        " is too small for fc "
            + options.units().show(strength, Quantity.STRESS)
            + " and Ec "
            + options.units().show(modulus, Quantity.STRESS)
            + ": ";
    String given = options.units().show(strain, Quantity.NUMBER);
    String needed = options.units().show(least, Quantity.NUMBER);
    if (options.has(MixOptions.PEAK_STRAIN)) {
      throw new InputException(
          "-epsc0 " + given + why + "type more than " + needed + ", or a larger -Ec.");
    }
    options.warn("The usual -epsc0, " + given + "," + why + needed + " is used.");
    return least;
  }

  private MatrixSoftening readMatrix(Options options) {
    double cracking =
        options.number(MixOptions.CRACKING_STRENGTH, MatrixSoftening.usualStrength(strength));
    if (cracking > strength / 2) {
      throw new InputException(
          "-ft "
              + options.units().show(cracking, Quantity.STRESS)
              + " is over half of -fc. "
              + "Type the cracking strength, or leave -ft out.");
    }
    return new MatrixSoftening(
        cracking, options.number(MixOptions.DECAY, MatrixSoftening.CONCRETE_DECAY));
  }

  private static List<BarLayer> readBars(Options options, Kinematics kinematics) {
    List<BarLayer> layers = new ArrayList<>();
    for (boolean smeared : new boolean[] {true, false}) {
      Option option = smeared ? MixOptions.bar(kinematics) : MixOptions.nearBar(kinematics);
      for (double[] row : options.rows(option)) {
        layers.add(new BarLayer(row[0], row[1], row[2], row.length > 3 ? row[3] : 0, smeared));
      }
    }
    if (layers.size() > MAX_LAYERS) {
      throw new InputException(
          "-bar and -nearBar give " + layers.size() + " layers: the limit is " + MAX_LAYERS + ".");
    }
    return List.copyOf(layers);
  }

  private Spacing readSpacing(Options options, Kinematics kinematics) {
    if (bars.isEmpty() && options.has(MixOptions.SPACING)) {
      options.warn("-spacing has no effect without -bar or -nearBar. With no bars, use -lch.");
    }
    double fixed = options.number(MixOptions.SPACING, 0);
    if (fixed > 0) {
      return cosSquared -> fixed;
    }
    return switch (options.choice(MixOptions.SPACING, "deluce")) {
      case "dupont" -> Eurocode.dupont(fiber, bars);
      case "moffatt" -> Eurocode.moffatt(bridging, crackingStrength(), bars);
      default ->
          kinematics == Kinematics.UNIAXIAL
              ? Deluce.inTie(fiber, bars, aggregate)
              : Deluce.inPlane(fiber, bars, aggregate);
    };
  }
}
