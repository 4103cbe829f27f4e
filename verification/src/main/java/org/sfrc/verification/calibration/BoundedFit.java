package org.sfrc.verification.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.sfrc.api.Range;

/**
 * Least squares within bounds, by Gauss-Newton steps on an active set. Commons Math's optimisers
 * can only clip a step, and then stall against the bound that matters here: zero stress.
 */
final class BoundedFit {
  private static final int MAX_STEPS = 25;
  private static final int MAX_REUSES = 5;
  private static final int MAX_HALVINGS = 8;
  private static final double DIFFERENCE = 1e-3;

  /** The search ends once a step takes less than this share off the sum of squares. */
  private static final double LEAST_GAIN = 0.01;

  private final UnaryOperator<double[]> residuals;
  private final List<Range> bounds;
  private RealVector point;
  private RealVector misfit;

  private BoundedFit(UnaryOperator<double[]> residuals, double[] start, List<Range> bounds) {
    this.residuals = residuals;
    this.bounds = bounds;
    point = clamped(new ArrayRealVector(start));
    misfit = misfitAt(point);
  }

  /** The best parameters found, which should be of the order of one. The caller judges the fit. */
  static double[] solve(UnaryOperator<double[]> residuals, double[] start, List<Range> bounds) {
    BoundedFit fit = new BoundedFit(residuals, start, bounds);
    for (int step = 0; step < MAX_STEPS; step++) {
      RealMatrix jacobian = fit.jacobian();
      if (fit.advance(fit.direction(jacobian), MAX_HALVINGS) < LEAST_GAIN) {
        break;
      }
      // A Jacobian costs a run for each parameter, and one more step with it only one.
      double gain = 1;
      for (int reuse = 0; reuse < MAX_REUSES && gain >= LEAST_GAIN; reuse++) {
        gain = fit.advance(fit.direction(jacobian), 0);
      }
    }
    return fit.point.toArray();
  }

  private RealMatrix jacobian() {
    RealMatrix jacobian = new Array2DRowRealMatrix(misfit.getDimension(), bounds.size());
    for (int i = 0; i < bounds.size(); i++) {
      double step =
          point.getEntry(i) + DIFFERENCE > bounds.get(i).high() ? -DIFFERENCE : DIFFERENCE;
      RealVector moved = point.copy();
      moved.addToEntry(i, step);
      jacobian.setColumnVector(i, misfitAt(moved).subtract(misfit).mapDivide(step));
    }
    return jacobian;
  }

  /** Solves the linear problem, holding each parameter at the bound that it meets on the way. */
  private RealVector direction(RealMatrix jacobian) {
    RealVector downhill = jacobian.preMultiply(misfit).mapMultiply(-1);
    List<Integer> free = new ArrayList<>();
    for (int i = 0; i < bounds.size(); i++) {
      if (room(i, 0, downhill.getEntry(i)) > 0) {
        free.add(i);
      }
    }
    int[] rows = IntStream.range(0, misfit.getDimension()).toArray();
    RealVector step = new ArrayRealVector(bounds.size());
    while (!free.isEmpty()) {
      RealVector wanted =
          new SingularValueDecomposition(
                  jacobian.getSubMatrix(rows, free.stream().mapToInt(i -> i).toArray()))
              .getSolver()
              .solve(misfit.add(jacobian.operate(step)).mapMultiply(-1));
      double share = 1;
      int blocked = -1;
      for (int k = 0; k < free.size(); k++) {
        double room = room(free.get(k), step.getEntry(free.get(k)), wanted.getEntry(k));
        if (room < share) {
          share = room;
          blocked = k;
        }
      }
      for (int k = 0; k < free.size(); k++) {
        step.addToEntry(free.get(k), share * wanted.getEntry(k));
      }
      if (blocked < 0) {
        break;
      }
      free.remove(blocked);
    }
    return step;
  }

  /** The multiple of a move that takes a parameter, already moved so far, to its bound. */
  private double room(int i, double moved, double move) {
    double bound = move < 0 ? bounds.get(i).low() : bounds.get(i).high();
    double gap = Math.abs(bound - point.getEntry(i) - moved);
    return gap < 1e-12 ? 0 : gap / Math.abs(move);
  }

  /** Steps downhill, and returns the share that this takes off the sum of squares. */
  private double advance(RealVector direction, int maxHalvings) {
    for (int halvings = 0; halvings <= maxHalvings; halvings++) {
      RealVector trial = clamped(point.add(direction.mapMultiply(Math.scalb(1.0, -halvings))));
      RealVector trialMisfit = misfitAt(trial);
      double gain = 1 - Math.pow(trialMisfit.getNorm() / misfit.getNorm(), 2);
      if (gain > 0) {
        point = trial;
        misfit = trialMisfit;
        return gain;
      }
    }
    return 0;
  }

  private RealVector clamped(RealVector values) {
    for (int i = 0; i < bounds.size(); i++) {
      Range range = bounds.get(i);
      values.setEntry(i, Math.max(range.low(), Math.min(range.high(), values.getEntry(i))));
    }
    return values;
  }

  private RealVector misfitAt(RealVector parameters) {
    return new ArrayRealVector(residuals.apply(parameters.toArray()), false);
  }
}
