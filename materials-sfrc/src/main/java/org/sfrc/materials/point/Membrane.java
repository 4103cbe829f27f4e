package org.sfrc.materials.point;

import static org.sfrc.materials.point.PlaneState.BARS;
import static org.sfrc.materials.point.PlaneState.FRAME;
import static org.sfrc.materials.point.PlaneState.MAJOR;
import static org.sfrc.materials.point.PlaneState.MINOR;
import static org.sfrc.materials.point.PlaneState.PERMANENT;
import static org.sfrc.materials.point.PlaneState.POISSON_LOSS;

/**
 * One trial of the Disturbed Stress Field Model with fibres: Lee et al. (2016).
 *
 * <p>This is working memory, so one object serves one thread. Directions are held as the cosine and
 * sine of twice their angle, as on Mohr's circle, which needs no trigonometry.
 */
final class Membrane {
  /**
   * Principal directions count as distinct once the radius of Mohr's circle is this share of the
   * largest strain. Below it, whatever depends on direction is blended out, so that stress is
   * continuous where the principal strains are equal.
   */
  private static final double DISTINCT = 0.1;

  /** Below this share of the cracking strain a strain's direction is noise, and leaves no mark. */
  private static final double NOISE = 1e-4;

  /** Assumed: Poisson's ratio falls to the paper's zero by this multiple of the cracking strain. */
  private static final double POISSON_GONE = 10;

  final Axis major = new Axis();
  final Axis minor = new Axis();
  final BarForces forces = new BarForces();
  final CrackSlip slip = new CrackSlip(this);
  private final PoissonCoupling coupling = new PoissonCoupling(this);
  private final History spare = new History();

  Concrete concrete;
  double length;

  /** Mohr's circle of the strain less its permanent part, and the direction of its major axis. */
  double center;

  double radius;
  double strainCos;
  double strainSin;

  /** How distinct the principal directions are, from 0 to 1. */
  double distinctness;

  /** The direction of the normal to the major crack, which slip turns away from the strain's. */
  double crackCos;

  double crackSin;

  /** Poisson's ratio as cracking has left it. */
  double poisson;

  private double poissonLoss;
  private boolean solved;

  Membrane(Concrete concrete) {
    this.concrete = concrete;
  }

  /**
   * Finds the state of concrete, fibres and bars at a total strain.
   *
   * @return false if a local equation could not be solved
   */
  boolean solve(double[] strain, double[] state) {
    solved = true;
    concrete.bars.stretch(strain[0], strain[1], strain[2], state, BARS, forces);
    findPrincipalStrains(strain, state);
    recallHistory(state);
    fadePoisson(strain, state);
    boolean balanced = slip.balanceCrack(strain, state);
    if (poisson == 0) {
      loadMinor(center - slip.netRadius);
    }
    return balanced && solved;
  }

  /**
   * Turns the crack back from the strain's axes by the lag D, and loads the major axis with the net
   * strain of Eq. 3. The minor axis is loaded too if Poisson's ratio ties it to the major.
   */
  void loadAtLag(double sinLag, double cosLag) {
    crackCos = strainCos * cosLag + strainSin * sinLag;
    crackSin = strainSin * cosLag - strainCos * sinLag;
    Bars bars = concrete.bars;
    for (int i = 0; i < bars.count; i++) {
      double cosine = distinctness * (bars.cos2[i] * crackCos + bars.sin2[i] * crackSin);
      major.cosSquared[i] = Axis.larger(0, 0.5 * (1 + cosine));
      minor.cosSquared[i] = Axis.larger(0, 0.5 * (1 - cosine));
    }
    if (poisson == 0) {
      loadMajor(center + radius * cosLag);
    } else {
      solved &= coupling.solve(center + radius * cosLag, center - radius * cosLag);
    }
  }

  void loadMajor(double strain) {
    concrete.load(major, strain, 0, forces, length);
  }

  void loadMinor(double strain) {
    concrete.load(minor, strain, major.opening(), forces, length);
  }

