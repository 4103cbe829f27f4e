package org.sfrc.materials.internal.geometry;

import java.util.List;
import org.sfrc.api.Section.Fiber;

/**
 * A section's depth in any direction of bending: an ellipse through its extents along its principal
 * axes, so that a square is as deep one way as another.
 *
 * @param cos of the first axis's angle from y
 * @param first the extent along that axis, or zero if all fibres lie in one row across it
 * @param second the same along the other
 */
public record Depth(double cos, double sin, double first, double second) {
  /** Less of a product of inertia than this share of the polar moment is rounding. */
  private static final double SYMMETRIC = 1e-6;

  /** Measures fibres whose areas are above zero. */
  public static Depth of(List<Fiber> fibers) {
    FiberBlocks layout = new FiberBlocks(fibers);
    Blocks blocks = layout.blocks();
    double angle = principalAngle(blocks);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    boolean isFlat = !layout.shows(0) || !layout.shows(1);
    return new Depth(
        cos,
        sin,
        isFlat && !layout.shows(0) ? 0 : extent(blocks, cos, sin),
        isFlat && !layout.shows(1) ? 0 : extent(blocks, -sin, cos));
  }

  /** Returns it along a direction of y and z, which need not be a unit vector. */
  public double along(double y, double z) {
    double one = first * (y * cos + z * sin);
    double other = second * (z * cos - y * sin);
    return Math.sqrt((one * one + other * other) / (y * y + z * z));
  }

  /** Returns the least in any direction in which it can bend; zero for a single fibre. */
  public double least() {
    return first > 0 && second > 0 ? Math.min(first, second) : first + second;
  }

  private static double principalAngle(Blocks blocks) {
    double area = 0;
    Vec moment = new Vec(0, 0, 0);
    for (int i = 0; i < blocks.count; i++) {
      area += blocks.volume[i];
      moment = moment.plus(blocks.volume[i], blocks.center(i));
    }
    double yy = 0;
    double zz = 0;
    double yz = 0;
    for (int i = 0; i < blocks.count; i++) {
      Vec arm = blocks.center(i).plus(-1 / area, moment);
      yy += blocks.volume[i] * arm.y() * arm.y();
      zz += blocks.volume[i] * arm.z() * arm.z();
      yz += blocks.volume[i] * arm.y() * arm.z();
    }
    return Math.abs(yz) <= SYMMETRIC * (yy + zz) ? 0 : Math.atan2(2 * yz, yy - zz) / 2;
  }

  private static double extent(Blocks blocks, double y, double z) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < blocks.count; i++) {
      double[] box = blocks.boxes;
      double along = blocks.center(i).dot(new Vec(0, y, z));
      double half =
          Math.hypot(y * (box[6 * i + 4] - box[6 * i + 1]), z * (box[6 * i + 5] - box[6 * i + 2]))
              / 2;
      least = Math.min(least, along - half);
      most = Math.max(most, along + half);
    }
    return most - least;
  }
}
