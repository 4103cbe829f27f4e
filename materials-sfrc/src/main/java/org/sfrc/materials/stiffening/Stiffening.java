package org.sfrc.materials.stiffening;

/** The mean stress that bond gives the concrete between cracks. */
public interface Stiffening {
  /** Where the concrete's tensile strength does not count. */
  Stiffening NONE =
      new Stiffening() {
        @Override
        public double stress(double strain, double bondParameter) {
          return 0;
        }

        @Override
        public double slope(double strain, double stress) {
          return 0;
        }
      };

  /**
   * Returns f_TS.
   *
   * @param strain the mean tensile strain
   * @param bondParameter M, concrete area over bar perimeter: db / (4 rho) for one layer
   */
  double stress(double strain, double bondParameter);

  /** Returns the share of f_TS that is lost for each MPa which fibres carry across the crack. */
  default double relief() {
    return 0;
  }

  /** Returns d f_TS / d strain, given the {@code stress} at that strain. */
  double slope(double strain, double stress);
}
