package org.sfrc.materials.point;

import java.util.List;

/**
 * Keeps crack slip from doing work without end. The paper's slip has no potential, so a loop of
 * strain that encloses an area could draw energy from it at every turn. Assumed: the shear that
 * drives slip fades with the area that the strain sweeps, and returns as the strain grows. Rising
 * load, and unloading along a straight line, are untouched.
 */
final class SlipFade {
  static final List<String> NAMES =
      List.of("slipFade", "maxStrainNorm", "lastXX", "lastYY", "lastXY");

  private static final int MAX_NORM = 1;
  private static final int LAST = 2;

  /** Fade for each radian swept at the largest strain, and its return for each relative growth. */
  private static final double FADE_RATE = 1;

  private static final double RETURN_RATE = 2;

  /** From 0, the paper's slip, to 1, none. */
  double fade;

  private double maxNorm;

  /** Finds the fade at this strain, from the entries of the state that start at {@code at}. */
  void advance(double[] strain, double[] state, int at, double crackingStrain) {
    double now = strain[0] * strain[0] + strain[1] * strain[1] + 0.5 * strain[2] * strain[2];
    maxNorm = Axis.larger(Math.sqrt(now), state[at + MAX_NORM]);
    fade = state[at];
    if (maxNorm > crackingStrain) {
      double growth = maxNorm - state[at + MAX_NORM];
      double change =
          (FADE_RATE * swept(strain, state, at + LAST) / maxNorm - RETURN_RATE * growth) / maxNorm;
      fade = Axis.larger(0, Axis.smaller(1, fade + change));
    }
  }

  void record(double[] strain, double[] trial, int at) {
    trial[at] = fade;
    trial[at + MAX_NORM] = maxNorm;
    System.arraycopy(strain, 0, trial, at + LAST, 3);
  }

  /** The area of the parallelogram of two strain tensors, which does not depend on the axes. */
  private static double swept(double[] a, double[] b, int j) {
    double normals = a[0] * b[j + 1] - a[1] * b[j];
    double first = a[0] * b[j + 2] - a[2] * b[j];
    double second = a[1] * b[j + 2] - a[2] * b[j + 1];
    return Math.sqrt(normals * normals + 0.5 * (first * first + second * second));
  }
}