  /** Sums the stresses of concrete, fibres and bars, in x and y. */
  void writeStress(double[] stress) {
    double normal = major.stress + slip.extraNormal;
    double along = minor.stress + slip.extraAlong;
    double mean = 0.5 * (normal + along);
    double half = 0.5 * (normal - along);
    double deviator = half * crackCos - slip.extraShear * crackSin;
    double shear = half * crackSin + slip.extraShear * crackCos;
    Bars bars = concrete.bars;
    for (int i = 0; i < bars.count; i++) {
      double force = 0.5 * bars.carryingRatio[i] * forces.stress[i];
      mean += force;
      deviator += force * bars.cos2[i];
      shear += force * bars.sin2[i];
    }
    stress[0] = mean + deviator;
    stress[1] = mean - deviator;
    stress[2] = shear;
  }

  /** Writes the history of this trial over a copy of the state that it started from. */
  void writeState(double[] strain, double[] trial) {
    concrete.bars.record(forces, trial, BARS);
    slip.record(strain, trial);
    trial[POISSON_LOSS] = poissonLoss;
    if (Math.abs(center) + radius < NOISE * concrete.crackingStrain) {
      return;
    }
    double mean = 0.5 * (major.flow + minor.flow);
    double half = 0.5 * (major.flow - minor.flow);
    trial[PERMANENT] -= mean + half * crackCos;
    trial[PERMANENT + 1] -= mean - half * crackCos;
    trial[PERMANENT + 2] -= 2 * half * crackSin;
    trial[FRAME] = strainCos;
    trial[FRAME + 1] = strainSin;
    concrete.record(major);
    concrete.record(minor);
    major.history.write(trial, MAJOR);
    minor.history.write(trial, MINOR);
  }

  private void findPrincipalStrains(double[] strain, double[] state) {
    double xx = strain[0] - state[PERMANENT];
    double yy = strain[1] - state[PERMANENT + 1];
    double shear = 0.5 * (strain[2] - state[PERMANENT + 2]);
    double half = 0.5 * (xx - yy);
    center = 0.5 * (xx + yy);
    radius = Math.sqrt(half * half + shear * shear);
    strainCos = radius > 0 ? half / radius : 1;
    strainSin = radius > 0 ? shear / radius : 0;
    double distinct = DISTINCT * (Math.abs(center) + radius);
    distinctness = radius < distinct ? radius / distinct : 1;
  }

  /**
   * Gives each principal direction the history of the nearer one of the last step, so cracks turn
   * with the strain. Where neither is nearer, both get the worse.
   */
  private void recallHistory(double[] state) {
    double alignment = strainCos * state[FRAME] + strainSin * state[FRAME + 1];
    int first = alignment >= 0 ? MAJOR : MINOR;
    major.history.read(state, first);
    minor.history.read(state, MAJOR + MINOR - first);
    double distinct = DISTINCT * (Math.abs(center) + radius);
    double separation = radius * Math.abs(alignment);
    if (separation < distinct) {
      double weight = 1 - separation / distinct;
      spare.read(state, first);
      major.history.inherit(minor.history, weight, concrete.modulus, concrete.crackingStrain);
      minor.history.inherit(spare, weight, concrete.modulus, concrete.crackingStrain);
    }
  }

  /** The loss follows the strain that would give the major stress, were the concrete elastic. */
  private void fadePoisson(double[] strain, double[] state) {
    double initial = concrete.settings.poisson();
    poissonLoss = state[POISSON_LOSS];
    if (poissonLoss < 1) {
      double half = 0.5 * (strain[0] - strain[1]);
      double totalRadius = Math.sqrt(half * half + 0.25 * strain[2] * strain[2]);
      double stretch = 0.5 * (strain[0] + strain[1]) / (1 - initial) + totalRadius / (1 + initial);
      double loss = (stretch / concrete.crackingStrain - 1) / (POISSON_GONE - 1);
      poissonLoss = Axis.larger(poissonLoss, Axis.smaller(1, loss));
    }
    poisson = initial * (1 - poissonLoss);
  }
}
