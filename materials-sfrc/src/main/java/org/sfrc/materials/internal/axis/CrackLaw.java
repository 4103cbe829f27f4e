package org.sfrc.materials.internal.axis;

import static org.sfrc.materials.internal.numerics.Extremes.larger;
import static org.sfrc.materials.internal.numerics.Extremes.smaller;

import java.util.Arrays;
import org.sfrc.api.Branch;
import org.sfrc.materials.Mix;
import org.sfrc.materials.curve.Polyline;
import org.sfrc.materials.softening.MeasuredTension;

/**
 * The stress across a crack, tabulated, in series with the elastic concrete between two cracks.
 *
 * <p>A curve that was measured against strain hardens in many fine cracks, so up to its peak it
 * holds at any spacing. Only the opening past the peak is that of one crack.
 */
final class CrackLaw {
  /** The tables follow the laws within this share of the cracking strength. */
  private static final double TABLE_ERROR = 5e-6;

  /** The matrix is below the tables' error from here on, in units of 1 / c. */
  private static final double MATRIX_GONE = 30;

  /** f_ct + f_f, and f_f alone, on the same nodes. */
  private final Polyline whole;

  private final Polyline fibers;
  private final Band band;

  /** Of the fine cracks: their gauge, and their opening and strain at the peak. Or zeros. */
  private final double gauge;

  private final double fineOpening;
  private final double fineStrain;

  CrackLaw(Mix mix, double modulus) {
    double[] own = mix.bridging().corners();
    double[] corners = Arrays.copyOf(own, own.length + 1);
    corners[own.length] = MATRIX_GONE / mix.matrix().decay();
    whole = Polyline.sample(mix::crackStress, corners, TABLE_ERROR * mix.crackingStrength());
    double[] widths = whole.nodes();
    double[] stresses = new double[widths.length];
    for (int i = 0; i < widths.length; i++) {
      stresses[i] = mix.bridging().stress(widths[i]);
    }
    fibers = new Polyline(widths, stresses);
    band = new Band(whole, modulus, 0);
    gauge = mix.measuredTension().map(MeasuredTension::gauge).orElse(0.0);
    fineOpening = mix.measuredTension().map(MeasuredTension::localization).orElse(0.0);
    fineStrain = fineOpening > 0 ? band.excess(fineOpening, gauge) : 0;
  }

  double safeLength() {
    return band.safeLength();
  }

  /** Returns whether the stress anywhere climbs faster than it would reload. */
  boolean outrunsReloading(double residualShare) {
    for (int i = 0; i < whole.size(); i++) {
      if (whole.slope(i) * whole.start(i) * (1 - residualShare) > whole.startValue(i)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Sets the axis's width, stress and slope, and the fibres' parts of those, from its spacing.
   *
   * @param excess the strain beyond cracking
   * @param widestOverMean the fibres carry no more than across a crack this much wider: Eq. 23
   * @param guess of the stress, which only saves time
   */
  void open(Axis axis, double excess, double widestOverMean, double guess) {
    double length = excess < fineStrain ? gauge : axis.spacing;
    double reach = excess + offset(excess, length);
    int segment = band.segment(reach, length, guess);
    double rate = band.rate(segment, length);
    double opening = band.displacement(segment, reach, length);
    double fine = smaller(opening, fineOpening);
    axis.width = fine > 0 ? opening + fine * (axis.spacing / gauge - 1) : opening;
    axis.stress = whole.value(segment, opening);
    axis.slope = whole.slope(segment) * rate;
    axis.fiberStress = fibers.value(segment, opening);
    axis.fiberSlope = fibers.slope(segment) * rate;
    if (widestOverMean > 1 && opening > fineOpening) {
      limitFibers(
          axis, fineOpening + widestOverMean * (opening - fineOpening), widestOverMean * rate);
    }
  }

  /** Promises the straight piece that one crack is on, from the excess strain {@code reached}. */
  void describe(Branch branch, Axis axis, double reached, double crackingStrain, double shift) {
    double excess = axis.strain - crackingStrain;
    double length = excess < fineStrain ? gauge : axis.spacing;
    double offset = offset(excess, length);
    int segment = band.segment(excess + offset, length, axis.stress);
    double start = band.startOf(segment, length) - offset;
    double end = band.startOf(segment + 1, length) - offset;
    branch.cubic(start + crackingStrain - shift, whole.startValue(segment), axis.slope, 0, 0);
    branch.leads(larger(reached, start) + crackingStrain - shift, end + crackingStrain - shift);
  }

  /** Past the peak, the band goes on as if the fine cracks had opened in it too. */
  private double offset(double excess, double length) {
    return fineStrain > 0 && excess >= fineStrain
        ? band.excess(fineOpening, length) - fineStrain
        : 0;
  }

  private void limitFibers(Axis axis, double widest, double rate) {
    int segment = fibers.segment(widest);
    double stress = fibers.value(segment, widest);
    if (stress < axis.fiberStress) {
      double slope = fibers.slope(segment) * rate;
      axis.stress += stress - axis.fiberStress;
      axis.slope += slope - axis.fiberSlope;
      axis.fiberStress = stress;
      axis.fiberSlope = slope;
    }
  }
}
