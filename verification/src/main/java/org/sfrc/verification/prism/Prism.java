package org.sfrc.verification.prism;

import org.sfrc.api.InputException;

/** A prism with a notch under a central load, in mm. */
public record Prism(double width, double depth, double notch, double span) {
  /** The specimen of EN 14651. */
  public static final Prism STANDARD = new Prism(150, 150, 25, 500);

  public Prism {
    if (notch > 0.6 * depth) {
      throw new InputException("--notch must be at most 0.6 of --depth.");
    }
    if (span < 2 * depth) {
      throw new InputException("--span must be at least twice --depth, or the prism is no beam.");
    }
  }

  /** The depth above the notch, h_sp. */
  public double ligament() {
    return depth - notch;
  }

  /** The length over which the crack disturbs the beam: half the ligament, as is usual. */
  public double hingeLength() {
    return ligament() / 2;
  }

  /** The elastic section modulus of the ligament. */
  double sectionModulus() {
    return width * ligament() * ligament() / 6;
  }

  /** The load for each MPa of nominal stress, from f = 3 F l / (2 b h_sp^2). */
  public double loadPerStress() {
    return 4 * sectionModulus() / span;
  }

  /** The hinge's mouth opening for each MPa of nominal stress, before it cracks. */
  double compliance(double modulus) {
    return hingeLength() / modulus * (1 + 2 * notch / ligament());
  }
}
