package org.sfrc.materials.internal.search;

import static org.sfrc.materials.internal.geometry.Blocks.ROUNDING;

import java.util.List;
import org.sfrc.materials.internal.bars.FoundBar;
import org.sfrc.materials.internal.geometry.BoxTree;
import org.sfrc.materials.internal.geometry.Vec;
import org.sfrc.materials.reinforcement.EffectiveArea;

/**
 * How far each bar's effective area extends across it: to its reach, or half way to the next
 * parallel bar if that is less. Evenly spaced bars control all the concrete between them, as in a
 * slab, whether the model shows their spacing or not. A face counts as a mirror.
 */
final class Rows {
  /** Assumed: in mm, the widest spacing of bars that act as a row, as codes allow in a slab. */
  static final double WIDEST_ROW = 400;

  /** Assumed: in a row, no gap is more than this times the one before. */
  private static final double EVEN = 1.5;

  /** In mm, the most for which the Model Code gives a width. */
  private static final double THICKEST_COVER = 75;

  private Rows() {}

  /** Sets the limits, cover and bundle of rods that have their faces. */
  static void bound(List<Rod> rods) {
    double[] boxes = new double[6 * rods.size()];
    for (int i = 0; i < rods.size(); i++) {
      System.arraycopy(rods.get(i).bounds(rods.get(i).limit[0], 0, 0), 0, boxes, 6 * i, 6);
    }
    BoxTree tree = new BoxTree(boxes);
    for (Rod rod : rods) {
      double[] box = rod.bounds(ROUNDING, sight(rod, 1), sight(rod, 2));
      tree.visit(box, other -> meet(rod, rods.get(other)));
    }
    rods.forEach(Rows::findCover);
    rods.forEach(Rows::limit);
  }

  private static double sight(Rod rod, int axis) {
    return rod.hidden[axis] ? rod.limit[2 * axis] : WIDEST_ROW + ROUNDING;
  }

  private static void meet(Rod rod, Rod other) {
    if (Math.abs(rod.axes[0].dot(other.axes[0])) < FoundBar.PARALLEL) {
      return;
    }
    Vec offset = other.center.plus(-1, rod.center);
    double along = offset.dot(rod.axes[0]) + ROUNDING * other.limit[0];
    if (Math.abs(along) > other.limit[0]) {
      return;
    }
    double first = rod.hidden[1] ? 0 : offset.dot(rod.axes[1]);
    double second = rod.hidden[2] ? 0 : offset.dot(rod.axes[2]);
    int axis = Math.abs(first) + ROUNDING > Math.abs(second) ? 1 : 2;
    double gap = Math.abs(axis == 1 ? first : second);
    int side = 2 * axis + ((axis == 1 ? first : second) > 0 ? 1 : 0);
    if (gap < Rod.LEAST_DIAMETER) {
      rod.twins++;
      rod.twinArea += other.area;
    } else if (gap < rod.face[side] + Rod.LEAST_DIAMETER) {
      if (gap < rod.gap[side]) {
        rod.gap[side] = gap;
        rod.next[side] = other;
      }
      if (Math.abs(axis == 1 ? second : first) < Rod.diameterOf(rod.area)) {
        rod.inRow[axis] += other.area;
      }
    }
  }

  /** The cover lies across the row that holds the most steel, or else at the nearest face. */
  private static void findCover(Rod rod) {
    for (int side = 2; side < 6; side++) {
      int best = rod.coverSide;
      boolean isShown = rod.face[side] > rod.diameter() / 2 && rod.face[side] < coverSight(rod);
      double more = best < 0 ? 1 : rod.inRow[best / 2] - rod.inRow[side / 2];
      boolean isBetter =
          Math.abs(more) > ROUNDING ? more > 0 : rod.face[side] < rod.face[best] - ROUNDING;
      if (isShown && isBetter && rod.face[side] <= rod.face[side ^ 1]) {
        rod.coverSide = side;
      }
    }
  }

  /** In a plane, a bar that is further from the edge has its cover across the thickness. */
  private static double coverSight(Rod rod) {
    return rod.lumpedOver > 0
        ? Math.max(rod.lumpedOver / 2, THICKEST_COVER) + rod.diameter()
        : Double.POSITIVE_INFINITY;
  }

  static double reach(Rod rod) {
    double cover = rod.coverSide < 0 ? Double.POSITIVE_INFINITY : rod.face[rod.coverSide];
    return EffectiveArea.reach(rod.diameter(), Math.max(cover, rod.diameter()));
  }

  private static void limit(Rod rod) {
    for (int side = 2; side < 6; side++) {
      Rod next = rod.next[side];
      int axis = side / 2;
      if (rod.hidden[axis]) {
        continue;
      }
      boolean isFilled = isEven(rod, axis);
      if (next != null) {
        boolean isAlike = Math.abs(next.axes[1].dot(rod.axes[axis])) > Math.sqrt(0.5);
        isFilled |= isEven(next, isAlike ? 1 : 2);
        if (rod.gap[side] <= Math.min(reach(rod), reach(next)) + ROUNDING) {
          rod.leader().bundle = next.leader();
        }
      }
      double reach = isFilled ? Math.max(reach(rod), period(rod, side) / 2) : reach(rod);
      rod.limit[side] = Math.min(reach, rod.gap[side] / 2);
    }
  }

  private static boolean isEven(Rod rod, int axis) {
    double longer = Math.max(period(rod, 2 * axis), period(rod, 2 * axis + 1)) - ROUNDING;
    double shorter = Math.min(period(rod, 2 * axis), period(rod, 2 * axis + 1));
    return longer <= WIDEST_ROW && longer <= EVEN * shorter;
  }

  /** Returns the distance to the next bar on a side, or to its own image in the face. */
  static double period(Rod rod, int side) {
    return Math.min(rod.gap[side], 2 * rod.face[side]);
  }
}
