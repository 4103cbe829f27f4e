package org.sfrc.materials.point;

import java.util.function.DoubleUnaryOperator;

/**
 * Ties the two axes of a {@link Membrane} by Poisson's ratio, which acts on the elastic strain
 * alone: each axis is loaded with its own strain plus nu times the other's stress over Ec.
 */
final class PoissonCoupling implements DoubleUnaryOperator {
  private static final double TOLERANCE = 1e-13;

  /** No stress comes near this multiple of fc, so it brackets the solution. */
  private static final double STRESS_BOUND = 1000;

  private final Membrane membrane;
  private double majorStrain;
  private double minorStrain;
  private double ratioOverModulus;

  /** Whether the minor axis holds a stress from this same trial, at another lag. */
  private boolean warm;

  PoissonCoupling(Membrane membrane) {
    this.membrane = membrane;
  }

  /** Starts a new trial, whose answer must not depend on the last. */
  void forget() {
    warm = false;
  }

  /** Loads both axes, given their net strains. Returns whether it succeeded. */
  boolean solve(double major, double minor) {
    double nu = membrane.poisson;
    majorStrain = major;
    minorStrain = minor;
    ratioOverModulus = nu / membrane.concrete.modulus;
    double strength = membrane.concrete.mix.strength();
    double reach = STRESS_BOUND * ratioOverModulus * strength;
    double elastic = (major + nu * minor) / (1 - nu * nu);
    double guess =
        warm
            ? major + ratioOverModulus * membrane.minor.stress
            : Axis.larger(elastic, major - ratioOverModulus * strength);
    warm = true;
    double tolerance = TOLERANCE * (Math.abs(major) + Math.abs(minor));
    double error = applyAsDouble(guess);
    if (Math.abs(error) <= tolerance) {
      return true;
    }
    double feedback = membrane.major.slope * membrane.minor.slope;
    double slope = Axis.larger(0.1, 1 - ratioOverModulus * ratioOverModulus * feedback);
    return RootFinder.solve(
        this, guess, error, guess - error / slope, guess - Math.copySign(reach, error), tolerance);
  }

  @Override
  public double applyAsDouble(double strain) {
    membrane.loadMajor(strain);
    membrane.loadMinor(minorStrain + ratioOverModulus * membrane.major.stress);
    return strain - majorStrain - ratioOverModulus * membrane.minor.stress;
  }
}
