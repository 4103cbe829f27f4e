package org.sfrc.materials.point;

import java.util.List;
import org.sfrc.materials.slip.VecchioLai;

/**
 * Slip along the major crack of a {@link Membrane}, and the fibres' turn with it: Lee et al. (2016)
 * Eq. 1-3, 14, 18 and 24-26.
 *
 * <p>With D the lag of the crack behind the strain's axes and R the radius of Mohr's circle, the
 * slip strain is 2 R sin 2D. So the whole local problem is one equation in sin 2D: the shear that
 * the bars put on the crack equals what interlock and fibres resist.
 *
 * <p>That slip has no potential: a loop of strain that encloses an area can draw work from it. So
 * the bars' shear fades with the area that the strain sweeps while it does not grow, and returns
 * when it does. Rising load and straight unloading are untouched. This rule is assumed.
 */
final class CrackSlip implements RootFinder.Rising {
  static final List<String> NAMES =
      List.of("sinLag", "slipFade", "maxStrainNorm", "lastXX", "lastYY", "lastXY");

  private static final int LAG = 0;
  private static final int FADE = 1;
  private static final int MAX_NORM = 2;
  private static final int LAST = 3;

  /** Fade for each radian swept at the largest strain, and its return for each relative growth. */
  private static final double FADE_RATE = 4;

  private static final double RETURN_RATE = 16;

  private static final double TOLERANCE = 1e-12;

  private final Membrane membrane;

  /** The radius of Mohr's circle of the net strain. */
  double netRadius;

  /** delta_s. */
  double slip;

  /** What the fibres' turn adds to the stress normal to the crack, along it, and in shear. */
  double extraNormal;

  double extraAlong;
  double extraShear;

  private double sinLag;
  private double fade;
  private double maxNorm;

  /** Of the last evaluation, for the slope and the fibres' turn. */
  private double barShear;

  private double maxShear;
  private double referenceSlip;
  private double meanShare;
  private double perOpening;

  CrackSlip(Membrane membrane) {
    this.membrane = membrane;
  }

  /** Finds the lag and leaves the membrane loaded at it. Returns whether it succeeded. */
  boolean balanceCrack(double[] strain, double[] state) {
    extraNormal = 0;
    extraAlong = 0;
    extraShear = 0;
    if (!membrane.concrete.slips) {
      turnTo(0);
      return true;
    }
    int at = PlaneState.BARS + membrane.concrete.bars.count;
    fade(strain, state, at);
    boolean solved = RootFinder.solve(this, state[at + LAG], -1, 1, TOLERANCE);
    if (slip != 0) {
      turnFibers();
    }
    return solved;
  }

  void record(double[] strain, double[] trial) {
    if (membrane.concrete.slips) {
      int at = PlaneState.BARS + membrane.concrete.bars.count;
      trial[at + LAG] = sinLag;
      trial[at + FADE] = fade;
      trial[at + MAX_NORM] = maxNorm;
      System.arraycopy(strain, 0, trial, at + LAST, 3);
    }
  }

  /** Eq. 1 against Eq. 24: the shear that the crack resists at this lag, less what it must. */
  @Override
  public double applyAsDouble(double trialSinLag) {
    turnTo(trialSinLag);
    Axis crack = membrane.major;
    VecchioLai interlock = membrane.concrete.interlock;
    if (crack.width <= 0 || membrane.radius == 0) {
      // A closed crack cannot slip: it resists any slip as a crack of no width does.
      barShear = 0;
      return Math.signum(sinLag) * interlock.maxShear(0);
    }
    slip = 2 * membrane.radius * sinLag * crack.spacing;
    maxShear = interlock.maxShear(crack.width);
    referenceSlip = interlock.referenceSlip(crack.width, maxShear);
    meanShare = membrane.concrete.mix.fiber().meanStressShare(crack.spacing);
    perOpening = 1 / Math.sqrt(slip * slip + crack.width * crack.width);
    barShear = barShear();
    double fibers = (1 - meanShare) * crack.fiberStress * slip * perOpening;
    return VecchioLai.shear(slip, maxShear, referenceSlip) + fibers - barShear;
  }

  /** The chord of the interlock law to where it would carry the bars' shear, and the fibres. */
  @Override
  public double roughSlope() {
    Axis crack = membrane.major;
    if (crack.width <= 0 || membrane.radius == 0) {
      return membrane.concrete.interlock.maxShear(0) / Math.abs(sinLag);
    }
    double share = Axis.smaller(0.9, Math.abs(barShear) / maxShear);
    double needed = Math.copySign(referenceSlip * Math.sqrt(share / (1 - share)), barShear);
    double squared = referenceSlip * referenceSlip;
    double interlock =
        maxShear * squared * (Math.abs(slip) + Math.abs(needed))
            / ((squared + slip * slip) * (squared + needed * needed));
    double fibers = (1 - meanShare) * crack.fiberStress * perOpening;
    return 2 * membrane.radius * crack.spacing * (interlock + fibers) + crack.stiffening;
  }

  private void turnTo(double trialSinLag) {
    double cosLag = Math.sqrt((1 - trialSinLag) * (1 + trialSinLag));
    sinLag = trialSinLag;
    netRadius = membrane.radius * cosLag;
    slip = 0;
    membrane.loadAtLag(sinLag, cosLag);
  }

  /** The first term of Eq. 1. */
  private double barShear() {
    Bars bars = membrane.concrete.bars;
    bars.riseAtCrack(membrane.major, membrane.forces);
    double shear = 0;
    for (int i = 0; i < bars.count; i++) {
      double sine = membrane.crackSin * bars.cos2[i] - membrane.crackCos * bars.sin2[i];
      shear += bars.ratio[i] * membrane.forces.rise[i] * sine;
    }
    return 0.5 * shear * membrane.distinctness * (1 - fade);
  }

  /** Eq. 18 and 32: part of the fibres' stress acts at theta_f, and the rest through the matrix. */
  private void turnFibers() {
    double stress = membrane.major.fiberStress;
    double cosine = membrane.major.width * perOpening;
    double sine = slip * perOpening;
    extraNormal = stress * ((1 - meanShare) * cosine + meanShare * cosine * cosine - 1);
    extraAlong = stress * meanShare * sine * sine;
    extraShear = stress * meanShare * sine * cosine;
  }

  private void fade(double[] strain, double[] state, int at) {
    int last = at + LAST;
    double now = product(strain, 0, strain, 0);
    double across = product(strain, 0, state, last);
    double norm = Math.sqrt(now);
    maxNorm = Axis.larger(norm, state[at + MAX_NORM]);
    fade = state[at + FADE];
    if (maxNorm > membrane.concrete.crackingStrain) {
      double swept = Math.sqrt(Axis.larger(0, now * product(state, last, state, last) - across * across));
      double growth = maxNorm - state[at + MAX_NORM];
      double change = (FADE_RATE * swept / maxNorm - RETURN_RATE * growth) / maxNorm;
      fade = Axis.larger(0, Axis.smaller(1, fade + change));
    }
  }

  /** The inner product of two strain tensors, which does not depend on the axes. */
  private static double product(double[] a, int i, double[] b, int j) {
    return a[i] * b[j] + a[i + 1] * b[j + 1] + 0.5 * a[i + 2] * b[j + 2];
  }
}
