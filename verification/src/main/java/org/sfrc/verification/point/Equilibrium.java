package org.sfrc.verification.point;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.sfrc.api.Point;
import org.sfrc.verification.AnalysisException;
import org.sfrc.verification.Roots;
import org.sfrc.verification.point.Loading.Imposed;

/**
 * Finds the strains that give the imposed stresses of one step.
 *
 * <p>Every move goes the way that the unbalanced stress pushes, as far as it pushes. So the answer
 * is one that a testing machine would reach: a falling stress unloads a softening point, and a
 * point that snaps lands on the next stable branch. The material's own tangent is not trusted,
 * since it may be a stabilised or a secant one.
 */
final class Equilibrium {
  private static final int MAX_ITERATIONS = 60;
  private static final double TOLERANCE = 1e-10;
  private static final double PROBE = 1e-10;
  private static final double LARGEST_STRAIN = 1;
  private static final double LINE_ACCURACY = 1e-9;

  /** The smallest share of the elastic stiffness that is added to steady a move. */
  private static final double LEAST_STIFFENING = 1e-7;

  /** A move is long enough once the push along it has fallen to this share. */
  private static final double SPENT = 0.3;

  private final Point point;
  private final List<Imposed> free;
  private final RealMatrix elastic;
  private final double earlierStress;
  private final double[] start;

  /**
   * The point's trial: how far its free strains are from the start, and the imposed stresses less
   * its own.
   */
  private record Trial(RealVector shift, RealVector push, double largestStress) {}

  Equilibrium(Point point, double[] initialTangent, double earlierStress, Loading loading) {
    this.point = point;
    this.earlierStress = earlierStress;
    this.free = loading.parts().stream().filter(Imposed::isStress).toList();
    double[] now = point.strain();
    start = new double[now.length];
    for (Imposed part : loading.parts()) {
      add(start, part, part.isStress() ? part.along(now) : part.value());
    }
    elastic = free.isEmpty() ? new Array2DRowRealMatrix() : projected(initialTangent);
  }

  /** Leaves the point's trial at the solution, or throws {@link AnalysisException}. */
  void solve() {
    Trial trial = attempt(new ArrayRealVector(free.size()));
    for (int iteration = 0; !isBalanced(trial); iteration++) {
      if (iteration == MAX_ITERATIONS) {
        throw new AnalysisException("No equilibrium was found in " + iteration + " iterations.");
      }
      trial = iteration == 0 ? advance(trial, elasticMove(trial.push())) : improve(trial);
    }
  }

  private Trial attempt(RealVector shift) {
    double[] strain = start.clone();
    for (int i = 0; i < free.size(); i++) {
      add(strain, free.get(i), shift.getEntry(i));
    }
    if (!point.trial(strain)) {
      throw new AnalysisException("The material asks for ever smaller steps: " + point.cutReason());
    }
    double[] stress = point.stress();
    RealVector push = new ArrayRealVector(free.size());
    for (int i = 0; i < free.size(); i++) {
      push.setEntry(i, free.get(i).value() - free.get(i).along(stress));
    }
    return new Trial(shift, push, new ArrayRealVector(stress, false).getLInfNorm());
  }

  private boolean isBalanced(Trial trial) {
    return trial.push().getLInfNorm() <= TOLERANCE * Math.max(earlierStress, trial.largestStress());
  }

  /** Newton's move where it is stable and helps; else that of a stiffer point, made to fit. */
  private Trial improve(Trial trial) {
    RealMatrix stiffness = probedStiffness(trial);
    Optional<RealVector> newton = stableMove(stiffness, trial.push());
    if (newton.isPresent()) {
      Trial next = along(trial, newton.get(), 1);
      if (next.push().getNorm() < SPENT * trial.push().getNorm()) {
        return next;
      }
    }
    for (double added = LEAST_STIFFENING; added < 1; added *= 4) {
      Optional<RealVector> move =
          stableMove(stiffness.add(elastic.scalarMultiply(added)), trial.push())
              .filter(one -> one.dotProduct(trial.push()) > 0);
      if (move.isPresent()) {
        return advance(trial, move.get());
      }
    }
    return advance(trial, elasticMove(trial.push()));
  }

  private RealVector elasticMove(RealVector push) {
    return stableMove(elastic, push).orElseGet(() -> push.unitVector().mapMultiply(PROBE));
  }

  /** A tangent of the point, between the free directions. */
  private RealMatrix projected(double[] tangent) {
    int size = start.length;
    RealMatrix stiffness = new Array2DRowRealMatrix(free.size(), free.size());
    for (int i = 0; i < free.size(); i++) {
      for (int j = 0; j < free.size(); j++) {
        double[] force = free.get(i).direction();
        double[] motion = free.get(j).direction();
        for (int k = 0; k < size * size; k++) {
          stiffness.addToEntry(i, j, force[k / size] * tangent[k] * motion[k % size]);
        }
      }
    }
    return stiffness;
  }

  /** The stiffness by finite differences. */
  private RealMatrix probedStiffness(Trial trial) {
    RealMatrix stiffness = new Array2DRowRealMatrix(free.size(), free.size());
    for (int j = 0; j < free.size(); j++) {
      RealVector probed = trial.shift().copy();
      probed.addToEntry(j, PROBE);
      stiffness.setColumn(
          j, trial.push().combine(1 / PROBE, -1 / PROBE, attempt(probed).push()).toArray());
    }
    return stiffness;
  }

  /** The move that a stiffness predicts, or none if that stiffness softens. */
  private static Optional<RealVector> stableMove(RealMatrix stiffness, RealVector push) {
    LUDecomposition factors = new LUDecomposition(stiffness, Double.MIN_NORMAL);
    return factors.getDeterminant() > 0 && stiffness.getTrace() > 0
        ? Optional.of(factors.getSolver().solve(push))
            .filter(move -> move.getNorm() < LARGEST_STRAIN)
        : Optional.empty();
  }

  /** Repeats or shortens a move until the push along it is spent. */
  private Trial advance(Trial from, RealVector move) {
    double atStart = move.dotProduct(from.push());
    double near = 0;
    for (double far = 1; near * move.getNorm() < LARGEST_STRAIN; far *= 2) {
      Trial trial = along(from, move, far);
      double left = move.dotProduct(trial.push());
      if (Math.abs(left) <= SPENT * atStart) {
        return trial;
      }
      if (left < 0) {
        double root =
            Roots.between(
                at -> move.dotProduct(along(from, move, at).push()), near, far, LINE_ACCURACY);
        return along(from, move, root);
      }
      near = far;
    }
    throw new AnalysisException("The material cannot carry this stress: impose a strain instead.");
  }

  private Trial along(Trial from, RealVector move, double times) {
    return attempt(from.shift().combine(1, times, move));
  }

  private static void add(double[] strain, Imposed part, double amount) {
    for (int i = 0; i < strain.length; i++) {
      strain[i] += amount * part.direction()[i];
    }
  }
}
