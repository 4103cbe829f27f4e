package org.sfrc.materials.internal.solid;

import static org.sfrc.materials.internal.numerics.Extremes.larger;
import static org.sfrc.materials.internal.numerics.Extremes.smaller;
import static org.sfrc.materials.internal.solid.Tensors.next;

import org.jspecify.annotations.Nullable;
import org.sfrc.materials.compression.HsiehTingChen;
import org.sfrc.materials.internal.axis.Concrete;
import org.sfrc.materials.internal.crack.StrutLimit;
import org.sfrc.materials.internal.numerics.RootFinder;
import org.sfrc.materials.internal.numerics.StateLayout;

/**
 * Our rule for compression in a solid. The compressed directions are elastic, with one modulus. A
 * failure surface turns their stress into that of a cylinder, which follows the rule of one
 * direction. The cylinder's inelastic strain is flow here: it distorts the point, and swells it, so
 * that whatever holds it in confines it. A strut between open cracks gives way into them instead:
 * were it to swell, it would close them.
 *
 * <p>Part of the flow then becomes damage, at the same stress, so that a free cylinder unloads as
 * the uniaxial material does. Under pressure that part is smaller, and never stores more energy
 * than the flow has taken.
 */
final class Crushing implements RootFinder.Equation<Trial> {
  /**
   * Assumed: the volume gained in flow, over the distortion, where one direction leads. A free
   * cylinder then spreads each way as much as it shortens, as at an angle of dilation of 37
   * degrees.
   */
  private static final double DILATANCY = 0.5;

  /**
   * Assumed: flow grows by this multiple of the lateral pressure over fc, which puts the peak
   * between Richart's strain and Mander's. The pressure is the last step's, or one strain could
   * have two answers.
   */
  private static final double DUCTILITY = 40;

  /**
   * Assumed: a strut has stopped swelling once the strain across it is this multiple of its own.
   * Were it to stop sooner, one strain could have two answers.
   */
  private static final double ROOM = 5;

  /**
   * Assumed: each lateral tension, up to ft, weakens the strut by this share of itself. With none,
   * a brittle cylinder that swells would snap back against that tension.
   */
  private static final double SPLITTING = 0.25;

  /** The width of the surface's edge for the tangent, as a share of the lateral pressure. */
  private static final double EDGE = 0.5;

  private static final double TOLERANCE = 1e-14;

  private final Concrete concrete;
  private final @Nullable StrutLimit interlock;
  private final double splitting;
  private final int plasticAt;
  private final int shorteningAt;
  private final int pressureAt;
  private final int complianceAt;

  Crushing(Concrete concrete, @Nullable StrutLimit interlock, StateLayout layout) {
    this.concrete = concrete;
    this.interlock = interlock;
    splitting = SPLITTING * concrete.tensionModulus / concrete.mix.strength();
    plasticAt = layout.declare("plasticStrain", 6);
    shorteningAt = layout.declare("maxShortening", "permanentShortening");
    pressureAt = layout.declare("lastPressure");
    complianceAt = layout.declare("crushedCompliance");
  }

  /** Finds the axes of the strain less the plastic one, and recalls the cylinder. */
  void recall(Trial trial) {
    for (int i = 0; i < 6; i++) {
      trial.spare[i] = trial.total[i] - trial.state[plasticAt + i];
    }
    trial.strain.find(trial.spare, Tensors.XYZ);
    Trial.Strut strut = trial.strut;
    strut.cylinder.history.maxShortening = trial.state[shorteningAt];
    strut.cylinder.history.permanentShortening = trial.state[shorteningAt + 1];
    concrete.compression.compress(strut.cylinder, 0, 0, trial.length);
    strut.cylinderModulus = strut.cylinder.unloadingSlope;
    strut.confined = DUCTILITY * trial.state[pressureAt] / concrete.mix.strength();
    strut.modulus = 1 / (1 / concrete.tensionModulus + trial.state[complianceAt]);
  }

  /**
   * Finds the flow and the net strain at the trial's shift, and returns the sum of the stresses.
   */
  double load(Trial trial) {
    Trial.Strut strut = trial.strut;
    double[] net = trial.net;
    for (int i = 0; i < 3; i++) {
      net[i] = trial.shifted(i);
    }
    strut.opening = larger(0, larger(net[0], larger(net[1], net[2])) - concrete.crackingStrain);
    strut.cylinder.strutLimit =
        interlock != null && strut.opening > 0
            ? interlock.limit(trial.state, strut.opening)
            : Double.POSITIVE_INFINITY;
    double a = smaller(0, net[0]);
    double b = smaller(0, net[1]);
    double c = smaller(0, net[2]);
    compare(strut, a, b, c);
    strut.split = 1;
    for (int i = 0; i < 3; i++) {
      strut.split += splitting * larger(0, smaller(net[i], concrete.crackingStrain));
    }
    strut.equivalent *= strut.split;
    strut.kept = 1;
    strut.damage = 0;
    if (loadCylinder(trial)) {
      strut.kept = -strut.cylinder.stress / (strut.modulus * strut.equivalent);
      double lost = 1 / strut.cylinder.unloadingSlope - 1 / strut.cylinderModulus;
      strut.damage =
          lost * smaller(1, strut.equivalent * strut.equivalent / (a * a + b * b + c * c));
    }
    for (int i = 0; i < 3; i++) {
      net[i] *= net[i] < 0 ? strut.kept * (1 + strut.modulus * strut.damage) : 1;
    }
    return strut.secant() * (a + b + c);
  }

