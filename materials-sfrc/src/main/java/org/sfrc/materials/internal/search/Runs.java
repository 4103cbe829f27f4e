package org.sfrc.materials.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sfrc.api.Body;
import org.sfrc.api.Shape.Corner;
import org.sfrc.materials.internal.geometry.Vec;

/**
 * Joins like bars that follow each other in a line, so that a fine mesh has no more than a coarse.
 */
final class Runs {
  /** The cosine within which a line is straight. */
  private static final double STRAIGHT = 1 - 1e-9;

  /** Where a run ends so far, and the axis that it runs mostly along. */
  private record End(double x, double y, double z, int axis) {
    End(Corner at, Vec along) {
      this(at.x(), at.y(), at.z(), along.mainAxis());
    }

    // A record's own methods are slow until they are compiled, and round places collide in them.
    @Override
    public boolean equals(Object object) {
      return object instanceof End other
          && x == other.x
          && y == other.y
          && z == other.z
          && axis == other.axis;
    }

    @Override
    public int hashCode() {
      return Double.hashCode(x * Math.E + y * Math.PI + z * Math.sqrt(2) + axis + 1);
    }
  }

  private Runs() {}

  static List<Body.Bar> of(List<Body.Bar> bars) {
    List<Body.Bar> runs = new ArrayList<>();
    Map<End, Integer> open = new HashMap<>();
    for (Body.Bar bar : bars) {
      Vec along = direction(bar);
      Integer number = open.remove(new End(bar.from(), along));
      if (number != null && goesOn(runs.get(number), bar, along)) {
        Corner from = runs.get(number).from();
        runs.set(
            number,
            new Body.Bar(from, bar.to(), bar.area(), bar.modulus(), bar.strength(), bar.bends()));
      } else {
        number = runs.size();
        runs.add(bar);
      }
      open.put(new End(bar.to(), along), number);
    }
    return runs;
  }

  private static boolean goesOn(Body.Bar run, Body.Bar bar, Vec along) {
    return run.area() == bar.area()
        && run.modulus() == bar.modulus()
        && run.strength() == bar.strength()
        && run.bends() == bar.bends()
        && direction(run).dot(along) > STRAIGHT;
  }

  private static Vec direction(Body.Bar bar) {
    return Vec.of(bar.to()).plus(-1, Vec.of(bar.from())).unit();
  }
}
