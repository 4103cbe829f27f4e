package org.sfrc.materials.internal.axis;

import java.util.Arrays;
import org.sfrc.materials.internal.bars.BarForces;
import org.sfrc.materials.internal.bars.Bars;

/** What recorders can ask of the crack across one axis. */
public final class Responses {
  private Responses() {}

  /** Returns a response for the crack across this axis. */
  public static double[] read(
      String name, Concrete concrete, Axis axis, BarForces forces, double length) {
    concrete.cracked.space(axis, length);
    return switch (name) {
      case "crackWidth" -> new double[] {axis.width};
      case "maxCrackWidth" -> new double[] {concrete.cracked.widest(axis, length)};
      case "crackSpacing" -> new double[] {axis.spacing};
      case "fiberStress" -> new double[] {axis.fiberStress};
      case "tensionStiffening" -> new double[] {axis.share * axis.stiffening};
      case "barStress" -> Arrays.copyOf(forces.stress, concrete.bars.count);
      case "barStressAtCrack" -> stressAtCrack(concrete.bars, axis, forces);
      case "length" -> new double[] {length};
      default -> throw new IllegalArgumentException("no response " + name);
    };
  }

  private static double[] stressAtCrack(Bars bars, Axis axis, BarForces forces) {
    bars.riseAtCrack(axis.stiffening, axis.cosSquared, forces);
    double[] stresses = new double[bars.count];
    Arrays.setAll(stresses, i -> forces.stress[i] + axis.share * forces.rise[i]);
    return stresses;
  }
}
