package org.sfrc.materials.internal.numerics;

import org.sfrc.api.Step;

/** Slopes by forward differences of the whole update, where formulas do not serve. */
public final class MeasuredSlopes {
  /** The step of a difference, over the size of the strain. */
  private static final double DIFFERENCE = 1e-6;

  /** The stress that a step's point would have at another strain. */
  public interface Probe {
    /** Turns the strain into that stress. */
    void strainToStress(Step step, double[] values);
  }

  private final int size;
  private final double crackingStrain;

  /** Measures a law of so many strains. */
  public MeasuredSlopes(int size, double crackingStrain) {
    this.size = size;
    this.crackingStrain = crackingStrain;
  }

  /** Writes the whole tangent, using room for one of its columns. */
  public void measureAll(Probe probe, Step step, double[] slope) {
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        slope[i] = i == j ? 1 : 0;
      }
      measure(probe, step, slope);
      for (int i = 0; i < size; i++) {
        step.tangent[size * i + j] = slope[i];
      }
    }
  }

  /** Turns a direction of strain into the slope of the stress along it. */
  public void measure(Probe probe, Step step, double[] values) {
    double strain = 0;
    for (int i = 0; i < size; i++) {
      strain += Math.abs(step.strain[i]);
    }
    double nudge = DIFFERENCE * (strain + crackingStrain);
    for (int i = 0; i < size; i++) {
      values[i] = step.strain[i] + nudge * values[i];
    }
    probe.strainToStress(step, values);
    for (int i = 0; i < size; i++) {
      values[i] = (values[i] - step.stress[i]) / nudge;
    }
  }
}
