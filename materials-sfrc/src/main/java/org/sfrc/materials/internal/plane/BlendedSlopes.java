package org.sfrc.materials.internal.plane;

import static org.sfrc.materials.internal.numerics.Springs.addSpring;

import org.sfrc.api.Step;
import org.sfrc.materials.internal.axis.Steadiness;
import org.sfrc.materials.internal.numerics.MeasuredSlopes;
import org.sfrc.materials.internal.numerics.MeasuredSlopes.Probe;

/**
 * Stiffens a tangent where the axes blend, whose slope no formula gives.
 *
 * <p>A blend has no potential, so one such point can drive a whole model's trials round in a
 * circle, however much all moduli are raised alike. It does so through one strain: the one on which
 * its tension depends. As the hops go on, that strain alone is held back. The rest then settles
 * first, and a single slow unknown cannot circle.
 */
final class BlendedSlopes {
  /** Working memory. Rows are the major axis, the minor axis and the shear between them. */
  static final class Work {
    /** A unit strain and a unit stress of each row, in x and y. */
    private final double[][] strain = new double[3][3];

    private final double[][] stress = new double[3][3];

    /** The measured slope of the stress along each unit strain. */
    private final double[][] slope = new double[3][3];

    private final double[] gradient = new double[3];
  }

  private final MeasuredSlopes slopes;
  private final Steadiness steadiness;

  BlendedSlopes(MeasuredSlopes slopes, Steadiness steadiness) {
    this.slopes = slopes;
    this.steadiness = steadiness;
  }

  /** Adds to the step's tangent. Measuring spoils the axes. */
  void stiffen(Probe probe, Step step, Axes axes, Work work) {
    int inTension = axes.minor.strain >= 0 ? 2 : axes.major.strain >= 0 ? 1 : 0;
    findUnits(axes.cos, axes.sin, work);
    for (int row = 0; row < 3; row++) {
      System.arraycopy(work.strain[row], 0, work.slope[row], 0, 3);
      slopes.measure(probe, step, work.slope[row]);
      raise(step.tangent, row, work);
    }
    double holding = steadiness.holding(step.branch.hops);
    for (int row = 0; row < inTension && holding > 0; row++) {
      hold(step.tangent, row, holding, work);
    }
  }

  private static void findUnits(double c, double s, Work work) {
    set(work.strain[0], (1 + c) / 2, (1 - c) / 2, s);
    set(work.strain[1], (1 - c) / 2, (1 + c) / 2, -s);
    set(work.strain[2], -s / 2, s / 2, c);
    set(work.stress[0], (1 + c) / 2, (1 - c) / 2, s / 2);
    set(work.stress[1], (1 - c) / 2, (1 + c) / 2, -s / 2);
    set(work.stress[2], -s, s, c);
  }

  /** Raises one modulus to the measured slope, if that is steeper. */
  private static void raise(double[] tangent, int row, Work work) {
    double[] unit = work.strain[row];
    double lacking = dot(unit, work.slope[row]);
    for (int i = 0; i < 9; i++) {
      lacking -= unit[i / 3] * tangent[i] * unit[i % 3];
    }
    if (lacking > 0) {
      addSpring(tangent, lacking, work.stress[row]);
    }
  }

  /**
   * Adds a spring along the gradient of one axis's stress. It is this many times the part of that
   * gradient which is not along the axis's own strain.
   */
  private static void hold(double[] tangent, int row, double times, Work work) {
    double[] g = work.gradient;
    set(g, 0, 0, 0);
    for (int along = 0; along < 3; along++) {
      double slope = dot(work.strain[row], work.slope[along]);
      for (int i = 0; i < 3; i++) {
        g[i] += slope * work.stress[along][i];
      }
    }
    double square = g[0] * g[0] + g[1] * g[1] + 2 * g[2] * g[2];
    double own = dot(work.strain[row], work.slope[row]);
    if (square > own * own) {
      addSpring(tangent, times * Math.sqrt(square - own * own) / square, g);
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static void set(double[] vector, double xx, double yy, double xy) {
    vector[0] = xx;
    vector[1] = yy;
    vector[2] = xy;
  }
}
