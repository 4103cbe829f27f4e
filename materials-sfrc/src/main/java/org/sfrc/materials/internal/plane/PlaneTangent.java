package org.sfrc.materials.internal.plane;

import static org.sfrc.materials.internal.numerics.Extremes.larger;

import org.sfrc.api.Step;
import org.sfrc.materials.internal.axis.Concrete;
import org.sfrc.materials.internal.axis.Steadiness;
import org.sfrc.materials.internal.axis.TangentKind;
import org.sfrc.materials.internal.bars.Bars;

/** The symmetric, positive matrices of loaded {@link Axes}: Lee et al. (2016) Eq. 30-34. */
final class PlaneTangent {

  /** Assumed: the least shear modulus, as a share of that of Eq. 30. */
  private static final double LEAST_SHEAR_SHARE = 0.5;

  private final Concrete concrete;
  private final Steadiness steadiness;
  private final TangentKind kind;

  PlaneTangent(Concrete concrete, Steadiness steadiness) {
    this.concrete = concrete;
    this.steadiness = steadiness;
    kind = steadiness.kind;
  }

  /**
   * Writes the matrix of a step that has its stress.
   *
   * @param radius of the strain's circle
   */
  void write(Axes axes, double radius, Step step) {
    int hops = step.branch.hops;
    double[] tangent = step.tangent;
    double elastic = concrete.modulus;
    double first = steadiness.kindOf(axes.major, hops).modulus(axes.major, 0, elastic);
    double second = steadiness.kindOf(axes.minor, hops).modulus(axes.minor, 0, elastic);
    double least = steadiness.least(step, 2);
    if (kind == TangentKind.STABLE) {
      // The major crack may truly open far in one step, so it is not held back.
      first = axes.major.stress > 0 ? first : steadiness.steadied(first, axes.major);
      first = larger(least, first);
      second = larger(least, steadiness.steadied(second, axes.minor));
    }
    double cross = axes.poisson * first * second / elastic;
    double gain = 1 / (1 - axes.poisson * cross / elastic);
    double shear = larger(least / 2, shearModulus(axes, radius, first, second, cross));

    // On Mohr's circle the matrix acts on the mean strain, the deviator along the crack, and shear.
    double bulk = 0.25 * gain * (first + second + 2 * cross);
    double deviatoric = 0.25 * gain * (first + second - 2 * cross);
    double coupling = 0.25 * gain * (first - second);
    double c = axes.cos;
    double s = axes.sin;
    double meanDeviator = coupling * c;
    double meanShear = coupling * s;
    double deviator = deviatoric * c * c + shear * s * s;
    double deviatorShear = (deviatoric - shear) * c * s;
    double shearShear = deviatoric * s * s + shear * c * c;

    Bars bars = concrete.bars;
    for (int i = 0; i < bars.count; i++) {
      double layer = 0.25 * bars.carryingRatio[i] * steadiness.ofBars(i, axes.forces, hops);
      bulk += layer;
      meanDeviator += layer * bars.cos2[i];
      meanShear += layer * bars.sin2[i];
      deviator += layer * bars.cos2[i] * bars.cos2[i];
      deviatorShear += layer * bars.cos2[i] * bars.sin2[i];
      shearShear += layer * bars.sin2[i] * bars.sin2[i];
    }
    tangent[0] = bulk + deviator + 2 * meanDeviator;
    tangent[4] = bulk + deviator - 2 * meanDeviator;
    tangent[8] = shearShear;
    tangent[1] = bulk - deviator;
    tangent[2] = meanShear + deviatorShear;
    tangent[5] = meanShear - deviatorShear;
    tangent[3] = tangent[1];
    tangent[6] = tangent[2];
    tangent[7] = tangent[5];
  }

  /**
   * Eq. 30 for the secant. Otherwise the modulus that keeps stress and strain coaxial as they turn,
   * kept positive; where the principal strains meet, that becomes zero over zero and Eq. 30 serves.
   */
  private double shearModulus(Axes axes, double radius, double first, double second, double cross) {
    double series = first * second / (first + second + 2 * cross);
    if (kind == TangentKind.SECANT || radius == 0) {
      return series;
    }
    double coaxial = (axes.major.stress - axes.minor.stress) / (4 * radius);
    double blended = series + axes.distinctness * (coaxial - series);
    return larger(blended, kind == TangentKind.UNLOADING ? series : LEAST_SHEAR_SHARE * series);
  }
}
