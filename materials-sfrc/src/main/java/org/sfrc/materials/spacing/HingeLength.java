package org.sfrc.materials.spacing;

/** The length of a member with no bars that one crack disturbs in bending. */
public final class HingeLength {
  private HingeLength() {}

  /** Returns it for the depth that cracks. Assumed: half, as is usual for a cracked hinge. */
  public static double of(double depth) {
    return depth / 2;
  }
}
