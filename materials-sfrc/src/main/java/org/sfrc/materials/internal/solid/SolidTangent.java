package org.sfrc.materials.internal.solid;

import static org.sfrc.materials.internal.numerics.Extremes.larger;
import static org.sfrc.materials.internal.numerics.Extremes.smaller;
import static org.sfrc.materials.internal.numerics.Springs.addSpring;
import static org.sfrc.materials.internal.solid.Tensors.next;

import java.util.Arrays;
import org.sfrc.api.Step;
import org.sfrc.materials.internal.axis.Axis;
import org.sfrc.materials.internal.axis.Concrete;
import org.sfrc.materials.internal.axis.Steadiness;
import org.sfrc.materials.internal.axis.TangentKind;
import org.sfrc.materials.internal.bars.Bars;

/**
 * The symmetric, positive matrices of a loaded {@link Trial}. Each is a sum of springs, k m m', so
 * it is exact while nothing cracks or crushes. What does is softened to the modulus of its axis.
 */
final class SolidTangent {
  /** A direction with less than this share of the strain is at rest, and has tension's modulus. */
  private static final double AT_REST = 1e-9;

  /** Working memory. */
  static final class Work {
    final double[] mode = new double[6];
    final double[] force = new double[6];

    /** For each crack, by how much its normal's part of a spring is shortened. */
    final double[] slack = new double[3];
  }

  private final Concrete concrete;
  private final Cracks cracks;
  private final Crushing crushing;
  private final Steadiness steadiness;
  private final TangentKind kind;

  SolidTangent(Concrete concrete, Cracks cracks, Crushing crushing, Steadiness steadiness) {
    this.crushing = crushing;
    this.concrete = concrete;
    this.cracks = cracks;
    this.steadiness = steadiness;
    kind = steadiness.kind;
  }

  /** Writes the matrix of a step that has its stress. */
  void write(Trial trial, Work work, Step step) {
    int hops = step.branch.hops;
    double[] tangent = step.tangent;
    Arrays.fill(tangent, 0, 36, 0);
    double[] net = trial.net;
    double rest = AT_REST * (Math.abs(net[0]) + Math.abs(net[1]) + Math.abs(net[2]));
    rest = larger(rest, Double.MIN_NORMAL);
    addStruts(trial, rest, work, tangent);
    addTies(trial, rest, hops, work, tangent);
    addPoisson(work, tangent);
    if (steadiness.kindOf(trial.strut.cylinder, hops) == TangentKind.STABLE) {
      subtractFlow(trial, rest, work, tangent);
    }
    double least = steadiness.least(step, 3);
    if (trial.openings.isCracked() || trial.strut.modulus < concrete.tensionModulus / 2) {
      least = larger(least, TangentKind.LEAST_SHARE * concrete.modulus);
    }
    for (int i = 0; i < 6; i++) {
      tangent[7 * i] += i < 3 ? least : least / 2;
    }
    Bars bars = concrete.bars;
    for (int i = 0; i < bars.count; i++) {
      setMode(work, bars.direction, i, i);
      addSpring(
          tangent, bars.carryingRatio[i] * steadiness.ofBars(i, trial.forces, hops), work.mode);
    }
  }

  private static void addStruts(Trial trial, double rest, Work work, double[] tangent) {
    for (int i = 0; i < 3; i++) {
      double one = -trial.shifted(i);
      double other = -trial.shifted(next(i));
      if (one > rest) {
        setMode(work, trial.strain.axes, i, i);
        addSpring(tangent, trial.strut.modulus, work.mode);
      }
      double turning = turning(one - rest, other - rest);
      if (turning > 0) {
        setMode(work, trial.strain.axes, i, next(i));
        addSpring(tangent, 2 * turning * trial.strut.secant(), work.mode);
      }
    }
  }

  private void addTies(Trial trial, double rest, int hops, Work work, double[] tangent) {
    Trial.Openings open = trial.openings;
    for (int i = 0; i < 3; i++) {
      work.slack[i] = open.widest[i].width > 0 ? 1 - Math.sqrt(share(open, i, hops)) : 0;
    }
    double modulus = concrete.tensionModulus;
    for (int i = 0; i < 3; i++) {
      double one = stretch(open, i, rest);
      double share = 1;
      if (one < 0) { // It is compressed, or a crack is closing.
        double strain = Tensors.between(trial.netTensor, open.ties, i, i);
        share = strain < -rest * Tensors.dot(open.ties, i, open.ties, i) ? 0 : steadiness.closing();
      }
      addTie(open, share * modulus, i, i, work, tangent);
      double turning = turning(one, stretch(open, next(i), rest));
      addTie(open, 2 * turning * modulus, i, next(i), work, tangent);
    }
  }

