package org.sfrc.materials.internal.plane;

import static org.sfrc.materials.internal.numerics.Extremes.larger;

import org.jspecify.annotations.Nullable;
import org.sfrc.api.Shape;
import org.sfrc.materials.internal.axis.Axis;
import org.sfrc.materials.internal.axis.Concrete;
import org.sfrc.materials.internal.bars.Bars;
import org.sfrc.materials.internal.crack.FirstCracks;
import org.sfrc.materials.internal.numerics.RootFinder;

/**
 * Loads the two axes: Lee et al. (2016) Eq. 4-23. Poisson's ratio ties them through the elastic
 * strain alone, so each gets its own strain plus nu times the other's stress over Ec.
 */
final class AxesLaw implements RootFinder.Equation<Axes> {
  private static final double TOLERANCE = 1e-13;

  /** No stress comes near this multiple of fc, so it brackets the solution. */
  private static final double STRESS_BOUND = 1000;

  private final Concrete concrete;
  private final Bars bars;

  private final @Nullable FirstCracks firstCracks;

  /** The element, unless it is not known or the user has given the band. */
  private final @Nullable Shape shape;

  AxesLaw(Concrete concrete, @Nullable FirstCracks firstCracks, @Nullable Shape shape) {
    this.concrete = concrete;
    this.firstCracks = firstCracks;
    this.shape = shape;
    bars = concrete.bars;
  }

  /** Loads both axes with the net strain, and returns whether that could be solved. */
  boolean load(Axes axes, Mohr strain) {
    axes.cos = strain.cos;
    axes.sin = strain.sin;
    axes.distinctness = strain.distinctness;
    axes.majorStrain = strain.center + strain.radius;
    axes.minorStrain = strain.center - strain.radius;
    findBars(axes.major, axes.distinctness * axes.cos, axes.distinctness * axes.sin);
    if (axes.poisson > 0) {
      return couple(axes);
    }
    loadMajor(axes, axes.majorStrain);
    loadMinor(axes, axes.minorStrain);
    return true;
  }

  /**
   * Returns the band of a crack: the element's extent along its normal (Oliver 1989).
   *
   * @param turn 1 for the major axis, and -1 for the minor
   */
  double band(Axes axes, double turn) {
    if (shape == null) {
      return axes.length;
    }
    double cos = turn * axes.cos;
    double x = Math.sqrt(larger(0, 0.5 * (1 + cos)));
    double y = Math.copySign(Math.sqrt(larger(0, 0.5 * (1 - cos))), turn * axes.sin);
    return axes.length + axes.distinctness * (shape.width(x, y) - axes.length);
  }

  private void loadMajor(Axes axes, double strain) {
    concrete.load(axes.major, strain, 0, axes.forces, length(axes, axes.major, strain, 1));
  }

  private void loadMinor(Axes axes, double strain) {
    axes.minor.strutLimit = Double.POSITIVE_INFINITY;
    if (strain >= 0) {
      findBars(axes.minor, -axes.distinctness * axes.cos, -axes.distinctness * axes.sin);
    } else if (firstCracks != null && axes.major.width > 0) {
      axes.minor.strutLimit = firstCracks.strut.limit(axes.state, axes.major.width);
    }
    double length = length(axes, axes.minor, strain, -1);
    concrete.load(axes.minor, strain, axes.major.opening(), axes.forces, length);
  }

  private double length(Axes axes, Axis axis, double strain, double turn) {
    boolean cracked =
        strain > concrete.crackingStrain || (strain >= 0 && axis.history.maxStrain > 0);
    return cracked && concrete.needsBand(axis.spreading) ? band(axes, turn) : axes.length;
  }

  private void findBars(Axis axis, double cos, double sin) {
    concrete.known.project(cos, sin, axis.cosSquared);
    axis.spreading = bars.spreading(axis.cosSquared);
  }

  private boolean couple(Axes axes) {
    double nu = axes.poisson;
    double major = axes.majorStrain;
    double ratioOverModulus = nu / concrete.modulus;
    double strength = concrete.mix.strength();
    double reach = STRESS_BOUND * ratioOverModulus * strength;
    double elastic = (major + nu * axes.minorStrain) / (1 - nu * nu);
    double guess = larger(elastic, major - ratioOverModulus * strength);
    double tolerance = TOLERANCE * (Math.abs(major) + Math.abs(axes.minorStrain));
    double error = residual(axes, guess);
    if (Math.abs(error) <= tolerance) {
      return true;
    }
    double feedback = axes.major.slope * axes.minor.slope;
    double slope = larger(0.1, 1 - ratioOverModulus * ratioOverModulus * feedback);
    double end = guess - Math.copySign(reach, error);
    return RootFinder.solve(this, axes, guess, error, guess - error / slope, end, tolerance);
  }

  /** Returns by how much this strain of the major axis exceeds what Poisson's ratio gives it. */
  @Override
  public double residual(Axes axes, double strain) {
    double ratioOverModulus = axes.poisson / concrete.modulus;
    loadMajor(axes, strain);
    loadMinor(axes, axes.minorStrain + ratioOverModulus * axes.major.stress);
    return strain - axes.majorStrain - ratioOverModulus * axes.minor.stress;
  }
}
