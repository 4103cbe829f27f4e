package org.sfrc.materials.bridging;

/** The stress that fibres carry across a crack. It is continuous, and zero at zero width. */
public interface Bridging {
  /** Returns f_f at a crack width w that is not negative. */
  double stress(double width);

  /**
   * Returns the widths at which the formula changes. Past the largest, the stress stays as it is.
   */
  double[] corners();

  /** Returns this law with its stress multiplied by a factor. */
  default Bridging scaled(double factor) {
    Bridging original = this;
    return new Bridging() {
      @Override
      public double stress(double width) {
        return factor * original.stress(width);
      }

      @Override
      public double[] corners() {
        return original.corners();
      }
    };
  }
}