  /** Finds the cylinder's share of these strains, and the direction and amount of its flow. */
  private static void compare(Trial.Strut strut, double a, double b, double c) {
    double most = -smaller(a, smaller(b, c));
    double least = -larger(a, larger(b, c));
    double sum = -(a + b + c);
    double invariant = secondInvariant(a, b, c);
    strut.equivalent = HsiehTingChen.equivalent(-least, -sum, invariant);
    strut.swelling = 0;
    strut.ductility = 1;
    if (strut.equivalent > TOLERANCE * most) {
      // Dilatancy fades as the strength gains, so that the stress always does work on the flow.
      double lead = most - (sum - most - least);
      double dilation = DILATANCY * lead * strut.equivalent / most;
      double closed = larger(0, 1 - strut.opening / (ROOM * most));
      strut.swelling = least + closed * ((dilation + sum) / 3 - least);
      strut.ductility = (most + strut.confined * strut.equivalent) / (most - strut.swelling);
    }
  }

  private static double secondInvariant(double a, double b, double c) {
    return ((a - b) * (a - b) + (b - c) * (b - c) + (c - a) * (c - a)) / 6;
  }

  /** Returns the slope of the equivalent strain against that of one axis. */
  double normal(Trial trial, int axis, boolean isCompressed) {
    double unsplit = trial.strut.equivalent / trial.strut.split;
    if (!isCompressed) {
      return trial.shifted(axis) < concrete.crackingStrain ? splitting * unsplit : 0;
    }
    double own = smaller(0, trial.shifted(axis));
    double b = smaller(0, trial.shifted(next(axis)));
    double c = smaller(0, trial.shifted(next(next(axis))));
    // The surface has an edge where two stresses are the major one. Near it, they share its term.
    double lead = (own - larger(b, c)) / (EDGE * Math.abs(larger(own, larger(b, c))));
    double major = larger(0, smaller(1, 0.5 + lead));
    double deviator = own - (own + b + c) / 3;
    return trial.strut.split
        * HsiehTingChen.slope(unsplit, secondInvariant(own, b, c), deviator, major);
  }

  /** Shortens the cylinder until it matches the point, and returns whether it flows. */
  private boolean loadCylinder(Trial trial) {
    Trial.Strut strut = trial.strut;
    double elastic = strut.equivalent * strut.modulus / strut.cylinderModulus;
    double error = residual(trial, elastic);
    double tolerance = TOLERANCE * elastic;
    if (inelastic(strut) <= tolerance) {
      return false;
    }
    if (error == 0) {
      return true;
    }
    double yielding = 1 - strut.cylinder.slope / strut.cylinderModulus;
    double slope = strut.cylinder.slope / strut.modulus + strut.ductility * yielding;
    double end = error > 0 ? 0 : elastic + strut.equivalent;
    RootFinder.solve(this, trial, elastic, error, elastic - error / slope, end, tolerance);
    return true;
  }

  /** Returns by how much this shortening of the cylinder asks for more strain than there is. */
  @Override
  public double residual(Trial trial, double shortening) {
    Trial.Strut strut = trial.strut;
    concrete.compression.compress(strut.cylinder, -shortening, strut.opening, trial.length);
    double elastic = -strut.cylinder.stress / strut.modulus;
    return elastic + strut.ductility * inelastic(strut) - strut.equivalent;
  }

  private static double inelastic(Trial.Strut strut) {
    return strut.cylinder.stress / strut.cylinderModulus - strut.cylinder.strain;
  }

  /** Adds the compressed directions' stress to a tensor. */
  static void addStress(Trial trial, double[] stress) {
    for (int i = 0; i < 3; i++) {
      if (trial.net[i] < 0) {
        Tensors.addDyad(stress, trial.compression(i), trial.strain.axes, i, i);
      }
    }
  }

  /** Moves the cylinder and the plastic strain to the end of the step. */
  void write(Trial trial, double[] state) {
    Trial.Strut strut = trial.strut;
    concrete.compression.record(strut.cylinder);
    state[shorteningAt] = strut.cylinder.history.maxShortening;
    state[shorteningAt + 1] = strut.cylinder.history.permanentShortening;
    state[pressureAt] =
        -larger(trial.compression(0), larger(trial.compression(1), trial.compression(2)));
    if (strut.kept < 1) {
      state[complianceAt] += strut.damage;
      double[] plastic = trial.spare;
      System.arraycopy(trial.state, plasticAt, plastic, 0, 6);
      for (int i = 0; i < 3; i++) {
        double flow = trial.shifted(i) - trial.net[i] + strut.swollen();
        Tensors.addDyad(plastic, flow, trial.strain.axes, i, i);
      }
      System.arraycopy(plastic, 0, state, plasticAt, 6);
    }
  }
}
