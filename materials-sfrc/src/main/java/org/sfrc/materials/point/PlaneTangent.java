package org.sfrc.materials.point;

/** The symmetric, positive matrices of a solved {@link Membrane}: Lee et al. (2016) Eq. 30-34. */
final class PlaneTangent {
  /** The least shear modulus, as a share of that of Eq. 30. */
  private static final double LEAST_SHEAR_SHARE = 0.5;

  /** The stable modulus of a crack that is closing, as a share of its reloading slope. */
  private static final double CLOSING_SHARE = 0.5;

  private PlaneTangent() {}

  static void write(Membrane membrane, TangentKind kind, double[] tangent) {
    double elastic = membrane.concrete.modulus;
    double first = kind.modulus(membrane.major, 0, elastic);
    double second = kind.modulus(membrane.minor, 0, elastic);
    if (kind == TangentKind.STABLE) {
      // The major crack may truly open far in one step, so it is not held back.
      first =
          membrane.major.stress > 0 ? first : steadied(first, membrane.major, membrane.concrete);
      second = steadied(second, membrane.minor, membrane.concrete);
    }
    double cross = membrane.poisson * first * second / elastic;
    double gain = 1 / (1 - membrane.poisson * cross / elastic);
    double shear = shearModulus(membrane, kind, first, second, cross);

    // On Mohr's circle the matrix acts on the mean strain, the deviator along the crack, and shear.
    double bulk = 0.25 * gain * (first + second + 2 * cross);
    double deviatoric = 0.25 * gain * (first + second - 2 * cross);
    double coupling = 0.25 * gain * (first - second);
    double c = membrane.crackCos;
    double s = membrane.crackSin;
    double meanDeviator = coupling * c;
    double meanShear = coupling * s;
    double deviator = deviatoric * c * c + shear * s * s;
    double deviatorShear = (deviatoric - shear) * c * s;
    double shearShear = deviatoric * s * s + shear * c * c;

    Bars bars = membrane.concrete.bars;
    for (int i = 0; i < bars.count; i++) {
      double layer = 0.25 * bars.carryingRatio[i] * bars.modulus(i, membrane.forces, kind);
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
   * Raises a modulus where a soft one would make Newton's method hop across a stiff range, to and
   * fro. In a closing crack that range is the reloading line. After a wild iterate it is the
   * elastic range, so the modulus is at least the chord to zero stress, times the share of the
   * strain that is new damage; in an ordinary step that share is small.
   */
  private static double steadied(double modulus, Axis axis, Concrete concrete) {
    if (axis.stress == 0) {
      return Axis.larger(modulus, CLOSING_SHARE * axis.unloadingSlope);
    }
    double fresh =
        axis.strain < 0 ? axis.flow : axis.strain - axis.history.reached(concrete.crackingStrain);
    return fresh > 0
        ? Axis.larger(modulus, Math.abs(axis.stress) * fresh / (axis.strain * axis.strain))
        : modulus;
  }

  /**
   * Eq. 30 for the secant. Otherwise the modulus that keeps stress and strain coaxial as they turn,
   * kept positive; where the principal strains meet, that becomes zero over zero and Eq. 30 serves.
   */
  private static double shearModulus(
      Membrane membrane, TangentKind kind, double first, double second, double cross) {
    double series = first * second / (first + second + 2 * cross);
    if (kind == TangentKind.SECANT || membrane.radius == 0) {
      return series;
    }
    double coaxial = (membrane.major.stress - membrane.minor.stress) / (4 * membrane.radius);
    double blended = series + membrane.distinctness * (coaxial - series);
    return Axis.larger(
        blended, kind == TangentKind.UNLOADING ? series : LEAST_SHEAR_SHARE * series);
  }
}
