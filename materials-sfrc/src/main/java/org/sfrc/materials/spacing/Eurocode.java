package org.sfrc.materials.spacing;

import java.util.List;
import org.sfrc.materials.bridging.Bridging;
import org.sfrc.materials.reinforcement.BarLayer;
import org.sfrc.materials.reinforcement.Fiber;

/**
 * The spacing of Eurocode 2, with its bond term reduced for fibres: Deluce et al. (2014) Eq. 1 and
 * 2. Assumed in the plane: rho / db is summed over the layers as in their Eq. 10.
 */
public final class Eurocode implements Spacing {
  /** k1, for deformed bars. */
  private static final double BOND = 0.8;

  /** k2, for uniform strain. */
  private static final double STRAIN_GRADIENT = 1;

  /** Assumed: Moffatt's residual stress is the bridging stress at this width. */
  private static final double RESIDUAL_WIDTH = 0.5;

  private final double[] ratioPerDiameter;
  private final double reduction;

  private Eurocode(List<BarLayer> bars, double reduction) {
    ratioPerDiameter = bars.stream().mapToDouble(bar -> bar.ratio() / bar.diameter()).toArray();
    this.reduction = reduction;
  }

  /** Returns Dupont and Vandewalle's law, Eq. 1. It does not depend on the amount of fibres. */
  public static Eurocode dupont(Fiber fiber, List<BarLayer> bars) {
    return new Eurocode(bars, 1 / Deluce.effectiveness(fiber));
  }

  /** Returns Moffatt's law, Eq. 2. It is meant for softening mixes; a hardening one gets 50 mm. */
  public static Eurocode moffatt(Bridging bridging, double crackingStrength, List<BarLayer> bars) {
    return new Eurocode(bars, Math.max(0, 1 - bridging.stress(RESIDUAL_WIDTH) / crackingStrength));
  }

  @Override
  public double mean(double[] cosSquared) {
    double crossing = 0;
    for (int i = 0; i < ratioPerDiameter.length; i++) {
      crossing += ratioPerDiameter[i] * cosSquared[i];
    }
    return crossing > 0
        ? 50 + 0.25 * BOND * STRAIN_GRADIENT * reduction / crossing
        : Double.POSITIVE_INFINITY;
  }
}
