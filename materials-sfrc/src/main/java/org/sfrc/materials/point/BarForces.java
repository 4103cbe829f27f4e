package org.sfrc.materials.point;

import org.sfrc.materials.Mix;

/** Working memory: the state of each bar layer at one trial strain. */
final class BarForces {
  static final int MAX_LAYERS = Mix.MAX_LAYERS;

  final double[] strain = new double[MAX_LAYERS];

  /** f_s, the mean stress. */
  final double[] stress = new double[MAX_LAYERS];

  final double[] slope = new double[MAX_LAYERS];

  /** How far the stress can rise at a crack before the bar yields there. */
  final double[] reserve = new double[MAX_LAYERS];

  /** f_scr - f_s, how far it does rise. */
  final double[] rise = new double[MAX_LAYERS];
}
