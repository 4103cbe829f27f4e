package org.sfrc.verification.point;

import org.sfrc.api.Point;
import org.sfrc.verification.AnalysisException;

/** Takes a point from one loading to the next, halving the step where it fails. */
public final class Driver {
  private static final int MAX_HALVINGS = 16;
  private static final int MAX_ATTEMPTS = 10_000;

  private final Point point;
  private final double[] initialTangent;
  private double largestStress;

  /** Drives a point that has not been loaded yet. */
  public Driver(Point point) {
    this.point = point;
    this.initialTangent = point.tangent();
  }

  /**
   * Moves the point to a loading, and commits it.
   *
   * @throws AnalysisException if the smallest step fails; the point stays as far as it came
   */
  public void moveTo(Loading target) {
    moveTo(target, 1, () -> {});
  }

  /** The same, in equal steps. {@code afterStep} runs after each of them. */
  public void moveTo(Loading target, int steps, Runnable afterStep) {
    double[] strain = point.strain();
    double[] stress = point.stress();
    for (int step = 1; step <= steps; step++) {
      reach(target.partWay(strain, stress, (double) step / steps));
      afterStep.run();
    }
  }

  private void reach(Loading target) {
    double[] strain = point.strain();
    double[] stress = point.stress();
    double done = 0;
    int halvings = 0;
    for (int attempt = 1; done < 1; attempt++) {
      double next = Math.min(1, done + Math.scalb(1.0, -halvings));
      try {
        new Equilibrium(point, initialTangent, largestStress, target.partWay(strain, stress, next))
            .solve();
        commit();
        done = next;
        halvings = Math.max(0, halvings - 1);
      } catch (AnalysisException e) {
        point.revert();
        if (++halvings > MAX_HALVINGS || attempt > MAX_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private void commit() {
    point.commit();
    for (double stress : point.stress()) {
      largestStress = Math.max(largestStress, Math.abs(stress));
    }
  }
}
