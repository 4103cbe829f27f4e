package org.sfrc.materials.point;

import org.sfrc.api.Description;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Options;

/** SFRC in one direction: fibre sections, trusses and springs. */
public final class UniaxialSfrc implements MaterialType {
  /** Makes the type, as the service loader does. */
  public UniaxialSfrc() {}

  @Override
  public Description description() {
    return Concrete.describe(
        Kinematics.UNIAXIAL, "one direction: fibre sections, trusses and springs");
  }

  @Override
  public Material create(Options options) {
    Concrete concrete = new Concrete(options, Kinematics.UNIAXIAL);
    return concrete.integrated(new UniaxialLaw(concrete), Kinematics.UNIAXIAL);
  }
}
