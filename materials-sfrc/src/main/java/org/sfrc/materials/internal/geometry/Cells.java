package org.sfrc.materials.internal.geometry;

import java.util.Arrays;
import org.sfrc.api.Body;

/** A body's cells as blocks. */
public final class Cells extends Blocks {
  private static final Vec[] MODEL_AXES = {Vec.X, Vec.Y, Vec.Z};

  /** A brick's six tetrahedra lie round its diagonal from corner 0 to corner 6. */
  private static final int[] RING = {1, 2, 3, 7, 4, 5, 1};

  public final Vec[] nodes;

  /** For each cell: its nodes, its thickness, which is zero in a solid, and its material's z. */
  public final int[][] corners;

  public final double[] thicknesses;
  public final Vec[] normals;

  public Cells(Body body, double[] thicknesses) {
    super(thicknesses.length);
    this.thicknesses = thicknesses;
    nodes = new Vec[body.nodes().size()];
    Arrays.setAll(nodes, node -> Vec.of(body.nodes().get(node)));
    corners = new int[count][];
    normals = new Vec[count];
    double[] ends = new double[2];
    for (int cell = 0; cell < count; cell++) {
      add(cell, body.cells().get(cell), ends);
    }
  }

  public Vec corner(int cell, int number) {
    return nodes[corners[cell][number % corners[cell].length]];
  }

  /** The direction may be any. */
  @Override
  void extent(int cell, Vec along, double[] into, int at) {
    if (Math.abs(along.get(along.mainAxis())) == 1) {
      super.extent(cell, along, into, at);
    } else {
      project(cell, along, into, at);
    }
  }

  private void project(int cell, Vec along, double[] into, int at) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int node : corners[cell]) {
      double place = nodes[node].dot(along);
      low = place < low ? place : low;
      high = place > high ? place : high;
    }
    double half = thicknesses[cell] / 2 * Math.abs(normals[cell].dot(along));
    into[at] = low - half;
    into[at + 1] = high + half;
  }

  private void add(int cell, Body.Cell given, double[] ends) {
    corners[cell] = new int[given.corners().size()];
    for (int i = 0; i < corners[cell].length; i++) {
      corners[cell][i] = given.corners().get(i);
    }
    Vec normal = Vec.of(given.x()).cross(Vec.of(given.y()));
    normals[cell] = cell > 0 && normal.isAt(normals[cell - 1]) ? normals[cell - 1] : normal;
    for (int axis = 0; axis < 3; axis++) {
      project(cell, MODEL_AXES[axis], ends, 0);
      boxes[6 * cell + axis] = ends[0];
      boxes[6 * cell + axis + 3] = ends[1];
    }
    volume[cell] = Math.abs(signedVolume(cell));
  }

  private double signedVolume(int cell) {
    if (thicknesses[cell] > 0) {
      Vec diagonal = corner(cell, 2).plus(-1, corner(cell, 0));
      Vec twiceArea = diagonal.cross(corner(cell, 3).plus(-1, corner(cell, 1)));
      return twiceArea.dot(normals[cell]) / 2 * thicknesses[cell];
    }
    if (corners[cell].length == 4) {
      return tetrahedron(cell, 1, 2, 3);
    }
    double sum = 0;
    for (int i = 1; i < RING.length; i++) {
      sum += tetrahedron(cell, RING[i - 1], RING[i], 6);
    }
    return sum;
  }

  private double tetrahedron(int cell, int first, int second, int third) {
    Vec apex = corner(cell, 0);
    Vec base = corner(cell, first).plus(-1, apex).cross(corner(cell, second).plus(-1, apex));
    return base.dot(corner(cell, third).plus(-1, apex)) / 6;
  }
}
