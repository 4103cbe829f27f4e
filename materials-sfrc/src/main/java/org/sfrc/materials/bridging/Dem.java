package org.sfrc.materials.bridging;

import org.sfrc.materials.reinforcement.Fiber;

/**
 * The Diverse Embedment Model, with fibre rupture: Lee et al. (2016) Eq. 8.
 *
 * <p>The paper omits the single fibre. The one here is a reconstruction whose closed form is the
 * {@link Sdem}. Eq. 8 is summed by the midpoint rule over the shorter embedment la and cos(theta),
 * both uniform, once for each mix.
 */
public final class Dem {
  private static final int EMBEDMENTS = 48;
  private static final int INCLINATIONS = 48;
  private static final int WIDTHS = 120;

  private final Fiber fiber;
  private final FiberBond bond;
  private final double[] widths = new double[WIDTHS];
  private final double[] sums = new double[WIDTHS];

  /** The range of embedment that one term of the sum stands for. */
  private final double cell;

  private Dem(Fiber fiber, FiberBond bond) {
    this.fiber = fiber;
    this.bond = bond;
    cell = fiber.length() / 2 / EMBEDMENTS;
    double scale = bond.frictionSlip();
    double span = Math.log1p(fiber.length() / 2 / scale);
    for (int k = 0; k < WIDTHS; k++) {
      widths[k] = scale * Math.expm1(span * k / (WIDTHS - 1));
    }
  }

  /** Integrates Eq. 8 into a smooth table. */
  public static Bridging integrate(Fiber fiber, FiberBond bond) {
    Dem dem = new Dem(fiber, bond);
    for (int j = 0; j < INCLINATIONS; j++) {
      double cosine = (j + 0.5) / INCLINATIONS;
      double[] hook = dem.hookStresses(cosine);
      for (int i = 0; i < EMBEDMENTS; i++) {
        dem.addFiber((i + 0.5) * dem.cell, cosine, hook);
      }
    }
    dem.sums[WIDTHS - 1] = 0; // At lf / 2 every fibre is out.
    return BridgingTable.smooth(dem.widths, dem.sums)
        .scaled(fiber.orientationFactor() * fiber.volumeFraction() / (EMBEDMENTS * INCLINATIONS));
  }

  /**
   * Adds one fibre's stress at every width. The fibres of a cell lose their hooks, and break, one
   * after another, so both count as the fraction of the cell that is left.
   */
  private void addFiber(double embedment, double cosine, double[] hook) {
    double relative = embedment / fiber.length();
    double slipAtPeak = bond.frictionSlip() * (1 + 4 * relative * relative) / (cosine * cosine);
    double perLength = 4 * bond.friction() / fiber.diameter();
    double engagement = 1 / slipAtPeak;
    double perCell = 1 / cell;
    double perSpread = 1 / (perLength * cell);
    double intact = 1;
    for (int k = 1; k < WIDTHS && widths[k] < embedment && intact > 0; k++) {
      double left = embedment - widths[k];
      double friction = perLength * fraction(widths[k] * engagement) * left;
      double hooked = fraction(0.5 + (left - bond.hookLength()) * perCell);
      double stress = friction + hooked * hook[k];
      double surviving = 0.5 + (fiber.strength() - stress) * perSpread;
      intact = surviving < intact ? fraction(surviving) : intact;
      sums[k] += intact * stress;
    }
  }

  /** Returns the stress that a hook adds at each width, while it is still inside the matrix. */
  private double[] hookStresses(double cosine) {
    double peakSlip = bond.anchorageSlip() / (cosine * cosine);
    double peakWidth = peakSlip / bond.anchorageShare();
    double[] stresses = new double[WIDTHS];
    for (int k = 0; k < WIDTHS; k++) {
      double r = widths[k] / peakWidth;
      double share =
          r < 1 ? 2 * r - r * r : fraction(1 - (widths[k] - peakWidth) / bond.hookLength());
      stresses[k] = 2 * bond.anchorage() * fiber.aspectRatio() * share;
    }
    return stresses;
  }

  private static double fraction(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
