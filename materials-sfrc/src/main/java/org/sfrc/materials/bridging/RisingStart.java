package org.sfrc.materials.bridging;

import java.util.Arrays;
import org.sfrc.materials.softening.MatrixSoftening;

/**
 * Makes a law that starts above zero continuous at cracking. Assumed: the fibres take up their
 * stress as the matrix sheds its own, and have all of it at {@link #FULL_AT}.
 *
 * @param law the law from there on
 */
public record RisingStart(Bridging law) implements Bridging {
  /** The width from which the law is left as it is. */
  public static final double FULL_AT = 0.2;

  @Override
  public double stress(double width) {
    return law.stress(width) * (width < FULL_AT ? shed(width) / shed(FULL_AT) : 1);
  }

  @Override
  public double[] corners() {
    double[] own = law.corners();
    double[] all = Arrays.copyOf(own, own.length + 1);
    all[own.length] = FULL_AT;
    return all;
  }

  private static double shed(double width) {
    return -Math.expm1(-MatrixSoftening.CONCRETE_DECAY * width);
  }
}
