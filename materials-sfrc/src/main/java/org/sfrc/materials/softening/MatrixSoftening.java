package org.sfrc.materials.softening;

/**
 * The stress that the matrix itself carries across a crack: Lee et al. (2016) Eq. 15.
 *
 * @param strength fcr
 * @param decay c, in 1/mm
 */
public record MatrixSoftening(double strength, double decay) {
  /** The paper's c for concrete. For mortar it gives 30. */
  public static final double CONCRETE_DECAY = 15;

  /** Returns fcr = 0.33 sqrt(fc), as in Lee et al. (2013). */
  public static double usualStrength(double compressiveStrength) {
    return 0.33 * Math.sqrt(compressiveStrength);
  }

  /** Returns f_ct at this crack width. */
  public double stress(double width) {
    return strength * Math.exp(-decay * width);
  }
}
