package org.sfrc.materials.point;

import org.sfrc.api.Description;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Options;
import org.sfrc.materials.internal.uniaxial.UniaxialLaw;

/** SFRC in one direction: fibre sections, trusses and springs. */
public final class UniaxialSfrc implements MaterialType {
  private static final Description DESCRIPTION =
      Descriptions.of(Kinematics.UNIAXIAL, "one direction: fibre sections, trusses and springs");

  /** Makes the type, as the service loader does. */
  public UniaxialSfrc() {}

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Material create(Options options) {
    return Descriptions.create(options, Kinematics.UNIAXIAL, UniaxialLaw::new);
  }
}
