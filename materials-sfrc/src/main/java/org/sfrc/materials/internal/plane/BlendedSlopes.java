package org.sfrc.materials.internal.plane;

import static org.sfrc.materials.internal.numerics.Springs.addSpring;

import org.sfrc.api.Step;
import org.sfrc.materials.internal.numerics.MeasuredSlopes;
import org.sfrc.materials.internal.numerics.MeasuredSlopes.Probe;

/** Stiffens a tangent where the axes blend, whose slope no formula gives. */
final class BlendedSlopes {
  /** Working memory. Rows are the major axis, the minor axis and the shear between them. */
  static final class Work {
    /** A unit strain and a unit stress of each row, in x and y. */
    private final double[][] strain = new double[3][3];

    private final double[][] stress = new double[3][3];

    /** The measured slope of the stress along one unit strain. */
    private final double[] slope = new double[3];
  }

  private final MeasuredSlopes slopes;

  BlendedSlopes(MeasuredSlopes slopes) {
    this.slopes = slopes;
  }

  /** Adds to the step's tangent. Measuring spoils the axes. */
  void stiffen(Probe probe, Step step, Axes axes, Work work) {
    findUnits(axes.cos, axes.sin, work);
    for (int row = 0; row < 3; row++) {
      System.arraycopy(work.strain[row], 0, work.slope, 0, 3);
      slopes.measure(probe, step, work.slope);
      raise(step.tangent, row, work);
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
    double lacking = dot(unit, work.slope);
    for (int i = 0; i < 9; i++) {
      lacking -= unit[i / 3] * tangent[i] * unit[i % 3];
    }
    if (lacking > 0) {
      addSpring(tangent, lacking, work.stress[row]);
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
