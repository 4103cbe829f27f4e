package org.sfrc.materials.internal.axis;

import static org.sfrc.materials.internal.numerics.Extremes.larger;

import org.sfrc.materials.internal.numerics.StateLayout;

/** What the concrete remembers along one principal direction. All zero before loading. */
public final class History {
  /** The largest tensile strain so far; zero until the concrete cracks. */
  public double maxStrain;

  /** The tensile strain below which a crack carries nothing. */
  public double residualStrain;

  /** The slope of the line from the residual strain back to the envelope, once cracked. */
  public double reloadingSlope;

  /** The furthest that the curve in compression has been followed, past its linear start. */
  public double maxShortening;

  /** The shortening that remains at zero stress. */
  public double permanentShortening;

  /** Declares the entries of one history, and returns where they lie. */
  public static int declareState(StateLayout layout, String suffix) {
    return layout.declare(
        "maxStrain" + suffix,
        "residualStrain" + suffix,
        "reloadingSlope" + suffix,
        "maxShortening" + suffix,
        "permanentShortening" + suffix);
  }

  public void read(double[] state, int at) {
    maxStrain = state[at];
    residualStrain = state[at + 1];
    reloadingSlope = state[at + 2];
    maxShortening = state[at + 3];
    permanentShortening = state[at + 4];
  }

  public void write(double[] state, int at) {
    state[at] = maxStrain;
    state[at + 1] = residualStrain;
    state[at + 2] = reloadingSlope;
    state[at + 3] = maxShortening;
    state[at + 4] = permanentShortening;
  }

  public void set(History other) {
    maxStrain = other.maxStrain;
    residualStrain = other.residualStrain;
    reloadingSlope = other.reloadingSlope;
    maxShortening = other.maxShortening;
    permanentShortening = other.permanentShortening;
  }

  public boolean isBlank() {
    return maxStrain == 0 && maxShortening == 0;
  }

  /** Returns the tensile strain past which a crack forms or grows. */
  public double reached(double crackingStrain) {
    return larger(maxStrain, crackingStrain);
  }

  /** Returns the slope on which tension reloads. */
  public double slope(double modulus) {
    return maxStrain > 0 ? reloadingSlope : modulus;
  }
}
