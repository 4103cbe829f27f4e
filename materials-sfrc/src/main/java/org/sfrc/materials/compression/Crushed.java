package org.sfrc.materials.compression;

/**
 * A curve that ends at a crushing strain, as OpenSees's Concrete04 does.
 *
 * @param curve up to there, which has no corner
 * @param lastStrain epscu over the strain at the peak, at least 1
 */
public record Crushed(Compression curve, double lastStrain) implements Compression {
  /** Assumed: the host's stress jumps to zero. Ours gets there within this share of the strain. */
  private static final double FALL = 0.005;

  @Override
  public double stressRatio(double strainRatio) {
    double left = 1 - (strainRatio / lastStrain - 1) / FALL;
    return Math.max(0, Math.min(1, left)) * curve.stressRatio(Math.min(strainRatio, lastStrain));
  }

  @Override
  public double[] corners() {
    return new double[] {lastStrain, (1 + FALL) * lastStrain};
  }
}
