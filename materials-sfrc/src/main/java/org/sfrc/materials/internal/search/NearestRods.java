package org.sfrc.materials.internal.search;

import static java.util.Objects.requireNonNull;
import static org.sfrc.materials.internal.geometry.Blocks.ROUNDING;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sfrc.materials.internal.geometry.Cells;
import org.sfrc.materials.internal.geometry.Vec;

/**
 * For each cell and each of the model's axes, the nearest rod that runs mostly along it. A rod is
 * handed on from cell to cell through their nodes, so it never reaches a separate member.
 */
final class NearestRods {
  /** Assumed: in mm, concrete that is further from every bar's effective area is on its own. */
  private static final double FARTHEST = 2000;

  private final Cells cells;
  private final Vec[] centers;
  private final @Nullable Rod[][] nearest;
  private final double[][] distances;

  /** The cells at node n are those from {@code first[n]} to {@code first[n + 1]}. */
  private final int[] first;

  private final int[] cellsAtNodes;

  NearestRods(Cells cells, List<Rod> rods) {
    this.cells = cells;
    centers = new Vec[cells.count];
    Arrays.setAll(centers, cells::center);
    nearest = new Rod[3][cells.count];
    distances = new double[3][cells.count];
    first = new int[cells.nodes.length + 1];
    for (int[] corners : cells.corners) {
      for (int node : corners) {
        first[node]++;
      }
    }
    for (int node = 1; node < first.length; node++) {
      first[node] += first[node - 1];
    }
    cellsAtNodes = new int[first[first.length - 1]];
    for (int cell = 0; cell < cells.count; cell++) {
      for (int node : cells.corners[cell]) {
        cellsAtNodes[--first[node]] = cell;
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      Arrays.fill(distances[axis], FARTHEST);
      Queue<Integer> changed = new ArrayDeque<>();
      for (int i = 0; i < rods.size(); i++) {
        if (rods.get(i).found != null && rods.get(i).axes[0].mainAxis() == axis) {
          offer(axis, rods.get(i).cell, rods.get(i), changed);
        }
      }
      spread(axis, changed);
    }
  }

  @Nullable Rod rod(int axis, int cell) {
    return nearest[axis][cell];
  }

  double distance(int axis, int cell) {
    return distances[axis][cell];
  }

  /** A node hands a rod on only if it is nearer than any that it has handed on before. */
  private void spread(int axis, Queue<Integer> changed) {
    double[] ofNodes = new double[first.length];
    Arrays.fill(ofNodes, Double.POSITIVE_INFINITY);
    for (Integer cell = changed.poll(); cell != null; cell = changed.poll()) {
      Rod rod = requireNonNull(nearest[axis][cell]);
      for (int node : cells.corners[cell]) {
        double distance = ofNodes[node] > 0 ? rod.distanceTo(cells.nodes[node]) : FARTHEST;
        if (distance < ofNodes[node] - ROUNDING) {
          ofNodes[node] = distance;
          for (int i = first[node]; i < first[node + 1]; i++) {
            offer(axis, cellsAtNodes[i], rod, changed);
          }
        }
      }
    }
  }

  private void offer(int axis, int cell, Rod rod, Queue<Integer> changed) {
    if (distances[axis][cell] > 0 && !rod.equals(nearest[axis][cell])) {
      double distance = rod.distanceTo(centers[cell]);
      if (distance < distances[axis][cell] - ROUNDING) {
        distances[axis][cell] = distance;
        nearest[axis][cell] = rod;
        changed.add(cell);
      }
    }
  }
}
