package org.sfrc.materials.point;

/**
 * The shear that the bars put on the major crack of a {@link Membrane}: the first term of Lee et
 * al. (2016) Eq. 1.
 *
 * <p>Slip turns the crack, which nearly always relieves that shear. Where it does not, as for a
 * crack along the bars or midway between two layers, the paper's equation has several roots and the
 * stress would jump between them. Two assumed limits keep one root: the shear is at most 1.5 times
 * that on the crack turned back to before it slipped, and it dies out as the slip nears the crack's
 * width.
 */
final class BarShear {
  /** The shear dies out between these sines of the angle between slip and opening. */
  private static final double FREE_SINE = 0.45;

  private static final double LAST_SINE = 0.7;

  /** The shear may be this many times that on the crack turned back. */
  private static final double MARGIN = 1.5;

  /** The shear dies out as the strain along the crack rises to this share of that across it. */
  private static final double LAST_TENSION = 0.3;

  /**
   * Slip goes as the root of shear, so it would set in with an infinite slope. Below these shares
   * of the stiffening and of the cracking strength, the limit is squared to undo that.
   */
  private static final double ONSET = 0.5;

  private static final double LEAST_ONSET = 0.05;

  private final Membrane membrane;

  /** The direction of the crack turned back, and the sine of twice that turn. */
  private final double[] backCosSquared = new double[BarForces.MAX_LAYERS];

  private double backCos;
  private double backSin;
  private double backSine;
  private double lastOnCrack;

  BarShear(Membrane membrane) {
    this.membrane = membrane;
  }

  /**
   * Turns the crack back by the lag that its slip and opening imply. That is the true lag or a
   * little more and, unlike the true lag, it does not change when crushing is committed.
   *
   * @return how far the bars would spread a crack in that direction
   */
  double turnBack(double sinLag) {
    double sliding = 2 * membrane.radius * sinLag;
    double opening =
        Axis.larger(0, membrane.netRadius + Axis.smaller(membrane.center, membrane.netRadius));
    double perLength = 1 / Math.sqrt(sliding * sliding + opening * opening);
    backCos = (membrane.crackCos * opening - membrane.crackSin * sliding) * perLength;
    backSin = (membrane.crackSin * opening + membrane.crackCos * sliding) * perLength;
    backSine = Math.abs(sliding) * perLength;
    Bars bars = membrane.concrete.bars;
    bars.project(backCos, backSin, backCosSquared);
    return bars.spreading(backCosSquared);
  }

  /** Returns the paper's shear, with its sign. */
  double unlimited() {
    lastOnCrack = onCrack();
    return lastOnCrack * weight();
  }

  /** Returns the shear in the sense of the slip, within the limits, after {@link #turnBack}. */
  double limited(double sense) {
    if (membrane.major.spreading == 0) {
      return 0;
    }
    double left =
        Axis.larger(0, Axis.smaller(1, (LAST_SINE - backSine) * (1 / (LAST_SINE - FREE_SINE))));
    lastOnCrack = onCrack();
    return Axis.smaller(sense * lastOnCrack, sense * turnedBack()) * left * weight();
  }

  /** Returns whether the limits leave the last shear as the paper has it. */
  boolean isWithinLimits(double sinLag) {
    return turnBack(sinLag) >= membrane.major.spreading
        && membrane.major.spreading > 0
        && backSine <= FREE_SINE
        && sinLag * lastOnCrack <= sinLag * turnedBack();
  }

  private double turnedBack() {
    double stiffening =
        membrane.concrete.envelope.stiffeningTowards(
            backCosSquared, membrane.major, membrane.forces);
    double shear = shear(stiffening, backCos, backSin, backCosSquared);
    double onset =
        Axis.larger(ONSET * stiffening, LEAST_ONSET * membrane.concrete.mix.crackingStrength());
    return MARGIN * shear * Axis.smaller(1, Math.abs(shear) / onset);
  }

  private double onCrack() {
    Axis crack = membrane.major;
    return shear(crack.stiffening, membrane.crackCos, membrane.crackSin, crack.cosSquared);
  }

  private double shear(double stiffening, double cosine, double sine, double[] cosSquared) {
    Bars bars = membrane.concrete.bars;
    bars.riseAtCrack(stiffening, cosSquared, membrane.forces);
    double sum = 0;
    for (int i = 0; i < bars.count; i++) {
      sum +=
          bars.ratio[i] * membrane.forces.rise[i] * (sine * bars.cos2[i] - cosine * bars.sin2[i]);
    }
    return 0.5 * sum;
  }

  /** Is 1 where the paper applies: rising load, bars across the crack, no tension along it. */
  private double weight() {
    Axis crack = membrane.major;
    double left = crack.share * (1 - membrane.slipFade.fade);
    double along = membrane.center - membrane.netRadius;
    if (along > 0) {
      left *= Axis.larger(0, 1 - along / (LAST_TENSION * (membrane.center + membrane.netRadius)));
    }
    return crack.spreading * left * left; // Squared, because slip goes as the root of shear.
  }
}
