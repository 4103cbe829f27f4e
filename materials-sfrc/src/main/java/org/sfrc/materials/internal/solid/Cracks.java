package org.sfrc.materials.internal.solid;

import static org.sfrc.materials.internal.numerics.Extremes.larger;
import static org.sfrc.materials.internal.numerics.Extremes.smaller;

import org.sfrc.materials.internal.axis.Axis;
import org.sfrc.materials.internal.axis.Concrete;
import org.sfrc.materials.internal.numerics.StateLayout;

/**
 * Our rule for tension in a solid. One tensor, the reach, bounds every strain that the point has
 * had, and grows by just what a new strain has beyond it. Its axes are the normals of three cracks,
 * and its values their largest strains, so cracks turn as they grow and stay put otherwise.
 *
 * <p>Each crack unloads along the line of one direction. With R the residual strains, and M the
 * fourth roots of the lines' slopes over 2 G, the stored energy is that of the tensile part of M
 * (strain - R) M. Stress is its slope, so within the reach a loop is elastic.
 */
final class Cracks {
  /** A point that is left this near its reach counts as loading, however it was rounded. */
  private static final double ON_REACH = 1e-9;

  /** A crack below this share of the reach is rounding. */
  private static final double ROUNDING = 1e-9;

  /** The least share of its stiffness that a crack keeps, so that its tie has a direction. */
  private static final double LEAST_SHARE = 1e-24;

  private final Concrete concrete;
  private final double modulus;
  private final int reachAt;

  Cracks(Concrete concrete, StateLayout layout) {
    this.concrete = concrete;
    modulus = concrete.tensionModulus;
    reachAt = layout.declare("crackReach", 6);
  }

  /** Starts each search for axes from the strain's, so that no earlier point leaves a trace. */
  static void recall(Trial trial) {
    Trial.Openings open = trial.openings;
    open.asBefore = false;
    System.arraycopy(trial.strain.axes, 0, open.cracks.axes, 0, 9);
    System.arraycopy(trial.strain.axes, 0, open.growth.axes, 0, 9);
    System.arraycopy(Tensors.XYZ, 0, open.stretch.axes, 0, 9);
  }

  /** Loads the cracks with the net strain, and returns the sum of the stresses. */
  double load(Trial trial, Surroundings surroundings) {
    Trial.Openings open = trial.openings;
    for (int i = 0; i < 6; i++) {
      trial.netTensor[i] = 0;
    }
    for (int i = 0; i < 3; i++) {
      Tensors.addDyad(trial.netTensor, trial.net[i], trial.strain.axes, i, i);
    }
    grow(trial);
    if (open.grows || !open.asBefore) {
      open.cracks.find(open.reach, open.cracks.axes);
      for (int i = 0; i < 3; i++) {
        soften(trial, i, surroundings);
      }
      open.asBefore = !open.grows;
    }
    return stretch(trial);
  }

  private void grow(Trial trial) {
    Trial.Openings open = trial.openings;
    double[] beyond = trial.spare;
    System.arraycopy(trial.state, reachAt, open.reach, 0, 6);
    for (int i = 0; i < 6; i++) {
      beyond[i] = trial.netTensor[i] - open.reach[i] - (i < 3 ? concrete.crackingStrain : 0);
    }
    open.grows = !Tensors.isBelow(beyond, -margin(open));
    if (open.grows) {
      open.growth.find(beyond, open.growth.axes);
      for (int i = 0; i < 3; i++) {
        if (open.growth.values[i] > 0) {
          Tensors.addDyad(open.reach, open.growth.values[i], open.growth.axes, i, i);
        }
      }
    }
  }

  /**
   * Returns how far, from 0 to 1, the directions that grow take in a crack's normal.
   *
   * @param orRest whether to count those that rest on the reach
   */
  double growing(Trial.Openings open, int crack, boolean orRest) {
    double least = orRest ? -margin(open) : margin(open);
    double share = 0;
    for (int i = 0; i < 3 && open.grows; i++) {
      double cos = Tensors.dot(open.growth.axes, i, open.cracks.axes, crack);
      share += open.growth.values[i] > least ? cos * cos : 0;
    }
    return smaller(1, share);
  }

  private double margin(Trial.Openings open) {
    return ON_REACH * size(open);
  }

  private double size(Trial.Openings open) {
    return concrete.crackingStrain + open.reach[0] + open.reach[1] + open.reach[2];
  }

  /** Finds a crack at its widest, and the line on which it unloads from there. */
  private void soften(Trial trial, int crack, Surroundings surroundings) {
    Trial.Openings open = trial.openings;
    Axis widest = open.widest[crack];
    double excess = open.cracks.values[crack];
    double share = 1;
    open.residual[crack] = 0;
    widest.width = 0;
    if (excess > ROUNDING * size(open)) {
      surroundings.find(trial, crack);
      widest.strain = concrete.crackingStrain + excess;
      double guess = concrete.mix.crackingStrength();
      concrete.cracked.evaluate(widest, widest.strain, trial.forces, open.band[crack], guess);
      open.residual[crack] =
          concrete.settings.residualShare() * (widest.strain - widest.stress / modulus);
      share = widest.stress / (modulus * (widest.strain - open.residual[crack]));
      share = larger(LEAST_SHARE, share);
    }
    widest.unloadingSlope = share * modulus;
    open.soundness[crack] = share == 1 ? 1 : Math.sqrt(Math.sqrt(share));
    for (int k = 3 * crack; k < 3 * crack + 3; k++) {
      open.scaledNormals[k] = open.soundness[crack] * open.cracks.axes[k];
    }
  }

  private double stretch(Trial trial) {
    Trial.Openings open = trial.openings;
    double[] scaled = trial.spare;
    Tensors.along(trial.netTensor, open.scaledNormals, scaled);
    for (int i = 0; i < 3; i++) {
      scaled[i] -= open.soundness[i] * open.soundness[i] * open.residual[i];
    }
    open.stretch.find(scaled, open.stretch.axes);
    Tensors.combine(open.stretch.axes, open.scaledNormals, open.ties);
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      sum += larger(0, open.stretch.values[i]) * Tensors.dot(open.ties, i, open.ties, i);
    }
    return modulus * sum;
  }

  /** Adds the tension to a tensor. */
  void addStress(Trial.Openings open, double[] stress) {
    for (int i = 0; i < 3; i++) {
      if (open.stretch.values[i] > 0) {
        Tensors.addDyad(stress, modulus * open.stretch.values[i], open.ties, i, i);
      }
    }
  }

  /** Returns the tension across a crack. */
  double stressAcross(Trial.Openings open, int crack) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      double across = Tensors.dot(open.ties, i, open.cracks.axes, crack);
      sum += larger(0, open.stretch.values[i]) * across * across;
    }
    return modulus * sum;
  }

  /**
   * Returns a crack's width: that at its widest, in proportion to the strain that is not elastic.
   */
  double width(Trial trial, int crack) {
    Trial.Openings open = trial.openings;
    Axis widest = open.widest[crack];
    if (widest.width == 0) {
      return 0;
    }
    double strain = Tensors.between(trial.netTensor, open.cracks.axes, crack, crack);
    double now = strain - stressAcross(open, crack) / modulus;
    double most = widest.strain - widest.stress / modulus;
    return widest.width * (now < most ? larger(0, now) / most : 1);
  }

  void write(Trial.Openings open, double[] state) {
    System.arraycopy(open.reach, 0, state, reachAt, 6);
  }
}
