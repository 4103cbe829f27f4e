package org.sfrc.materials.point;

import org.sfrc.materials.Mix;
import org.sfrc.materials.compression.Compression;
import org.sfrc.materials.compression.LeeCompression;
import org.sfrc.materials.curve.Polyline;

/**
 * Compression in cycles. Stresses and strains inside this class are magnitudes.
 *
 * <p>The envelope is the cylinder's curve. Past the peak its shortening is that of a crushed zone
 * in a {@link Band}, so an element as long as the cylinder gives the curve as published. Unloading
 * is straight, to the permanent strain of Karsan and Jirsa (1969). Softening by cracks across the
 * strut lowers the limit and leaves that slope alone, so closing the cracks releases no energy.
 */
final class CompressionRule {
  /** The tables follow the curve within this share of fc. */
  static final double TABLE_ERROR = 5e-6;

  /** The curve starts straight, up to the cracking strength but at most to this share of fc. */
  private static final double MAX_LINEAR_SHARE = 0.15;

  /**
   * Softening spares the straight start, or a cracked point would have no stiffness along its
   * crack. From there the stress rises at this share of the softened rate, until it meets Eq. 5.
   */
  private static final double LEAST_RISE = 0.5;

  /** The tables end at this multiple of the strain at the peak, and this share of fc or more. */
  private static final double LAST_STRAIN = 1000;

  private static final double LEAST_STRESS = 1e-9;

  private final double modulus;
  private final double peakStrain;
  private final double perPeakStrain;
  private final double linearStress;
  private final double linearStrain;
  private final Polyline rising;
  private final Polyline crushing;
  private final Band band;

  CompressionRule(Mix mix) {
    modulus = mix.modulus();
    peakStrain = mix.peakStrain();
    perPeakStrain = 1 / peakStrain;
    linearStress = Math.min(mix.crackingStrength(), MAX_LINEAR_SHARE * mix.strength());
    linearStrain = linearStress / modulus;
    rising = tabulateRising(mix.compression(), mix.strength());
    crushing = tabulateCrushing(mix.compression(), mix.strength());
    band = new Band(crushing, modulus, LeeCompression.CYLINDER_HEIGHT);
  }

  double safeLength() {
    return band.safeLength();
  }

  /** Returns whether the axis is past its peak, in a band too long to follow the curve. */
  boolean snapsBack(Axis axis, double length) {
    return length > band.safeLength()
        && axis.history.permanentShortening - axis.strain > peakStrain;
  }

  /** Returns how far the history lets the strain fall below zero before it leaves its line. */
  double elasticReach(History history) {
    return Axis.larger(history.maxShortening, linearStrain) - history.permanentShortening;
  }

  /**
   * Sets the axis at a strain below zero.
   *
   * @param opening the strain of the cracks across it
   */
  void compress(Axis axis, double strain, double opening, double length) {
    double shortening = axis.history.permanentShortening - strain;
    double furthest = Axis.larger(shortening, axis.history.maxShortening);
    if (furthest <= linearStrain) {
      axis.startLinear(strain, modulus * strain, modulus);
      return;
    }
    envelope(axis, furthest, length);
    double limit = axis.stress;
    double limitSlope = axis.slope;
    double span = Axis.larger(furthest - permanentStrain(furthest), limit / modulus);
    double unloading = limit / span;
    if (opening > 0 && limit > linearStress) {
      double softening = LeeCompression.softening(opening, furthest);
      // Nearly the slope of Eq. 5, without the pole that it has where it sets in.
      limitSlope = softening * (limitSlope + 0.8 * (1 - softening) * limit / furthest);
      double least = linearStress + LEAST_RISE * softening * (limit - linearStress);
      limit *= softening;
      if (limit < least) {
        limit = least;
        limitSlope *= LEAST_RISE;
      }
    }

    double line = -unloading * strain;
    axis.startLinear(strain, -line, unloading);
    if (line >= Concrete.INSIDE * limit) {
      axis.slope = shortening >= Concrete.INSIDE * furthest ? limitSlope : 0;
    }
    if (line > limit) {
      axis.stress = -limit;
      axis.overshoot = line - limit;
      axis.flow = axis.overshoot / unloading;
    }
  }

  /** Moves the axis's history to the end of the step. */
  void record(Axis axis) {
    History history = axis.history;
    double shortening = history.permanentShortening - axis.strain;
    if (shortening > linearStrain) {
      history.maxShortening = Axis.larger(history.maxShortening, shortening);
    }
    history.permanentShortening += axis.flow;
  }

  /** Leaves the unsoftened stress and its slope in the axis, as magnitudes. */
  private void envelope(Axis axis, double shortening, double length) {
    if (shortening < peakStrain) {
      int segment = rising.segment(shortening);
      axis.stress = rising.value(segment, shortening);
      axis.slope = rising.slope(segment);
    } else {
      double excess = shortening - peakStrain;
      int segment = band.segment(excess, length, crushing.startValue(0));
      axis.stress = crushing.value(segment, band.displacement(segment, excess, length));
      axis.slope = crushing.slope(segment) * band.rate(segment, length);
    }
  }

  /** Karsan and Jirsa's parabola, and past twice the peak strain its tangent. */
  private double permanentStrain(double shortening) {
    double x = shortening * perPeakStrain;
    return peakStrain * (x < 2 ? (0.145 * x + 0.13) * x : 0.84 + 0.71 * (x - 2));
  }

  /** The straight start lies a little above the curve, and joins it at three times its length. */
  private Polyline tabulateRising(Compression curve, double strength) {
    double above = linearStress - strength * curve.stressRatio(linearStrain / peakStrain);
    return Polyline.sample(
        strain ->
            strain <= linearStrain
                ? modulus * strain
                : strength * curve.stressRatio(strain / peakStrain)
                    + above * Math.max(0, 1.5 - 0.5 * strain / linearStrain),
        new double[] {linearStrain, 3 * linearStrain, peakStrain},
        TABLE_ERROR * strength);
  }

  /** Stress against the crushed zone's shortening: the cylinder's, less its elastic recovery. */
  private Polyline tabulateCrushing(Compression curve, double strength) {
    Polyline falling =
        Polyline.sample(
            x -> Math.max(LEAST_STRESS, curve.stressRatio(1 + x)),
            new double[] {0.1, 1, 10, LAST_STRAIN - 1},
            TABLE_ERROR);
    double[] shortenings = new double[falling.size()];
    double[] stresses = new double[falling.size()];
    for (int i = 0; i < stresses.length; i++) {
      stresses[i] = strength * falling.startValue(i);
      double recovery = (stresses[0] - stresses[i]) / modulus;
      shortenings[i] = LeeCompression.CYLINDER_HEIGHT * (falling.start(i) * peakStrain + recovery);
    }
    return new Polyline(shortenings, stresses);
  }
}
