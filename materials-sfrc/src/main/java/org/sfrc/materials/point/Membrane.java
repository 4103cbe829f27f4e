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
  private static final double DISTINCT = 0.2;

  /** Below this share of the cracking strain a strain's direction is noise, and leaves no mark. */
  private static final double NOISE = 1e-4;

  /** Assumed: Poisson's ratio falls to the paper's zero by this multiple of the cracking strain. */
  private static final double POISSON_GONE = 4;

  /** The cosine of twice 15 degrees: see {@link #record}. */
  private static final double STRAYED = 0.866;

  /**
   * Sharing damage is repeated at most so often, until the stress moves by less than this share.
   */
  private static final int MAX_PASSES = 20;

  private static final double SETTLED = 1e-11;

  final Axis major = new Axis();
  final Axis minor = new Axis();
  final BarForces forces = new BarForces();
  final CrackSlip slip = new CrackSlip(this);
  final BarShear barShear = new BarShear(this);
  final SlipFade slipFade = new SlipFade();
  private final PoissonCoupling coupling = new PoissonCoupling(this);

  Concrete concrete;
  double length;

  /** Mohr's circle of the strain less its permanent part, and the direction of its major axis. */
  double center;

  double radius;
  double strainCos;
  double strainSin;

  /** The radius of the circle of the net strain, which leaves out slip. */
  double netRadius;

  /** How distinct the principal directions are, from 0 to 1. */
  double distinctness;

  /** The direction of the normal to the major crack, which slip turns away from the strain's. */
  double crackCos;

  double crackSin;

  /** Poisson's ratio as cracking has left it. */
  double poisson;

  private final double[] permanent = new double[3];

  /** The direction in which the major axis's history was made. */
  private double frameCos;

  private double frameSin;
  private double poissonLoss;
  private boolean solved;
  private boolean shared;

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
    shared = false;
    coupling.forget();
    concrete.bars.stretch(strain[0], strain[1], strain[2], state, BARS, forces);
    recall(state);
    fadePoisson(strain, state);
    if (concrete.slips) {
      slipFade.advance(strain, state, slipState() + 1, concrete.crackingStrain);
    }
    for (int pass = 1; ; pass++) {
      findPrincipalStrains(strain);
      assignHistories();
      // Not "solved &=", which would read the field before a failure within this call clears it.
      if (!slip.balanceCrack(concrete.slips ? state[slipState()] : 0)) {
        solved = false;
      }
      if (poisson == 0) {
        loadMinor(center - netRadius);
      }
      if (pass == MAX_PASSES || !damagedNearEquality()) {
        return solved;
      }
      record();
    }
  }

  /**
   * Turns the crack back from the strain's axes by the lag D, and loads the major axis with the net
   * strain of Eq. 3. The minor axis is loaded too if Poisson's ratio ties it to the major.
   *
   * @param limited whether the limits of {@link BarShear} apply
   */
  void loadAtLag(double sinLag, boolean limited) {
    double cosLag = sinLag == 0 ? 1 : Math.sqrt(1 - sinLag * sinLag);
    netRadius = radius * cosLag;
    crackCos = strainCos * cosLag + strainSin * sinLag;
    crackSin = strainSin * cosLag - strainCos * sinLag;
    Bars bars = concrete.bars;
    bars.project(distinctness * crackCos, distinctness * crackSin, major.cosSquared);
    major.spreading = bars.spreading(major.cosSquared);
    if (limited && sinLag != 0) {
      major.spreading = Axis.smaller(major.spreading, barShear.turnBack(sinLag));
    }
    if (poisson == 0) {
      loadMajor(center + netRadius);
    } else {
      solved &= coupling.solve(center + netRadius, center - netRadius);
    }
  }

  void loadMajor(double strain) {
    concrete.load(major, strain, 0, forces, length);
  }

  void loadMinor(double strain) {
    if (strain >= 0) {
      concrete.bars.project(-distinctness * crackCos, -distinctness * crackSin, minor.cosSquared);
      minor.spreading = concrete.bars.spreading(minor.cosSquared);
    }
    concrete.load(minor, strain, major.opening(), forces, length);
  }

  /** Returns whether the stress depends on a blend, whose slope the axes know nothing of. */
  boolean isBlended() {
    return shared || isBlended(major) || isBlended(minor);
  }

  private boolean isBlended(Axis axis) {
    return axis.width > 0 && axis.spreading > 0 && (axis.spreading < 1 || distinctness < 1);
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
    if (concrete.slips) {
      trial[slipState()] = slip.hint();
      slipFade.record(strain, trial, slipState() + 1);
    }
    trial[POISSON_LOSS] = poissonLoss;
    if (Math.abs(center) + radius >= NOISE * concrete.crackingStrain) {
      record();
      System.arraycopy(permanent, 0, trial, PERMANENT, 3);
      trial[FRAME] = frameCos;
      trial[FRAME + 1] = frameSin;
      major.history.write(trial, MAJOR);
      minor.history.write(trial, MINOR);
    }
  }

  private int slipState() {
    return BARS + concrete.bars.count;
  }

  private void recall(double[] state) {
    System.arraycopy(state, PERMANENT, permanent, 0, 3);
    frameCos = state[FRAME];
    frameSin = state[FRAME + 1];
    major.history.read(state, MAJOR);
    minor.history.read(state, MINOR);
  }

  /**
   * Damage turns with the strain while it grows, or while both axes are in tension. If the strain
   * turns away from it otherwise, both axes take it on: a further turn would else meet sound
   * concrete where a crack is.
   */
  private void record() {
    double mean = 0.5 * (major.flow + minor.flow);
    double half = 0.5 * (major.flow - minor.flow);
    permanent[0] -= mean + half * crackCos;
    permanent[1] -= mean - half * crackCos;
    permanent[2] -= 2 * half * crackSin;
    double reached = major.history.reached(concrete.crackingStrain);
    boolean carried =
        major.strain > reached
            || (minor.strain >= 0 && major.history.maxStrain >= minor.history.maxStrain)
            || (major.history.isBlank() && minor.history.isBlank());
    boolean damaging = major.overshoot > 0 || minor.overshoot > 0;
    concrete.record(major);
    concrete.record(minor);
    double alignment = strainCos * frameCos + strainSin * frameSin;
    if (alignment < Concrete.INSIDE) {
      boolean strayed = !carried && (damaging || alignment < STRAYED);
      major.history.inheritIdle(minor.history, major.strain, strayed, concrete);
      minor.history.inheritIdle(major.history, minor.strain, strayed, concrete);
    }
    if (carried || damaging) {
      frameCos = strainCos;
      frameSin = strainSin;
    }
  }

  /** If so, the axes would share their damage at the next step, so they must share it in this. */
  private boolean damagedNearEquality() {
    double first = major.strain + major.flow;
    double second = minor.strain + minor.flow;
    return (major.overshoot > SETTLED * Math.abs(major.stress)
            || minor.overshoot > SETTLED * Math.abs(minor.stress))
        && Math.abs(first - second)
            < 2.5 * DISTINCT * Axis.larger(Math.abs(first), Math.abs(second));
  }

  private void findPrincipalStrains(double[] strain) {
    double xx = strain[0] - permanent[0];
    double yy = strain[1] - permanent[1];
    double shear = 0.5 * (strain[2] - permanent[2]);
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
  private void assignHistories() {
    double alignment = strainCos * frameCos + strainSin * frameSin;
    if (alignment < 0) {
      History first = major.history;
      major.history = minor.history;
      minor.history = first;
      frameCos = -frameCos;
      frameSin = -frameSin;
    }
    double distinct = DISTINCT * (Math.abs(center) + radius);
    double separation = radius * Math.abs(alignment);
    if (separation < distinct && !(major.history.isBlank() && minor.history.isBlank())) {
      shared = true;
      double weight = 1 - separation / distinct;
      major.history.inherit(minor.history, weight, center + radius, concrete);
      minor.history.inherit(major.history, weight, center - radius, concrete);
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
