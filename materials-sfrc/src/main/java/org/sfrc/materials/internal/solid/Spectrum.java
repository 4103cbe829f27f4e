package org.sfrc.materials.internal.solid;

import static org.sfrc.materials.internal.solid.Tensors.next;

/**
 * Working memory: the principal values and axes of a tensor, in no order. Jacobi's method keeps the
 * axes square to each other where values are equal, and is quick from axes that are nearly right.
 * Unlike a library's, it allocates nothing.
 */
final class Spectrum {
  private static final int MAX_SWEEPS = 20;

  /** A shear below this share of the tensor is rounding. */
  private static final double ROUNDING = 1e-14;

  /** Below this tangent, a turn needs no square root. */
  private static final double SMALL_TURN = 1e-5;

  /** The three values, and after them the shears that are left. */
  final double[] values = new double[6];

  final double[] axes = new double[9];

  /** Finds them, starting from these axes, which may be this object's own. */
  void find(double[] tensor, double[] start) {
    System.arraycopy(start, 0, axes, 0, 9);
    Tensors.along(tensor, axes, values);
    double size = 0;
    for (double value : values) {
      size += Math.abs(value);
    }
    for (int n = 0, settled = 0; settled < 3 && n < 3 * MAX_SWEEPS; n++) {
      settled = turn(n % 3, ROUNDING * size) ? 1 : settled + 1;
    }
  }

  /** Turns one axis and the next until no shear lies between them; false if none did. */
  private boolean turn(int p, double rounding) {
    int q = next(p);
    int r = next(q);
    double shear = values[3 + p];
    if (Math.abs(shear) <= rounding) {
      return false;
    }
    double gap = values[p] - values[q];
    double tan;
    double cos;
    if (Math.abs(shear) < SMALL_TURN * Math.abs(gap)) {
      tan = shear / gap;
      cos = 1 - 0.5 * tan * tan;
    } else {
      double cot = 0.5 * gap / shear;
      tan = Math.copySign(1, cot) / (Math.abs(cot) + Math.sqrt(1 + cot * cot));
      cos = 1 / Math.sqrt(1 + tan * tan);
    }
    double sin = tan * cos;
    values[p] += tan * shear;
    values[q] -= tan * shear;
    values[3 + p] = 0;
    rotate(values, 3 + r, 3 + q, cos, sin);
    for (int k = 0; k < 3; k++) {
      rotate(axes, 3 * p + k, 3 * q + k, cos, sin);
    }
    return true;
  }

  private static void rotate(double[] numbers, int i, int j, double cos, double sin) {
    double first = numbers[i];
    numbers[i] = cos * first + sin * numbers[j];
    numbers[j] = cos * numbers[j] - sin * first;
  }
}
