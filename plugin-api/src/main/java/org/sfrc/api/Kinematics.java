package org.sfrc.api;

/** Which strains a material takes. Tension is positive. */
public enum Kinematics {
  /** One strain. */
  UNIAXIAL(1),
  /** The strains xx and yy, and the engineering shear strain xy. */
  PLANE_STRESS(3),
  /**
   * The strains xx, yy and zz, and the engineering shear strains xy, yz and zx. Plane strain and
   * axisymmetry are these with some held at zero. Since API 2.
   */
  SOLID(6);

  private final int size;

  Kinematics(int size) {
    this.size = size;
  }

  /** Returns the number of strain components, which is also the number of stress components. */
  public int size() {
    return size;
  }
}
