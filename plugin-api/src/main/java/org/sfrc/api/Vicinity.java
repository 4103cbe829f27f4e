package org.sfrc.api;

/**
 * What a host has found round a cracked point, for a response that no single point can know. A
 * material sees it in mm. Since API 3.
 *
 * @param share the mean opening of the cracks nearby, over the point's own
 * @param toFace in bending, the distance from the point to the stretched face
 * @param toNeutralAxis that to the neutral axis; infinite where the member is stretched throughout
 */
public record Vicinity(double share, double toFace, double toNeutralAxis) {
  /** Of a point in an evenly stretched tie, and of one whose host says nothing. */
  public static final Vicinity EVEN = new Vicinity(1, 0, Double.POSITIVE_INFINITY);

  /**
   * Checks the numbers.
   *
   * @throws InputException if one is impossible
   */
  public Vicinity {
    if (!(share >= 0 && toFace >= 0 && toNeutralAxis > 0 && Double.isFinite(share + toFace))) {
      throw new InputException("A vicinity has a share or a distance that is NaN or impossible.");
    }
  }
}
