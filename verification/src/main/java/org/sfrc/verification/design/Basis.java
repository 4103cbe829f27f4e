package org.sfrc.verification.design;

import org.sfrc.materials.bridging.ModelCode2010;
import org.sfrc.materials.spacing.ModelCodeWidth;

/**
 * What a mix's strengths are, and what they are divided by.
 *
 * @param characteristic whether they are 5 % fractiles; if not, they are means
 * @param concreteFactor gamma_c
 * @param fiberFactor gamma_F
 * @param steelFactor gamma_s
 */
public record Basis(
    boolean characteristic, double concreteFactor, double fiberFactor, double steelFactor) {
  /** A prediction of a test. */
  public static final Basis MEAN = new Basis(false, 1, 1, 1);

  /** The code's factors for persistent and transient situations. */
  public static final Basis CHARACTERISTIC =
      new Basis(true, ModelCode2010.PARTIAL_FACTOR, ModelCode2010.PARTIAL_FACTOR, 1.15);

  /** The concrete's grade, fck, where its strength is of this kind. */
  public double grade(double strength) {
    return characteristic ? strength : ModelCodeWidth.grade(strength);
  }

  /** fctm, or its 5 % fractile fctk: Eq. 5.1-3 and 5.1-4. */
  public double tensileStrength(double strength) {
    double mean = ModelCodeWidth.meanTensileStrength(grade(strength));
    return characteristic ? 0.7 * mean : mean;
  }
}
