package org.sfrc.materials.internal.search;

/** Concrete as convex blocks: elements, layers or fibres. Each is taken to fill its extents. */
final class Blocks {
  static final int CORNERS = 8;

  final int count;
  final double[] volume;

  /** As {@link BoxTree} takes them. */
  final double[] boxes;

  /** Of a block with fewer corners, some are repeated. */
  private final double[] corners;

  Blocks(int count) {
    this.count = count;
    volume = new double[count];
    boxes = new double[6 * count];
    corners = new double[3 * CORNERS * count];
  }

  /** Sets the corners of a block in their order, from 0. */
  void setCorner(int block, int corner, double x, double y, double z) {
    for (int axis = 0; axis < 3; axis++) {
      double value = axis == 0 ? x : axis == 1 ? y : z;
      int at = 6 * block + axis;
      corners[3 * (CORNERS * block + corner) + axis] = value;
      boxes[at] = corner == 0 || value < boxes[at] ? value : boxes[at];
      boxes[at + 3] = corner == 0 || value > boxes[at + 3] ? value : boxes[at + 3];
    }
  }

  Vec center(int block) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int at = 3 * CORNERS * block; at < 3 * CORNERS * (block + 1); at += 3) {
      x += corners[at];
      y += corners[at + 1];
      z += corners[at + 2];
    }
    return new Vec(x / CORNERS, y / CORNERS, z / CORNERS);
  }

  /** Writes where a block starts and ends along each of three axes, from an origin. */
  void extents(int block, Vec origin, Vec[] axes, double[] into) {
    for (int axis = 0; axis < 3; axis++) {
      Vec along = axes[axis];
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int at = 3 * CORNERS * block; at < 3 * CORNERS * (block + 1); at += 3) {
        double place =
            corners[at] * along.x() + corners[at + 1] * along.y() + corners[at + 2] * along.z();
        low = place < low ? place : low;
        high = place > high ? place : high;
      }
      into[2 * axis] = low - origin.dot(along);
      into[2 * axis + 1] = high - origin.dot(along);
    }
  }
}