  private static double stretch(Trial.Openings open, int tie, double rest) {
    return open.stretch.values[tie] + rest * Tensors.dot(open.ties, tie, open.ties, tie);
  }

  /** Returns a crack's modulus over its slope on unloading. */
  private double share(Trial.Openings open, int crack, int hops) {
    Axis widest = open.widest[crack];
    double loading = kind.modulus(widest, 0, 0) / widest.unloadingSlope;
    double growing = cracks.growing(open, crack, !steadiness.mayUnload(hops));
    return kind == TangentKind.SECANT ? loading : 1 + growing * (loading - 1);
  }

  private static void addTie(
      Trial.Openings open, double modulus, int one, int other, Work work, double[] tangent) {
    if (modulus > 0) {
      setMode(work, open.ties, one, other);
      double[] normals = open.cracks.axes;
      for (int i = 0; i < 3; i++) {
        if (work.slack[i] != 0) {
          double across =
              Tensors.dot(open.ties, one, normals, i) * Tensors.dot(open.ties, other, normals, i);
          Tensors.addDyad(work.mode, -work.slack[i] * across, normals, i, i);
        }
      }
      addSpring(tangent, modulus, work.mode);
    }
  }

  /** Returns the share of the shear modulus between two axes, of which only those above 0 act. */
  private static double turning(double one, double other) {
    double high = larger(one, other);
    double low = smaller(one, other);
    return low >= 0 ? 1 : high > 0 ? high / (high - low) : 0;
  }

  /** Every direction is stretched by nu / Ec times the sum of the stresses. */
  private void addPoisson(Work work, double[] tangent) {
    for (int i = 0; i < 6; i++) {
      work.force[i] = tangent[6 * i] + tangent[6 * i + 1] + tangent[6 * i + 2];
    }
    double bulk =
        smaller(3 * concrete.tensionModulus, work.force[0] + work.force[1] + work.force[2]);
    double compliance = concrete.poissonCompliance;
    addSpring(tangent, compliance / (1 - compliance * bulk), work.force);
  }

  /**
   * Puts the cylinder's inelastic strain in series with the rest. Its compliance is the flow times
   * the surface's normal, which is unsymmetric. Their geometric mean has the same diagonal.
   */
  private void subtractFlow(Trial trial, double rest, Work work, double[] tangent) {
    Trial.Strut strut = trial.strut;
    Axis cylinder = strut.cylinder;
    if (!(strut.equivalent > 0
        && cylinder.slope < strut.cylinderModulus
        && cylinder.slope != cylinder.unloadingSlope)) {
      return;
    }
    double slope = steadiness.steadied(kind.modulus(cylinder, 0, concrete.modulus), cylinder);
    double rate = strut.ductility * larger(0, 1 - slope / strut.cylinderModulus);
    Arrays.fill(work.mode, 0);
    for (int i = 0; i < 3; i++) {
      double flow = rate * (smaller(0, trial.shifted(i)) + strut.swelling) / strut.equivalent;
      double normal = crushing.normal(trial, i, trial.shifted(i) < -rest);
      double mean = Math.copySign(Math.sqrt(larger(0, flow * normal)), normal);
      Tensors.addDyad(work.mode, mean, trial.strain.axes, i, i);
    }
    double stiffness = 0;
    for (int i = 0; i < 6; i++) {
      work.force[i] = 0;
      for (int j = 0; j < 6; j++) {
        work.force[i] += tangent[6 * i + j] * (j < 3 ? 1 : 2) * work.mode[j];
      }
      stiffness += work.force[i] * (i < 3 ? 1 : 2) * work.mode[i];
    }
    addSpring(tangent, -1 / (stiffness + slope), work.force);
  }

  private static void setMode(Work work, double[] vectors, int one, int other) {
    Arrays.fill(work.mode, 0);
    Tensors.addDyad(work.mode, 1, vectors, one, other);
  }
}
