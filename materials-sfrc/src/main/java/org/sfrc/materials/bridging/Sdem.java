package org.sfrc.materials.bridging;

import org.sfrc.materials.reinforcement.Fiber;

/**
 * The Simplified Diverse Embedment Model: Lee et al. (2016) Eq. 9-13. Fibres never break.
 *
 * @param fiber the fibres
 * @param bond their bond; the hook is longer than s_eh and shorter than lf / 4
 */
public record Sdem(Fiber fiber, FiberBond bond) implements Bridging {
  /** Eq. 9. */
  @Override
  public double stress(double width) {
    return fiber.orientationFactor() * fiber.volumeFraction() * (friction(width) + hooks(width));
  }

  @Override
  public double[] corners() {
    return new double[] {
      bond.frictionSlip(),
      bond.anchorageSlip(),
      bond.hookLength(),
      innerLength() / 2,
      fiber.length() / 2
    };
  }

  /** Eq. 10, over alpha_f Vf. */
  private double friction(double width) {
    double embedded = Math.max(0, 1 - 2 * width / fiber.length());
    return frictionFactor(width) * bond.friction() * fiber.aspectRatio() * embedded * embedded;
  }

  /** Eq. 11, over alpha_f Vf. */
  private double hooks(double width) {
    double anchored = innerLength() - 2 * width;
    return anchored <= 0
        ? 0
        : hookFactor(width) * bond.anchorage() * 2 * anchored / fiber.diameter();
  }

  /** K_st: Eq. 12. */
  private double frictionFactor(double width) {
    double ratio = width / bond.frictionSlip();
    double third = bond.frictionShare() / 3;
    return ratio < 1 ? third * ratio : 1 - (1 - third) / Math.sqrt(ratio);
  }

  /** K_eh: Eq. 13, whose w_er is a misprint of the crack width. */
  private double hookFactor(double width) {
    double ratio = width / bond.anchorageSlip();
    if (ratio < 1) {
      return bond.anchorageShare() * (2 * ratio / 3 - ratio * ratio / 5);
    }
    if (width < bond.hookLength()) {
      return straighteningFactor(width);
    }
    double left = (innerLength() - 2 * width) / (2 * innerLength() - fiber.length());
    return left * left * straighteningFactor(bond.hookLength());
  }

  /** The middle branch of Eq. 13, whose end is K_eh,i. */
  private double straighteningFactor(double width) {
    double past = Math.sqrt(width) - Math.sqrt(bond.anchorageSlip());
    return 1
        + (7 * bond.anchorageShare() / 15 - 1) * Math.sqrt(bond.anchorageSlip() / width)
        - past * past / bond.hookLength();
  }

  /** li, the distance between the hooks. */
  private double innerLength() {
    return fiber.length() - 2 * bond.hookLength();
  }
}
