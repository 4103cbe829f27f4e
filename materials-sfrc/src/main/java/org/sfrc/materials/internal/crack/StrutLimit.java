package org.sfrc.materials.internal.crack;

import static org.sfrc.materials.internal.numerics.Extremes.larger;

import org.sfrc.materials.internal.numerics.StateLayout;

/**
 * Our rule for holding a strut to what interlock carries. The limit is the one that the last step
 * found, so that nothing within a step depends on the strut's turn. A strut that carried more sheds
 * it in proportion as the crack opens, and closing lifts the limit alike.
 */
public final class StrutLimit {
  private final int limitAt;
  private final int carriedAt;
  private final int openingAt;

  public StrutLimit(StateLayout layout) {
    limitAt = layout.declare("strutLimit");
    carriedAt = layout.declare("lastStrut");
    openingAt = layout.declare("lastOpening");
  }

  /** Returns the largest stress of the strut, at an opening above zero. It may be infinite. */
  public double limit(double[] state, double opening) {
    if (state[limitAt] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double closing = state[openingAt] / opening;
    return larger(state[limitAt] * larger(1, closing), state[carriedAt] * closing);
  }

  /** Remembers the next step's limit, what the strut carries, and the opening in any measure. */
  public void write(double limit, double carried, double opening, double[] trial) {
    trial[limitAt] = limit < Double.POSITIVE_INFINITY ? limit : 0;
    trial[carriedAt] = carried;
    trial[openingAt] = opening;
  }
}
