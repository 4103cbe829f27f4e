package org.sfrc.materials.internal.search;

import static java.util.Objects.requireNonNull;
import static org.sfrc.materials.internal.geometry.Blocks.ROUNDING;

import java.util.ArrayList;
import java.util.List;
import org.sfrc.materials.internal.bars.FoundBar;
import org.sfrc.materials.internal.geometry.Blocks;
import org.sfrc.materials.internal.geometry.BoxTree;
import org.sfrc.materials.internal.geometry.Vec;

/** A cross-section that stays plane, as a slice of unit length with its bars along x. */
final class Slice {
  private static final Vec[] AXES = {Vec.X, Vec.Y, Vec.Z};

  /** In mm: further than any face of a section. */
  private static final double SIGHT = 1e9;

  private Slice() {}

  static Rod rod(Vec place, double area, double modulus, double strength) {
    return new Rod(place, AXES, 1, area, modulus, strength);
  }

  /** Returns the bars that each block knows, or an empty list if one of the rods is no bar. */
  static List<FoundBar> find(Blocks blocks, List<Rod> rods) {
    EffectiveAreas areas = new EffectiveAreas(blocks, new BoxTree(blocks.boxes), rods, SIGHT);
    List<Rod> inside = new ArrayList<>();
    for (Rod rod : rods) {
      if (rod.volume > 0 && rod.found == null) {
        return List.of();
      } else if (rod.found != null) {
        inside.add(rod);
      }
    }
    List<FoundBar> known = new ArrayList<>();
    for (int block = 0; block < blocks.count && !inside.isEmpty(); block++) {
      List<FoundBar> near = areas.near(block, Vec.X, Vec.Y, true);
      known.add(near.isEmpty() ? nearest(inside, blocks.center(block)) : near.get(0));
    }
    return known;
  }

  private static FoundBar nearest(List<Rod> rods, Vec place) {
    Rod best = rods.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Rod rod : rods) {
      double distance = rod.distanceTo(place);
      if (distance < least - ROUNDING) {
        best = rod;
        least = distance;
      }
    }
    return requireNonNull(best.found).remote(Rounding.distance(least), true);
  }
}
