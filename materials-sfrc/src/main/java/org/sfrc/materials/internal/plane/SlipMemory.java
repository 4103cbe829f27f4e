package org.sfrc.materials.internal.plane;

import static org.sfrc.materials.internal.numerics.Extremes.larger;
import static org.sfrc.materials.internal.numerics.Extremes.smaller;

import org.sfrc.materials.internal.axis.Axis;
import org.sfrc.materials.internal.bars.Bars;
import org.sfrc.materials.internal.crack.CrackSlip;
import org.sfrc.materials.internal.numerics.StateLayout;

/**
 * Our rule for reaching the paper's slip step by step. The slip strain is remembered, and each step
 * adds what the last one left out of balance on the major crack.
 *
 * <p>Slip along a principal direction only turns the concrete's strain, so it is added as a turn,
 * on which the concrete's stress does no work. Nothing is solved within a step, so the stress
 * cannot jump from one root of the paper's equation to another.
 *
 * <p>A crack slips only while something gives: it grows, the strut crushes, or a bar yields.
 * Otherwise friction holds it, so a loop within the old limits is elastic. A crack is worn by its
 * slip, and slips as far again when the load is reversed.
 */
final class SlipMemory {
  /** Assumed: a step slips at most so many times as far as its shear strain grows or shrinks. */
  private static final double PACE = 1;

  /**
   * Assumed: a crack slips its old way again in full once this share of the bars' shear is left
   * over.
   */
  private static final double CLEAR_LEAN = 0.25;

  /** The sine of twice the largest turn that is asked of one step. */
  private static final double LARGEST_TURN = 0.5;

  /**
   * Bounds the relief on a crack that is nearly parallel to the bars, in units of its stiffening.
   */
  private static final double MOST_RELIEF = 10;

  private final Bars bars;
  private final CrackSlip crackSlip;
  private final int slipAt;
  private final int lastRadiusAt;
  private final int turnAt;
  private final int wornAt;

  SlipMemory(Bars bars, CrackSlip crackSlip, StateLayout layout) {
    this.bars = bars;
    this.crackSlip = crackSlip;
    slipAt = layout.declare("slipHalf", "slipShear");
    lastRadiusAt = layout.declare("lastRadius");
    turnAt = layout.declare("slipTurn");
    wornAt = layout.declare("maxSlip");
  }

  /** Adds this step's slip, and finds the net strain. */
  void slide(double[] strain, double[] permanent, double[] state, SlipStrain slip) {
    double half = 0.5 * (strain[0] - strain[1]);
    double shear = 0.5 * strain[2];
    slip.totalRadius = Math.sqrt(half * half + shear * shear);
    slip.half = state[slipAt];
    slip.shear = state[slipAt + 1];
    double wanted = state[turnAt];
    if (wanted != 0) {
      double x = half - slip.half - 0.5 * (permanent[0] - permanent[1]);
      double y = shear - slip.shear - 0.5 * permanent[2];
      double pace = PACE * (slip.totalRadius - state[lastRadiusAt]);
      double squared = x * x + y * y;
      boolean hurried = wanted * wanted * squared > pace * pace;
      double sin = hurried ? Math.copySign(pace / Math.sqrt(squared), wanted) : wanted;
      double sag = 1 - Math.sqrt(1 - sin * sin);
      slip.half += sag * x - sin * y;
      slip.shear += sag * y + sin * x;
    }
    slip.net[0] = strain[0] - slip.half;
    slip.net[1] = strain[1] + slip.half;
    slip.net[2] = strain[2] - 2 * slip.shear;
  }

  /** Returns delta_s on the major crack: Eq. 2. */
  static double onCrack(SlipStrain slip, Axes axes) {
    Axis crack = axes.major;
    return crack.width > 0
        ? 2 * axes.distinctness * slip.along(axes.cos, axes.sin) * crack.spacing
        : 0;
  }

  /** Remembers the slip, and the turn that would balance the crack. */
  void write(SlipStrain slip, Axes axes, double netRadius, double[] trial) {
    boolean gives = axes.major.gives() || axes.minor.gives() || bars.yields(axes.forces);
    double lacking = 0;
    if (gives && netRadius > 0) {
      double present = slip.along(axes.cos, axes.sin);
      boolean open = axes.major.width > 0;
      lacking = (open ? worn(axes, present, balanced(slip, axes, netRadius), trial) : 0) - present;
    }
    trial[turnAt] =
        lacking == 0 ? 0 : lacking / larger(netRadius, Math.abs(lacking) / LARGEST_TURN);
    trial[slipAt] = slip.half;
    trial[slipAt + 1] = slip.shear;
    trial[lastRadiusAt] = slip.totalRadius;
  }

  /**
   * Returns half the slip strain that Eq. 1 asks for at the crack's widest, scaled to its width.
   */
  private double balanced(SlipStrain slip, Axes axes, double netRadius) {
    Axis crack = axes.major;
    if (!crack.isStiffened) {
      return 0; // The matrix carries the tension itself, so the bars' stress does not rise.
    }
    double open = crack.width / crack.widthReached;
    double shear =
        crack.spreading
            * bars.shearOnCrack(
                crack.stiffening, axes.cos, axes.sin, crack.cosSquared, axes.forces);
    // One layer gives the shear f tan(theta), and slip turns the crack by delta / (4 R s).
    double tangent = shear / crack.stiffening;
    double perTurn = crack.stiffening * smaller(MOST_RELIEF, 1 + tangent * tangent);
    double relief = perTurn * open / (4 * netRadius * crack.spacing);
    return open
        * crackSlip.balance(crack, onCrack(slip, axes) / open, shear, relief)
        / (2 * crack.spacing);
  }

  /**
   * Returns that, or the slip that the crack has had before if it is more, and adds to the wear.
   */
  private double worn(Axes axes, double present, double balanced, double[] trial) {
    Axis crack = axes.major;
    double lean = larger(-1, smaller(1, bars.lean(axes.cos, axes.sin) / CLEAR_LEAN));
    if (crack.gives()) {
      trial[wornAt] = larger(trial[wornAt], smaller(lean * present, lean * balanced));
    }
    double again = lean * trial[wornAt] * crack.width / crack.widthReached;
    return again * balanced >= 0 && Math.abs(again) > Math.abs(balanced) ? again : balanced;
  }
}
