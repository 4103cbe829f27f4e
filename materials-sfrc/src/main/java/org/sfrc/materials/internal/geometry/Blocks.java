package org.sfrc.materials.internal.geometry;

/** Concrete as convex blocks: elements, layers or fibres. Each is taken to fill its extents. */
public class Blocks {
  /** In mm: more than any rounding of a place, and less than any bar. */
  public static final double ROUNDING = 1e-3;

  public final int count;
  public final double[] volume;

  /** As {@link BoxTree} takes them. */
  public final double[] boxes;

  public Blocks(int count) {
    this.count = count;
    volume = new double[count];
    boxes = new double[6 * count];
  }

  /** Sets a block of a slice of unit length along x. */
  public void set(int block, Vec center, double alongY, double alongZ, double area) {
    volume[block] = area;
    for (int axis = 0; axis < 3; axis++) {
      double half = (axis == 0 ? 1 : axis == 1 ? alongY : alongZ) / 2;
      boxes[6 * block + axis] = center.get(axis) - half;
      boxes[6 * block + axis + 3] = center.get(axis) + half;
    }
  }

  public Vec center(int block) {
    int at = 6 * block;
    return new Vec(
        (boxes[at] + boxes[at + 3]) / 2,
        (boxes[at + 1] + boxes[at + 4]) / 2,
        (boxes[at + 2] + boxes[at + 5]) / 2);
  }

  /** Writes where a block starts and ends along each of three axes, from an origin. */
  public void extents(int block, Vec origin, Vec[] axes, double[] into) {
    for (int axis = 0; axis < 3; axis++) {
      extent(block, axes[axis], into, 2 * axis);
      double from = origin.dot(axes[axis]);
      into[2 * axis] -= from;
      into[2 * axis + 1] -= from;
    }
  }

  /** Writes where it starts and ends along one of the model's axes, either way. */
  void extent(int block, Vec along, double[] into, int at) {
    int axis = along.mainAxis();
    double start = boxes[6 * block + axis];
    double end = boxes[6 * block + axis + 3];
    into[at] = along.get(axis) > 0 ? start : -end;
    into[at + 1] = along.get(axis) > 0 ? end : -start;
  }
}
