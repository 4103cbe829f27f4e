package org.sfrc.materials.internal.search;

import static org.sfrc.materials.internal.geometry.Blocks.ROUNDING;

import java.util.ArrayList;
import java.util.List;
import org.sfrc.api.Body;
import org.sfrc.materials.internal.bars.FoundBar;
import org.sfrc.materials.internal.geometry.BoxTree;
import org.sfrc.materials.internal.geometry.Cells;
import org.sfrc.materials.internal.geometry.Vec;

/** The parts of a body's trusses and beams that lie in its cells, as rods. */
final class Embedding {
  /** In mm: a longer bar is looked at piece by piece, up to so many. */
  private static final double LONGEST_ROD = 250;

  private static final int MOST_RODS = 1000;

  /** A bar that is steeper than this sine passes through a shell, and does not reinforce it. */
  private static final double PIERCING = 0.5;

  /** The strain at which a bar that tells no strength is taken to yield. */
  private static final double UNKNOWN_YIELD = 0.02;

  final List<Rod> rods = new ArrayList<>();

  private final Cells cells;
  private final BoxTree tree;
  private final double[] extents = new double[6];

  /** The last axes along each of the model's, which most rods can share. */
  private final Vec[][] lastAxes = new Vec[3][];

  Embedding(Cells cells, BoxTree tree, List<Body.Bar> bars) {
    this.cells = cells;
    this.tree = tree;
    Runs.of(bars).forEach(this::add);
  }

  /** Adds a rod whose effective area is a whole cell. */
  void addCell(int cell, Vec along, FoundBar bars) {
    Rod rod = new Rod(cells.center(cell), axes(cell, along), 0, 0, 0, 0);
    cells.extents(cell, rod.center, rod.axes, extents);
    for (int side = 0; side < 6; side++) {
      rod.limit[side] = Math.abs(extents[side]);
    }
    rod.found = bars;
    rod.cell = cell;
    rods.add(rod);
  }

  /** A beam that is too thick for a bar is a member of its own, or a plate under a load. */
  private void add(Body.Bar bar) {
    Vec from = Vec.of(bar.from());
    Vec chord = Vec.of(bar.to()).plus(-1, from);
    double length = chord.length();
    boolean isMember = bar.bends() && Rod.diameterOf(bar.area()) > Rod.LARGEST_BAR;
    if (isMember || length < Rod.LEAST_DIAMETER) {
      return;
    }
    double strength = bar.strength() > 0 ? bar.strength() : UNKNOWN_YIELD * bar.modulus();
    int count = (int) Math.min(MOST_RODS, Math.ceil(length / LONGEST_ROD));
    Vec along = chord.unit();
    for (int i = 0; i < count; i++) {
      addPiece(bar, strength, from.plus((i + 0.5) / count, chord), along, length / count / 2);
    }
  }

  /** Adds as much of a piece as lies between the first cell that holds it and the last. */
  private void addPiece(Body.Bar bar, double strength, Vec middle, Vec along, double half) {
    double[] box = new double[6];
    for (int i = 0; i < 3; i++) {
      double reach = half * Math.abs(along.get(i)) + Rod.LEAST_DIAMETER;
      box[i] = middle.get(i) - reach;
      box[i + 3] = middle.get(i) + reach;
    }
    double[] ends = {half, -half};
    int[] host = {-1};
    tree.visit(
        box,
        cell -> {
          if (holds(cell, middle, along, half)) {
            ends[0] = Math.min(ends[0], Math.max(-half, extents[0]));
            ends[1] = Math.max(ends[1], Math.min(half, extents[1]));
            host[0] = host[0] < 0 || (extents[0] <= 0 && extents[1] >= 0) ? cell : host[0];
          }
        });
    int cell = host[0];
    if (cell < 0) {
      return;
    }
    Vec center = middle.plus((ends[0] + ends[1]) / 2, along);
    Rod rod =
        new Rod(center, axes(cell, along), ends[1] - ends[0], bar.area(), bar.modulus(), strength);
    rod.cell = cell;
    if (cells.thicknesses[cell] > 0) {
      rod.hide(2, cells.thicknesses[cell]);
      rod.lumpedOver = cells.thicknesses[cell];
    }
    if (rod.isPlausible()) {
      rods.add(rod);
    }
  }

  /**
   * Returns whether a piece passes through a cell, and leaves the cell's extents from its middle.
   */
  private boolean holds(int cell, Vec middle, Vec along, double half) {
    if (cells.thicknesses[cell] > 0 && Math.abs(cells.normals[cell].dot(along)) > PIERCING) {
      return false;
    }
    cells.extents(cell, middle, axes(cell, along), extents);
    boolean isInside = Math.min(half, extents[1]) - Math.max(-half, extents[0]) > ROUNDING;
    for (int i = 2; i < 6; i += 2) {
      isInside &= extents[i] <= Rod.LEAST_DIAMETER && extents[i + 1] >= -Rod.LEAST_DIAMETER;
    }
    return isInside;
  }

  /** Returns a bar's own axis, and two across it: those of a plane, a brick's, or the model's. */
  private Vec[] axes(int cell, Vec along) {
    Vec second = cells.normals[cell];
    if (cells.thicknesses[cell] == 0) {
      boolean isBrick = cells.corners[cell].length > 4;
      Vec origin = cells.corner(cell, 0);
      Vec one = isBrick ? cells.corner(cell, 4).plus(-1, origin).unit() : Vec.Z;
      Vec other = isBrick ? cells.corner(cell, 3).plus(-1, origin).unit() : Vec.Y;
      second = Math.abs(one.dot(along)) < Math.sqrt(0.5) ? one : other;
    }
    Vec[] last = lastAxes[along.mainAxis()];
    if (last != null && last[0].isAt(along) && last[2].isAt(second)) {
      return last;
    }
    Vec first = second.cross(along);
    if (!(first.length() > ROUNDING)) { // A collapsed brick.
      first = (along.mainAxis() == 2 ? Vec.Y : Vec.Z).cross(along);
    }
    first = first.unit();
    lastAxes[along.mainAxis()] = new Vec[] {along, first, along.cross(first)};
    return lastAxes[along.mainAxis()];
  }
}
