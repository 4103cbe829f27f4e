package org.sfrc.materials.point;

import java.util.List;

/** What the concrete remembers along one principal direction. All zero before loading. */
final class History {
  static final List<String> NAMES =
      List.of(
          "maxStrain", "residualStrain", "reloadingSlope", "maxShortening", "permanentShortening");
  static final int SIZE = 5;

  /** The largest tensile strain so far; zero until the concrete cracks. */
  double maxStrain;

  /** The tensile strain below which a crack carries nothing. */
  double residualStrain;

  /** The slope of the line from the residual strain back to the envelope, once cracked. */
  double reloadingSlope;

  /** The furthest that the curve in compression has been followed, past its linear start. */
  double maxShortening;

  /** The shortening that remains at zero stress. */
  double permanentShortening;

  void read(double[] state, int at) {
    maxStrain = state[at];
    residualStrain = state[at + 1];
    reloadingSlope = state[at + 2];
    maxShortening = state[at + 3];
    permanentShortening = state[at + 4];
  }

  void write(double[] state, int at) {
    state[at] = maxStrain;
    state[at + 1] = residualStrain;
    state[at + 2] = reloadingSlope;
    state[at + 3] = maxShortening;
    state[at + 4] = permanentShortening;
  }

  boolean isBlank() {
    return maxStrain == 0 && maxShortening == 0;
  }

  /** Returns the tensile strain past which a crack forms or grows. */
  double reached(double crackingStrain) {
    return Axis.larger(maxStrain, crackingStrain);
  }

  /** Returns the slope on which tension reloads. */
  double slope(double modulus) {
    return maxStrain > 0 ? reloadingSlope : modulus;
  }

  /**
   * Takes on another direction's damage where it is worse: none of it at weight 0, all of it at 1.
   * Damage only grows, so this cannot create energy, and doing it twice changes nothing.
   */
  void inherit(History other, double weight, double strain, Concrete concrete) {
    inheritCracks(other, weight, strain, concrete);
    inheritCrushing(other, weight);
  }

  /** Takes on all of the crushing, or if asked the cracks, whichever this strain does not feel. */
  void inheritIdle(History other, double strain, boolean cracksToo, Concrete concrete) {
    if (strain >= 0) {
      inheritCrushing(other, 1);
    } else if (cracksToo) {
      inheritCracks(other, 1, strain, concrete);
    }
  }

  private void inheritCracks(History other, double weight, double strain, Concrete concrete) {
    if (other.maxStrain > 0) {
      double modulus = concrete.modulus;
      reloadingSlope =
          Math.min(
              slope(modulus),
              other.reloadingSlope + (1 - weight) * (modulus - other.reloadingSlope));
      // A small share of a wide crack would be all of a small strain, so the share starts slowly.
      double far = (1 - weight) * other.maxStrain;
      double share = strain < far && weight < 1 ? weight * Math.max(0, strain) / far : weight;
      maxStrain = Math.max(reached(concrete.crackingStrain), share * other.maxStrain);
      residualStrain = Math.max(residualStrain, share * other.residualStrain);
    }
  }

  private void inheritCrushing(History other, double weight) {
    maxShortening = Math.max(maxShortening, weight * other.maxShortening);
    permanentShortening =
        Math.max(permanentShortening, weight * weight * other.permanentShortening);
  }
}
