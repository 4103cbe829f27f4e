package org.sfrc.verification.point;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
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

  /** A move is long enough once the push along it has fallen to this share. */
  private static final double SPENT = 0.3;

  private final Point point;
  private final List<Imposed> free;
  private final double[] initialTangent;
  private final double earlierStress;
  private final double[] start;

  Equilibrium(Point point, double[] initialTangent, double earlierStress, Loading loading) {
    this.point = point;
    this.initialTangent = initialTangent;
    this.earlierStress = earlierStress;
    this.free = loading.parts().stream().filter(Imposed::isStress).toList();
    double[] now = point.strain();
    start = new double[now.length];
    for (Imposed part : loading.parts()) {
      add(start, part, part.isStress() ? part.along(now) : part.value());
    }
  }

  /** Leaves the point's trial at the solution, or throws {@link AnalysisException}. */
  void solve() {
    RealVector shift = new ArrayRealVector(free.size());
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      RealVector push = unbalanced(shift);
      if (isBalanced(push)) {
        return;
      }
      RealVector direction = iteration == 0 ? elastic(push) : newton(shift, push);
      shift = shift.add(direction.mapMultiply(distance(shift, direction, push)));
    }
    throw new AnalysisException("No equilibrium was found in " + MAX_ITERATIONS + " iterations.");
  }

  /** The imposed stresses less the point's, when the free strains are shifted. */
  private RealVector unbalanced(RealVector shift) {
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
    return push;
  }

  private boolean isBalanced(RealVector push) {
    double scale = Math.max(earlierStress, new ArrayRealVector(point.stress()).getLInfNorm());
    return push.getLInfNorm() <= TOLERANCE * scale;
  }

  private RealVector elastic(RealVector push) {
    int size = start.length;
    RealMatrix stiffness = MatrixUtils.createRealMatrix(free.size(), free.size());
    for (int i = 0; i < free.size(); i++) {
      for (int j = 0; j < free.size(); j++) {
        for (int k = 0; k < size * size; k++) {
          double share = free.get(i).direction()[k / size] * free.get(j).direction()[k % size];
          stiffness.addToEntry(i, j, share * initialTangent[k]);
        }
      }
    }
    return move(stiffness, push, push.unitVector().mapMultiply(PROBE));
  }

  /** Newton's move, on a stiffness from finite differences. */
  private RealVector newton(RealVector shift, RealVector push) {
    RealMatrix stiffness = MatrixUtils.createRealMatrix(free.size(), free.size());
    for (int j = 0; j < free.size(); j++) {
      RealVector probed = shift.copy();
      probed.addToEntry(j, PROBE);
      stiffness.setColumnVector(j, push.subtract(unbalanced(probed)).mapDivide(PROBE));
    }
    return move(stiffness, push, elastic(push));
  }

  /** The move that a stiffness predicts, turned round if it opposes the push. */
  private static RealVector move(RealMatrix stiffness, RealVector push, RealVector ifSingular) {
    LUDecomposition factors =
        new LUDecomposition(stiffness, TOLERANCE * stiffness.getNorm() + Double.MIN_NORMAL);
    if (!factors.getSolver().isNonSingular()) {
      return ifSingular;
    }
    RealVector move = factors.getSolver().solve(push);
    if (move.getNorm() > LARGEST_STRAIN || move.dotProduct(push) == 0) {
      return ifSingular;
    }
    return move.mapMultiply(Math.signum(move.dotProduct(push)));
  }

  /** How many times the direction to move, for the push along it to be spent. */
  private double distance(RealVector shift, RealVector direction, RealVector push) {
    double atStart = direction.dotProduct(push);
    double near = 0;
    for (double far = 1; near * direction.getNorm() < LARGEST_STRAIN; far *= 2) {
      double left = pushAlong(shift, direction, far);
      if (Math.abs(left) <= SPENT * atStart) {
        return far;
      }
      if (left < 0) {
        return Roots.between(at -> pushAlong(shift, direction, at), near, far, LINE_ACCURACY);
      }
      near = far;
    }
    throw new AnalysisException("The material cannot carry this stress: impose a strain instead.");
  }

  private double pushAlong(RealVector shift, RealVector direction, double distance) {
    return direction.dotProduct(unbalanced(shift.add(direction.mapMultiply(distance))));
  }

  private static void add(double[] strain, Imposed part, double amount) {
    for (int i = 0; i < strain.length; i++) {
      strain[i] += amount * part.direction()[i];
    }
  }
}
