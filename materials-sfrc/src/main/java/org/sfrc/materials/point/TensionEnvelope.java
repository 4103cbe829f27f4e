package org.sfrc.materials.point;

import java.util.Arrays;
import org.sfrc.materials.Mix;
import org.sfrc.materials.bridging.Bridging;
import org.sfrc.materials.curve.Polyline;
import org.sfrc.materials.softening.MatrixSoftening;
import org.sfrc.materials.spacing.Deluce;
import org.sfrc.materials.spacing.Spacing;
import org.sfrc.materials.stiffening.Stiffening;

/**
 * Cracked concrete under rising strain: Lee et al. (2016) Eq. 15-23.
 *
 * <pre>stress = max(min(f_TS, the bars' reserve), f_ct(w)) + min(f_f(w), f_f(w_max))</pre>
 *
 * <p>The papers take w = s strain, which makes the stress jump at cracking. Here w leaves out the
 * elastic strain (see {@link Band}), so that it starts from zero.
 */
final class TensionEnvelope {
  /** The tables follow the laws within this share of the cracking strength. */
  static final double TABLE_ERROR = 5e-6;

  /** The matrix is below the tables' error from here on, in units of 1 / c. */
  private static final double MATRIX_GONE = 30;

  private final double crackingStrain;
  private final double widestOverMean;
  private final boolean checksWidestCrack;
  private final Bars bars;
  private final Spacing spacing;
  private final Stiffening stiffening;

  /** f_ct + f_f, and f_f alone, on the same nodes. */
  private final Polyline crack;

  private final Polyline fibers;
  private final Band band;

  TensionEnvelope(Mix mix, Bars bars, boolean checksWidestCrack) {
    this.bars = bars;
    this.checksWidestCrack = checksWidestCrack;
    crackingStrain = mix.crackingStrength() / mix.modulus();
    widestOverMean = Deluce.widestOverMean(mix.fiber());
    spacing = mix.spacing();
    stiffening = mix.stiffening();
    crack = tabulate(mix.matrix(), mix.bridging());
    double[] widths = crack.nodes();
    double[] stresses = new double[widths.length];
    for (int i = 0; i < widths.length; i++) {
      stresses[i] = mix.bridging().stress(widths[i]);
    }
    fibers = new Polyline(widths, stresses);
    band = new Band(crack, mix.modulus(), 0);
  }

  double safeLength() {
    return band.safeLength();
  }

  /** Returns whether the stress across a crack anywhere climbs faster than it would reload. */
  boolean outrunsReloading(double residualShare) {
    for (int i = 0; i < crack.size(); i++) {
      if (crack.slope(i) * crack.start(i) * (1 - residualShare) > crack.startValue(i)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Sets the axis's crack spacing. It goes over to the element's length, one crack an element, as
   * the crack turns parallel to every bar.
   */
  void space(Axis axis, double length) {
    double spreading = axis.spreading;
    axis.spacing = spreading > 0 ? spacing.mean(axis.cosSquared) : length;
    if (spreading > 0 && spreading < 1) {
      axis.spacing = 1 / (spreading / axis.spacing + (1 - spreading) / length);
    }
    axis.widestOverMean = 1 + spreading * (widestOverMean - 1);
  }

  /**
   * Sets the axis's stress, slope, crack width and their parts, at a strain past cracking.
   *
   * @param guess of the stress, which only saves time
   */
  void evaluate(Axis axis, double strain, BarForces forces, double length, double guess) {
    space(axis, length);
    double excess = strain - crackingStrain;
    int segment = band.segment(excess, axis.spacing, guess);
    double rate = band.rate(segment, axis.spacing);
    axis.width = band.displacement(segment, excess, axis.spacing);
    axis.stress = crack.value(segment, axis.width);
    axis.slope = crack.slope(segment) * rate;
    axis.fiberStress = fibers.value(segment, axis.width);
    axis.stiffening = 0;
    axis.furthest = strain;
    axis.reserveSlope = 0;
    if (axis.spreading > 0) {
      double matrix = axis.stress - axis.fiberStress;
      double fiberSlope = fibers.slope(segment) * rate;
      stiffen(axis, strain, forces, matrix, axis.slope - fiberSlope);
      addFibers(axis, fiberSlope, rate);
    }
  }

  /** Returns what the axis's stiffening would be, were its crack in another direction. */
  double stiffeningTowards(double[] cosSquared, Axis axis, BarForces forces) {
    double bond = stiffening.stress(axis.furthest, bars.bondParameter(cosSquared));
    return Axis.smaller(bond, bars.reserve(cosSquared, forces));
  }

  /** Eq. 17 within Eq. 19, and never below the matrix's own softening. */
  private void stiffen(
      Axis axis, double strain, BarForces forces, double matrix, double matrixSlope) {
    double bond = stiffening.stress(strain, bars.bondParameter(axis.cosSquared));
    double reserve = bars.reserve(axis.cosSquared, forces);
    axis.stiffening = Axis.smaller(bond, reserve);
    axis.stress = axis.stiffening;
    if (matrix >= axis.stress) {
      axis.stress = matrix;
      axis.slope = matrixSlope;
    } else if (bond <= reserve) {
      axis.slope = stiffening.slope(strain, bond);
    } else {
      axis.reserveSlope = bars.reserveSlope(axis.cosSquared, forces);
      axis.slope = axis.reserveSlope;
    }
  }

  /** The fibres carry no more than they can across the widest crack, Eq. 23. */
  private void addFibers(Axis axis, double slopeAtMean, double rate) {
    double slope = slopeAtMean;
    if (checksWidestCrack) {
      double widest = axis.widestOverMean * axis.width;
      int segment = fibers.segment(widest);
      double stress = fibers.value(segment, widest);
      if (stress < axis.fiberStress) {
        axis.fiberStress = stress;
        slope = fibers.slope(segment) * axis.widestOverMean * rate;
      }
    }
    axis.stress += axis.fiberStress;
    axis.slope += slope;
  }

  private static Polyline tabulate(MatrixSoftening matrix, Bridging bridging) {
    double[] own = bridging.corners();
    double[] corners = Arrays.copyOf(own, own.length + 1);
    corners[own.length] = MATRIX_GONE / matrix.decay();
    return Polyline.sample(
        width -> matrix.stress(width) + bridging.stress(width),
        corners,
        TABLE_ERROR * matrix.strength());
  }
}
