package org.sfrc.materials.point;

import org.sfrc.api.Description;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Options;

/** SFRC in plane stress: membranes, and the layers of shells. */
public final class PlaneStressSfrc implements MaterialType {
  /** Makes the type, as the service loader does. */
  public PlaneStressSfrc() {}

  @Override
  public Description description() {
    return Concrete.describe(
        Kinematics.PLANE_STRESS, "plane stress: membranes, and the layers of shells");
  }

  @Override
  public Material create(Options options) {
    Concrete concrete = new Concrete(options, Kinematics.PLANE_STRESS);
    return concrete.integrated(new PlaneLaw(concrete), Kinematics.PLANE_STRESS);
  }
}
