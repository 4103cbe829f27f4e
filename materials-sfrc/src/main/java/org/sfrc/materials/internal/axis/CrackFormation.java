package org.sfrc.materials.internal.axis;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.sfrc.materials.Mix;
import org.sfrc.materials.internal.bars.Bars;
import org.sfrc.materials.reinforcement.BarBond;

/**
 * The first cracks, before there are as many as Deluce's spacing counts. They form one by one, and
 * each opens until bars and fibres carry the cracking load again, as in Lee et al. (2013).
 */
final class CrackFormation {
  /** The search starts below any crack that matters, in mm, and widens by this factor. */
  private static final double HAIRLINE = 1e-4;

  private static final double GROWTH = 1.5;
  private static final double ACCURACY = 1e-12;
  private static final int BUDGET = 200;

  private final Mix mix;
  private final BarBond bond;

  /**
   * Assumed: a lone crack gathers the opening of its element, or of this length if that is more. It
   * is the matrix's characteristic length Ec Gf / ft^2 (Hillerborg), so a fine mesh changes
   * nothing.
   */
  private final double reach;

  CrackFormation(Mix mix) {
    this.mix = mix;
    bond = BarBond.of(mix.strength());
    reach = mix.modulus() / (mix.matrix().decay() * mix.crackingStrength());
  }

  /** Returns how many times wider than Deluce's the widest crack is: 1 once all have formed. */
  double excess(Axis axis, Bars bars, double length) {
    double gathered = 1 + axis.spreading * (Math.max(reach, length) / axis.spacing - 1);
    if (axis.width == 0 || gathered <= axis.widestOverMean) {
      return 1;
    }
    double most = axis.widthReached * gathered / axis.widestOverMean;
    return Math.max(1, loneWidth(bars, axis.cosSquared, most) / axis.widthReached);
  }

  /** Returns the width of a first crack among these bars, or {@code most} if that is less. */
  private double loneWidth(Bars bars, double[] cosSquared, double most) {
    double gain = 1 + bars.stiffness(cosSquared) / mix.modulus();
    DoubleUnaryOperator spare =
        width ->
            bars.anchorage(gain, bond, width, cosSquared)
                + mix.bridging().stress(width)
                - gain * mix.crackingStrength();
    for (double low = 0, high; low < most; low = high) {
      high = Math.min(most, Math.max(HAIRLINE, GROWTH * low));
      if (spare.applyAsDouble(high) >= 0) {
        return new BrentSolver(ACCURACY).solve(BUDGET, spare::applyAsDouble, low, high);
      }
    }
    return most;
  }
}
