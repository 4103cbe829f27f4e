package org.sfrc.materials.bridging;

/**
 * Bridging summed from the pull-out tests of single fibres: Sunaga (2021) Eq. A.1.
 *
 * <p>A fibre's load rises linearly to its peak and then, assumed, falls linearly to zero at w = lb.
 * The printed sum omits the chance that a fibre crosses the crack at all, so each is weighted here
 * by cos psi.
 */
public final class Pullout {
  private static final int PROJECTED_ANGLES = 96;
  private static final int INCLINATIONS = 45;
  private static final int EMBEDMENTS = 200;
  private static final int WIDTHS = 120;

  /** The table's widths are evenly spaced below this one, and geometrically above it. */
  private static final double FINE_WIDTH = 0.05;

  /** The tested fibres: Tables A.1, 4.1 and 4.2. lb is the embedment, and psi is in radians. */
  public enum Tested {
    /** Bundled aramid. */
    ARAMID(30, 0.5),
    /** Polypropylene. */
    PP(30, 0.7),
    /** Straight steel wire. */
    STEEL(13, 0.16);

    private final double length;
    private final double diameter;

    Tested(double length, double diameter) {
      this.length = length;
      this.diameter = diameter;
    }

    /** Returns lf. */
    public double length() {
      return length;
    }

    /** Returns df. */
    public double diameter() {
      return diameter;
    }

    /** P_max, in N. */
    double peakLoad(double lb, double psi) {
      return switch (this) {
        case ARAMID -> 7.47 * lb;
        case PP -> 25 * Math.pow(lb, 0.61) * Math.exp(0.21 * psi);
        case STEEL -> 1.3 * lb * Math.exp((2.6 - 0.3 * lb) * psi);
      };
    }

    /** The crack width at P_max. */
    double peakWidth(double lb, double psi) {
      return switch (this) {
        case ARAMID -> 0.13 * Math.pow(lb, 0.64);
        case PP -> 0.062 * lb * Math.exp(1.4 * psi);
        case STEEL -> 0.03 * lb;
      };
    }

    /** sigma_fu, the apparent rupture strength. */
    double strength(double psi) {
      return switch (this) {
        case ARAMID -> 1080 * Math.exp(-0.667 * psi);
        case PP -> 491 * Math.exp(-0.36 * psi);
        case STEEL -> 2825;
      };
    }
  }

  private final Tested fiber;
  private final double[] widths = new double[WIDTHS];
  private final double[] stresses = new double[WIDTHS];

  private Pullout(Tested fiber) {
    this.fiber = fiber;
    double span = Math.log1p(fiber.length / 2 / FINE_WIDTH);
    for (int k = 0; k < WIDTHS; k++) {
      widths[k] = FINE_WIDTH * Math.expm1(span * k / (WIDTHS - 1));
    }
  }

  /**
   * Integrates Eq. A.1 into a smooth table.
   *
   * @param intensity k: 1 is random, and above 1 the fibres lean towards the crack's normal
   */
  public static Bridging integrate(Tested fiber, double volumeFraction, double intensity) {
    double[] weight = new double[INCLINATIONS];
    double[] moment = new double[INCLINATIONS];
    double[] tangents = projectedTangents(intensity);
    for (double tanTheta : tangents) {
      for (double tanPhi : tangents) {
        double psi = Math.atan(Math.sqrt(tanTheta * tanTheta + tanPhi * tanPhi));
        int band = (int) (psi / (Math.PI / 2) * INCLINATIONS);
        double crossing = Math.cos(psi) / (PROJECTED_ANGLES * PROJECTED_ANGLES);
        weight[band] += crossing;
        moment[band] += crossing * psi;
      }
    }
    Pullout sum = new Pullout(fiber);
    for (int band = 0; band < INCLINATIONS; band++) {
      for (int i = 0; i < EMBEDMENTS && weight[band] > 0; i++) {
        double embedment = (i + 0.5) / EMBEDMENTS * fiber.length / 2;
        sum.addFiber(embedment, moment[band] / weight[band], weight[band] / EMBEDMENTS);
      }
    }
    return BridgingTable.smooth(sum.widths, sum.stresses).scaled(volumeFraction);
  }

  /**
   * Returns the tangents of equally likely angles. The elliptic density, sqrt(k) / (cos^2 a + k
   * sin^2 a), integrates to atan(sqrt(k) tan a).
   */
  private static double[] projectedTangents(double intensity) {
    double[] tangents = new double[PROJECTED_ANGLES];
    for (int i = 0; i < PROJECTED_ANGLES; i++) {
      tangents[i] = Math.tan((i + 0.5) / PROJECTED_ANGLES * Math.PI / 2) / Math.sqrt(intensity);
    }
    return tangents;
  }

  /** Adds one fibre's stress at every width, until it breaks or is out. */
  private void addFiber(double embedment, double psi, double weight) {
    double area = Math.PI * fiber.diameter * fiber.diameter / 4;
    double peak = fiber.peakLoad(embedment, psi) / area;
    double peakWidth = fiber.peakWidth(embedment, psi);
    double strength = fiber.strength(psi);
    double end = peak > strength ? peakWidth * strength / peak : embedment;
    for (int k = 1; k < WIDTHS && widths[k] < end; k++) {
      double w = widths[k];
      double share = w < peakWidth ? w / peakWidth : (embedment - w) / (embedment - peakWidth);
      stresses[k] += weight * peak * share;
    }
  }
}
