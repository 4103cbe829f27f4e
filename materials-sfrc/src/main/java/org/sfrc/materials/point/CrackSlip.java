package org.sfrc.materials.point;

import java.util.function.DoubleUnaryOperator;
import org.sfrc.materials.slip.VecchioLai;

/**
 * Slip along the major crack of a {@link Membrane}, and the fibres' turn with it: Lee et al. (2016)
 * Eq. 1-3, 14, 18 and 24-26.
 *
 * <p>With D the lag of the crack behind the strain's axes and R the radius of Mohr's circle, the
 * slip strain is 2 R sin 2D. So the whole local problem is one equation in sin 2D: the shear that
 * the bars put on the crack ({@link BarShear}) equals what interlock and fibres resist.
 */
final class CrackSlip implements DoubleUnaryOperator {
  private static final double TOLERANCE = 1e-10;

  /** Added to a sine, this marks it, and saves every point an entry of state. */
  private static final double LIMITED = 4;

  private final Membrane membrane;

  /** sin 2D. */
  double sinLag;

  /** delta_s. */
  double slip;

  /** What the fibres' turn adds to the stress normal to the crack, along it, and in shear. */
  double extraNormal;

  double extraAlong;
  double extraShear;

  /** The sign of the slip, which is that of the bars' shear at no lag. */
  private double sense;

  /** Whether the limits of {@link BarShear} are being applied. */
  private boolean limited;

  /** Of the last evaluation: v_cmax, delta_2, alpha_avg, and so on. */
  private double maxShear;

  private double referenceSlip;
  private double meanShare;
  private double perDisplacement;
  private double interlockShear;
  private double fiberShear;

  CrackSlip(Membrane membrane) {
    this.membrane = membrane;
  }

  /**
   * Finds the lag and leaves the membrane loaded at it. Returns whether it succeeded.
   *
   * @param hint the last step's {@link #hint}, which only saves time
   */
  boolean balanceCrack(double hint) {
    boolean solved =
        hint != 0 && (hint > 1 ? solveFrom(hint - LIMITED, true) : solveFrom(hint, false));
    if (solved && !limited && !membrane.barShear.isWithinLimits(sinLag)) {
      solved = solveFrom(sinLag, true);
    }
    solved = solved || solveFromNoLag();
    turnFibers();
    return solved;
  }

  /** Returns where the next step should start: the lag, marked if {@link BarShear} limited it. */
  double hint() {
    boolean marked = limited && slip != 0 && !membrane.barShear.isWithinLimits(sinLag);
    return marked ? sinLag + LIMITED : sinLag;
  }

  /** The usual case: the root is near the last one. Returns false if it is not of that sign. */
  private boolean solveFrom(double lastSinLag, boolean withLimits) {
    limited = withLimits;
    sense = Math.signum(lastSinLag);
    double start = Math.abs(lastSinLag);
    double excess = applyAsDouble(start);
    if (slip == 0) {
      return false;
    }
    double move = -excess / roughSlope(start);
    double guess = start + Math.copySign(Axis.larger(Math.abs(move), TOLERANCE), move);
    boolean solved =
        excess == 0 || RootFinder.solve(this, start, excess, guess, move > 0 ? 1 : 0, TOLERANCE);
    return solved && Math.abs(sinLag) > 2 * TOLERANCE && slip != 0;
  }

  private boolean solveFromNoLag() {
    limited = true;
    slip = 0;
    sinLag = 0;
    membrane.loadAtLag(0, false);
    double shear =
        membrane.concrete.slips && membrane.major.width > 0 ? membrane.barShear.unlimited() : 0;
    sense = Math.signum(shear);
    return shear == 0
        || RootFinder.solve(this, 0, -sense * shear, firstGuess(sense * shear), 1, TOLERANCE);
  }

  /**
   * Eq. 24 against Eq. 1: the shear that the crack resists at this size of lag, less what it must.
   */
  @Override
  public double applyAsDouble(double lag) {
    sinLag = sense * lag;
    membrane.loadAtLag(sinLag, limited);
    Axis crack = membrane.major;
    if (crack.width <= 0) {
      slip = 0;
      // This lag would close the crack, so it is too large.
      return membrane.concrete.interlock.maxShear(0);
    }
    measureCrack();
    double size = 2 * membrane.radius * lag * crack.spacing;
    slip = sense * size;
    perDisplacement = 1 / Math.sqrt(size * size + crack.width * crack.width);
    fiberShear = (1 - meanShare) * crack.fiberStress * size * perDisplacement;
    interlockShear = VecchioLai.shear(size, maxShear, referenceSlip);
    double bars =
        limited ? membrane.barShear.limited(sense) : sense * membrane.barShear.unlimited();
    return interlockShear + fiberShear - bars;
  }

  /** The slopes of the two resistances where last evaluated, and the order of the bars' relief. */
  private double roughSlope(double lag) {
    return (2 * interlockShear * (1 - interlockShear / maxShear) + fiberShear) / lag
        + 2 * membrane.major.stiffening;
  }

  /** Solves for the lag with the crack as it is at no lag, and the fibres' resistance linear. */
  private double firstGuess(double shear) {
    Axis crack = membrane.major;
    measureCrack();
    double interlock =
        Axis.larger(maxShear - shear, 0.1 * maxShear) / (referenceSlip * referenceSlip);
    double fibers = (1 - meanShare) * crack.fiberStress / crack.width;
    double size = 2 * shear / (fibers + Math.sqrt(fibers * fibers + 4 * interlock * shear));
    return size / (2 * membrane.radius * crack.spacing);
  }

  private void measureCrack() {
    Axis crack = membrane.major;
    VecchioLai interlock = membrane.concrete.interlock;
    maxShear = interlock.maxShear(crack.width);
    referenceSlip = interlock.referenceSlip(crack.width, maxShear);
    meanShare = membrane.concrete.mix.fiber().meanStressShare(crack.spacing);
  }

  /** Eq. 18 and 32: part of the fibres' stress acts at theta_f, and the rest through the matrix. */
  private void turnFibers() {
    if (slip == 0) {
      extraNormal = 0;
      extraAlong = 0;
      extraShear = 0;
      return;
    }
    double stress = membrane.major.fiberStress;
    double cosine = membrane.major.width * perDisplacement;
    double sine = slip * perDisplacement;
    extraNormal = stress * ((1 - meanShare) * cosine + meanShare * cosine * cosine - 1);
    extraAlong = stress * meanShare * sine * sine;
    extraShear = stress * meanShare * sine * cosine;
  }
}
