package org.sfrc.verification.member;

import java.util.ArrayList;
import java.util.List;
import org.sfrc.api.Point;
import org.sfrc.api.Quantity;
import org.sfrc.api.Units;
import org.sfrc.materials.reinforcement.Steel;
import org.sfrc.verification.AnalysisException;
import org.sfrc.verification.MixWords;
import org.sfrc.verification.Roots;
import org.sfrc.verification.member.BeamSection.Bars;

/**
 * Moment against curvature, from layers of the uniaxial material, as a fibre section gives it in a
 * host. Layers near the tension bars take their spacing and stiffening from them. Above those, one
 * crack opens over a length of the section's height.
 */
public final class LayeredSection {
  private static final int LAYERS = 100;
  private static final double FIRST_STRAIN = 2e-5;
  private static final double GROWTH = 1.04;

  /** The run ends at this curvature times height, or when the moment has fallen to this share. */
  private static final double LAST_STRAIN = 0.1;

  private static final double SPENT = 0.7;

  /** The section at one curvature. Widths are those at the level of the tension bars. */
  public record State(
      double curvature,
      double moment,
      double neutralAxis,
      double barStress,
      double crackWidth,
      double maxCrackWidth) {}

  private final BeamSection section;
  private final Steel steel;
  private final Units units;
  private final List<Point> layers = new ArrayList<>();
  private final Point atBars;
  private final double[] plasticStrains = new double[2];
  private double neutralAxis;

  /** Builds the section from a mix with no bars of its own. */
  public LayeredSection(BeamSection section, MixWords words) {
    this.section = section;
    steel = words.mix().steel();
    units = words.units();
    double length = units.fromBase(section.height(), Quantity.LENGTH);
    Point plain = words.without("-spacing").material().newPoint(length);
    atBars = nearBars(section, words).material().newPoint(length);
    for (int i = 0; i < LAYERS; i++) {
      layers.add((depth(i) > section.height() - section.tensionZone() ? atBars : plain).copy());
    }
    neutralAxis = section.height() / 2;
  }

  /** The mix around the tension bars. */
  public static MixWords nearBars(BeamSection section, MixWords words) {
    return words.plus(
        "-nearBar",
        section.tensionZoneRatio(),
        words.units().fromBase(section.tension().diameter(), Quantity.LENGTH),
        words.units().fromBase(section.yieldStress(), Quantity.STRESS));
  }

  /** Bends the section until it fails. */
  public List<State> bend() {
    List<State> curve = new ArrayList<>(List.of(new State(0, 0, neutralAxis, 0, 0, 0)));
    double peak = 0;
    for (double strain = FIRST_STRAIN; strain < LAST_STRAIN; strain *= GROWTH) {
      State state = bendTo(strain / section.height());
      curve.add(state);
      peak = Math.max(peak, state.moment());
      boolean pastCracking = strain > section.yieldStress() / steel.modulus();
      if (pastCracking && state.moment() < SPENT * peak) {
        break;
      }
    }
    return curve;
  }

  private State bendTo(double curvature) {
    // Search outwards from the last axis: a softening section may balance at several.
    double step =
        Math.copySign(section.height() / LAYERS, resultant(curvature, neutralAxis, false));
    double near = neutralAxis;
    while (resultant(curvature, near + step, false) * step > 0) {
      near += step;
    }
    neutralAxis =
        Roots.between(
            x -> resultant(curvature, x, false),
            Math.min(near, near + step),
            Math.max(near, near + step),
            1e-9);
    double moment = resultant(curvature, neutralAxis, true);
    layers.forEach(Point::commit);
    stress(atBars, curvature * (section.tension().depth() - neutralAxis));
    atBars.commit();
    double barStress = barStress(0, curvature, neutralAxis);
    for (int row = 0; row < plasticStrains.length; row++) {
      double strain = curvature * (section.rows().get(row).depth() - neutralAxis);
      plasticStrains[row] = strain - barStress(row, curvature, neutralAxis) / steel.modulus();
    }
    return new State(
        curvature, moment, neutralAxis, barStress, width("crackWidth"), width("maxCrackWidth"));
  }

  /** The axial force, or else the moment, with the neutral axis at depth x. */
  private double resultant(double curvature, double x, boolean moment) {
    double sum = 0;
    double area = section.width() * section.height() / LAYERS;
    for (int i = 0; i < LAYERS; i++) {
      double arm = depth(i) - x;
      sum += area * stress(layers.get(i), curvature * arm) * (moment ? arm : 1);
    }
    for (int row = 0; row < plasticStrains.length; row++) {
      Bars bars = section.rows().get(row);
      sum += bars.area() * barStress(row, curvature, x) * (moment ? bars.depth() - x : 1);
    }
    return sum;
  }

  private double barStress(int row, double curvature, double x) {
    double strain = curvature * (section.rows().get(row).depth() - x);
    return steel.stress(strain, plasticStrains[row], section.yieldStress());
  }

  private double stress(Point layer, double strain) {
    if (!layer.trial(strain)) {
      throw new AnalysisException("A layer of the section failed: " + layer.cutReason());
    }
    return units.toBase(layer.stress()[0], Quantity.STRESS);
  }

  private double width(String response) {
    return units.toBase(atBars.response(response)[0], Quantity.LENGTH);
  }

  private double depth(int layer) {
    return (layer + 0.5) * section.height() / LAYERS;
  }
}
