package org.sfrc.materials.internal.bars;

import org.sfrc.materials.Mix;

/** Working memory: the state of each bar layer at one trial strain. */
public final class BarForces {
  public static final int MAX_LAYERS = Mix.MAX_LAYERS + 2 * FoundBar.MOST;

  public final double[] strain = new double[MAX_LAYERS];

  /** f_s, the mean stress. */
  public final double[] stress = new double[MAX_LAYERS];

  public final double[] slope = new double[MAX_LAYERS];

  /** The plastic strain that this step adds, over the strain at yield. */
  public final double[] flow = new double[MAX_LAYERS];

  /** How far the stress can rise at a crack before the bar yields there. */
  public final double[] reserve = new double[MAX_LAYERS];

  /** f_scr - f_s, how far it does rise. */
  public final double[] rise = new double[MAX_LAYERS];
}
