package org.sfrc.materials.bridging;

/**
 * The linear law of fib Model Code 2010, 5.6 (read second-hand), from EN 14651 residual strengths.
 *
 * <p>The code stops at 2.5 mm. Assumed beyond that: the line goes on, but never above one that
 * falls from there to zero where the fibres are out.
 */
public final class ModelCode2010 {
  /** w_u at its largest, in mm. */
  public static final double ULTIMATE_WIDTH = 2.5;

  /** gamma_F, and also gamma_c, for persistent and transient situations. */
  public static final double PARTIAL_FACTOR = 1.5;

  /** Assumed where the fibres' length is not given. */
  private static final double USUAL_FIBER_LENGTH = 30;

  private ModelCode2010() {}

  /** Returns fFtu: a law at w_u. Assumed for one that rises: no more than its mean up to there. */
  public static double ultimateStress(Bridging law, double width) {
    double sum = 0;
    for (int i = 1; i <= 10; i++) {
      sum += law.stress(width * i / 10);
    }
    return Math.min(law.stress(width), sum / 10);
  }

  /** Returns the law for these strengths. A fibre length of zero means that it is not known. */
  public static Bridging of(double fR1, double fR3, double fiberLength) {
    double service = 0.45 * fR1;
    double ultimate = 0.5 * fR3 - 0.2 * fR1;
    double out =
        Math.max(2 * ULTIMATE_WIDTH, (fiberLength > 0 ? fiberLength : USUAL_FIBER_LENGTH) / 2);
    double end =
        ultimate < service ? Math.min(out, ULTIMATE_WIDTH * service / (service - ultimate)) : out;
    return new RisingStart(
        end > ULTIMATE_WIDTH
            ? BridgingTable.through(
                new double[] {0, ULTIMATE_WIDTH, end}, new double[] {service, ultimate, 0})
            : BridgingTable.through(new double[] {0, end}, new double[] {service, 0}));
  }
}
