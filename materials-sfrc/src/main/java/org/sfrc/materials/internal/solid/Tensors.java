package org.sfrc.materials.internal.solid;

/**
 * Symmetric tensors as six numbers: xx, yy, zz, xy, yz and zx, with no factor on the last three.
 * Vectors lie one after another in an array, and are named by their number in it.
 */
final class Tensors {
  /** The axes x, y and z. */
  static final double[] XYZ = {1, 0, 0, 0, 1, 0, 0, 0, 1};

  private Tensors() {}

  /** Returns a . b. */
  static double dot(double[] a, int i, double[] b, int j) {
    return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
  }

  /** Returns a . T . b, for two vectors of one array. */
  static double between(double[] t, double[] vectors, int i, int j) {
    double x = vectors[3 * j];
    double y = vectors[3 * j + 1];
    double z = vectors[3 * j + 2];
    return vectors[3 * i] * (t[0] * x + t[3] * y + t[5] * z)
        + vectors[3 * i + 1] * (t[3] * x + t[1] * y + t[4] * z)
        + vectors[3 * i + 2] * (t[5] * x + t[4] * y + t[2] * z);
  }

  /** Writes a tensor's components along three axes, into another array. */
  static void along(double[] t, double[] axes, double[] turned) {
    for (int i = 0; i < 3; i++) {
      turned[i] = between(t, axes, i, i);
      turned[3 + i] = between(t, axes, i, next(i));
    }
  }

  /** Adds a multiple of the symmetric part of a b', for two vectors of one array. */
  static void addDyad(double[] t, double factor, double[] vectors, int i, int j) {
    double x = factor * vectors[3 * i];
    double y = factor * vectors[3 * i + 1];
    double z = factor * vectors[3 * i + 2];
    t[0] += x * vectors[3 * j];
    t[1] += y * vectors[3 * j + 1];
    t[2] += z * vectors[3 * j + 2];
    t[3] += 0.5 * (x * vectors[3 * j + 1] + y * vectors[3 * j]);
    t[4] += 0.5 * (y * vectors[3 * j + 2] + z * vectors[3 * j + 1]);
    t[5] += 0.5 * (z * vectors[3 * j] + x * vectors[3 * j + 2]);
  }

  /** Writes three vectors, given by their components along three axes, into another array. */
  static void combine(double[] components, double[] axes, double[] vectors) {
    for (int i = 0; i < 9; i += 3) {
      for (int k = 0; k < 3; k++) {
        vectors[i + k] =
            components[i] * axes[k]
                + components[i + 1] * axes[3 + k]
                + components[i + 2] * axes[6 + k];
      }
    }
  }

  /** Returns whether every principal value is below this bound: Sylvester's criterion. */
  static boolean isBelow(double[] t, double bound) {
    double a = bound - t[0];
    double b = bound - t[1];
    double minor = a * b - t[3] * t[3];
    double border = a * t[4] * t[4] + b * t[5] * t[5] + 2 * t[3] * t[4] * t[5];
    return a > 0 && minor > 0 && minor * (bound - t[2]) > border;
  }

  /** Returns the axis after this one. Component 3 + i lies between axis i and that. */
  static int next(int axis) {
    return axis == 2 ? 0 : axis + 1;
  }
}
