package org.sfrc.materials.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.sfrc.api.Body;
import org.sfrc.api.Shape.Corner;
import org.sfrc.materials.internal.bars.FoundBar;

/** A body's cells as blocks, and the parts of its trusses and beams that lie in them as rods. */
final class Mesh {
  /** In mm: a longer bar is looked at piece by piece, up to so many. */
  private static final double LONGEST_ROD = 250;

  private static final int MOST_RODS = 1000;

  /** A bar that is steeper than this sine passes through a shell, and does not reinforce it. */
  private static final double PIERCING = 0.5;

  /** The strain at which a bar that tells no strength is taken to yield. */
  private static final double UNKNOWN_YIELD = 0.02;

  /** A brick's six tetrahedra round its diagonal from corner 0 to corner 6. */
  private static final int[] RING = {1, 2, 3, 7, 4, 5, 1};

  final Blocks blocks;
  final BoxTree tree;
  final List<Rod> rods = new ArrayList<>();

  /** For each rod, a cell that it lies in. */
  final List<Integer> hosts = new ArrayList<>();

  private final Body body;
  private final double[] thicknesses;
  private final double[] extents = new double[6];

  /** Takes the thickness of each cell, which is zero in a solid. */
  Mesh(Body body, double[] thicknesses) {
    this.body = body;
    this.thicknesses = thicknesses;
    blocks = new Blocks(thicknesses.length);
    for (int cell = 0; cell < blocks.count; cell++) {
      setBlock(cell);
    }
    tree = new BoxTree(blocks.boxes);
    body.bars().forEach(this::addRods);
  }

  /** Adds a rod whose effective area is a whole cell. */
  void addCell(int cell, Vec along, FoundBar bars) {
    Rod rod = new Rod(blocks.center(cell), axes(cell, along), 0, 0, 0, 0);
    blocks.extents(cell, rod.center, rod.axes, extents);
    for (int side = 0; side < 6; side++) {
      rod.limit[side] = Math.abs(extents[side]);
    }
    rod.found = bars;
    rods.add(rod);
    hosts.add(cell);
  }

  private Vec corner(int cell, int number) {
    List<Integer> corners = body.cells().get(cell).corners();
    return Vec.of(body.nodes().get(corners.get(number % corners.size())));
  }

  private Vec normal(int cell) {
    return Vec.of(body.cells().get(cell).x()).cross(Vec.of(body.cells().get(cell).y()));
  }

  private void setBlock(int cell) {
    List<Integer> corners = body.cells().get(cell).corners();
    Vec half = normal(cell).times(thicknesses[cell] / 2);
    for (int i = 0; i < Blocks.CORNERS; i++) {
      Corner at = body.nodes().get(corners.get(i % Math.max(4, corners.size()) % corners.size()));
      double side = i < 4 ? -1 : 1;
      blocks.setCorner(
          cell, i, at.x() + side * half.x(), at.y() + side * half.y(), at.z() + side * half.z());
    }
    double volume = 0;
    if (thicknesses[cell] > 0) {
      Vec diagonal = corner(cell, 2).plus(-1, corner(cell, 0));
      volume = diagonal.cross(corner(cell, 3).plus(-1, corner(cell, 1))).dot(half);
    } else if (corners.size() == 4) {
      volume = tetrahedron(cell, 1, 2, 3);
    } else {
      for (int i = 1; i < RING.length; i++) {
        volume += tetrahedron(cell, RING[i - 1], RING[i], 6);
      }
    }
    blocks.volume[cell] = Math.abs(volume);
  }

  private double tetrahedron(int cell, int first, int second, int third) {
    Vec apex = corner(cell, 0);
    Vec base = corner(cell, first).plus(-1, apex).cross(corner(cell, second).plus(-1, apex));
    return base.dot(corner(cell, third).plus(-1, apex)) / 6;
  }

  /** A beam that is too thick for a bar is a member of its own, or a plate under a load. */
  private void addRods(Body.Bar bar) {
    Vec from = Vec.of(bar.from());
    Vec chord = Vec.of(bar.to()).plus(-1, from);
    double length = chord.length();
    if (length < Rod.LEAST_DIAMETER
        || (bar.bends() && Rod.diameterOf(bar.area()) > Rod.LARGEST_BAR)) {
      return;
    }
    double strength = bar.strength() > 0 ? bar.strength() : UNKNOWN_YIELD * bar.modulus();
    int count = (int) Math.min(MOST_RODS, Math.ceil(length / LONGEST_ROD));
    Vec along = chord.unit();
    for (int i = 0; i < count; i++) {
      Vec center = from.plus((i + 0.5) / count, chord);
      int host = hostOf(center, along);
      if (host < 0) {
        continue;
      }
      Rod rod =
          new Rod(center, axes(host, along), length / count, bar.area(), bar.modulus(), strength);
      if (thicknesses[host] > 0) {
        rod.hide(2, thicknesses[host]);
        rod.lumpedOver = thicknesses[host];
      }
      if (rod.isPlausible()) {
        rods.add(rod);
        hosts.add(host);
      }
    }
  }

  /** Returns a cell in which a bar of this direction lies at this place, or -1. */
  private int hostOf(Vec place, Vec along) {
    double slack = Rod.LEAST_DIAMETER;
    double[] box = new double[6];
    for (int i = 0; i < 3; i++) {
      box[i] = place.get(i) - slack;
      box[i + 3] = place.get(i) + slack;
    }
    int[] host = {-1};
    tree.visit(
        box,
        cell -> {
          if (host[0] < 0
              && (thicknesses[cell] == 0 || Math.abs(normal(cell).dot(along)) < PIERCING)) {
            blocks.extents(cell, place, axes(cell, along), extents);
            boolean isInside = true;
            for (int i = 0; i < 6; i += 2) {
              isInside &= extents[i] <= slack && extents[i + 1] >= -slack;
            }
            host[0] = isInside ? cell : -1;
          }
        });
    return host[0];
  }

  /** Returns a bar's own axis, and two across it: those of a plane, a brick's, or the model's. */
  private Vec[] axes(int cell, Vec along) {
    Vec second = normal(cell);
    if (thicknesses[cell] == 0) {
      boolean isBrick = body.cells().get(cell).corners().size() == Blocks.CORNERS;
      Vec one = isBrick ? corner(cell, 4).plus(-1, corner(cell, 0)).unit() : Vec.Z;
      Vec other = isBrick ? corner(cell, 3).plus(-1, corner(cell, 0)).unit() : Vec.Y;
      second = Math.abs(one.dot(along)) < Math.sqrt(0.5) ? one : other;
    }
    Vec first = second.cross(along);
    if (!(first.length() > Rows.ROUNDING)) { // A collapsed brick.
      first = (along.mainAxis() == 2 ? Vec.Y : Vec.Z).cross(along);
    }
    return new Vec[] {along, first.unit(), along.cross(first.unit())};
  }
}
