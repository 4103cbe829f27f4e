package org.sfrc.materials.internal.geometry;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A bounding volume hierarchy: finds the boxes that meet a given one, however they are graded. */
public final class BoxTree {
  private static final int LEAF = 8;

  /** Six numbers for each box: its least x, y and z, then its greatest. */
  private final double[] boxes;

  private final int[] order;

  /** The same for each node, where those below n are 2 n and 2 n + 1. */
  private final double[] bounds;

  public BoxTree(double[] boxes) {
    this.boxes = boxes;
    order = new int[boxes.length / 6];
    Arrays.setAll(order, i -> i);
    bounds = new double[6 * 4 * (order.length / LEAF + 1)];
    build(1, 0, order.length);
  }

  /** Passes on the number of each box that meets this one. */
  public void visit(double[] box, IntConsumer found) {
    visit(1, 0, order.length, box, found);
  }

  private void visit(int node, int from, int to, double[] box, IntConsumer found) {
    if (!meets(bounds, node, box)) {
      return;
    }
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      visit(2 * node, from, middle, box, found);
      visit(2 * node + 1, middle, to, box, found);
      return;
    }
    for (int i = from; i < to; i++) {
      if (meets(boxes, order[i], box)) {
        found.accept(order[i]);
      }
    }
  }

  private static boolean meets(double[] all, int number, double[] box) {
    int at = 6 * number;
    return all[at] <= box[3]
        && all[at + 3] >= box[0]
        && all[at + 1] <= box[4]
        && all[at + 4] >= box[1]
        && all[at + 2] <= box[5]
        && all[at + 5] >= box[2];
  }

  private void build(int node, int from, int to) {
    int longest = 0;
    double most = -1;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      double lastStart = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double start = boxes[6 * order[i] + axis];
        double end = boxes[6 * order[i] + axis + 3];
        low = start < low ? start : low;
        high = end > high ? end : high;
        lastStart = start > lastStart ? start : lastStart;
      }
      bounds[6 * node + axis] = low;
      bounds[6 * node + axis + 3] = high;
      if (lastStart - low > most) {
        most = lastStart - low;
        longest = axis;
      }
    }
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle, longest);
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Hoare's selection: leaves no box before {@code place} that starts later than one after it. */
  private void select(int low, int high, int place, int axis) {
    while (low < high) {
      double pivot = boxes[6 * order[(low + high) >>> 1] + axis];
      int left = low;
      int right = high;
      while (left <= right) {
        while (boxes[6 * order[left] + axis] < pivot) {
          left++;
        }
        while (boxes[6 * order[right] + axis] > pivot) {
          right--;
        }
        if (left <= right) {
          int held = order[left];
          order[left++] = order[right];
          order[right--] = held;
        }
      }
      if (place > right && place < left) {
        return;
      }
      low = place <= right ? low : left;
      high = place <= right ? right : high;
    }
  }
}
