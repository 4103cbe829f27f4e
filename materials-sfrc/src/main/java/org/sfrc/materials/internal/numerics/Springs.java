package org.sfrc.materials.internal.numerics;

/** Builds a symmetric matrix from springs. */
public final class Springs {
  private Springs() {}

  /** Adds k m m' to a square matrix, which has a row for each entry of the mode m. */
  public static void addSpring(double[] matrix, double modulus, double[] mode) {
    int size = mode.length;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[size * i + j] += modulus * (mode[i] * mode[j]);
      }
    }
  }
}
