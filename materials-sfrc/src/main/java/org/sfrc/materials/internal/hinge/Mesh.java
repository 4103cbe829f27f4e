package org.sfrc.materials.internal.hinge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sfrc.materials.internal.geometry.Vec;

/** Stations that share nodes, and the lines through those that are faces. */
final class Mesh<T> {
  /**
   * Assumed: a face whose centre is nearer than this share of a band lies in the same one. So do
   * two triangles that make a square, and the two rows of squares that a diagonal crack needs.
   */
  private static final double SAME_BAND = 0.55;

  private final Map<Integer, List<T>> atNodes = new HashMap<>();
  private final Function<T, Outline> outlineOf;
  private final int count;

  Mesh(List<T> stations, Function<T, Outline> outlineOf) {
    this.outlineOf = outlineOf;
    count = stations.size();
    for (T station : stations) {
      for (Integer node : outlineOf.apply(station).nodes) {
        atNodes.computeIfAbsent(node, key -> new ArrayList<>(4)).add(station);
      }
    }
  }

  List<T> at(Integer node) {
    return atNodes.getOrDefault(node, List.of());
  }

  /** Returns the next face in a direction, outside this one's band across it; or null. */
  @Nullable T next(T start, Vec way) {
    Outline from = outlineOf.apply(start);
    T best = null;
    double nearest = Double.POSITIVE_INFINITY;
    double width = from.width(way);
    Vec side = from.across(way);
    for (Integer node : from.nodes) {
      for (T station : at(node)) {
        Outline other = outlineOf.apply(station);
        Vec apart = other.center.plus(-1, from.center);
        double ahead = apart.dot(way);
        double aside = Math.abs(apart.dot(side));
        if (other.isFace()
            && ahead + aside < nearest
            && ahead > SAME_BAND * (width + other.width(way)) / 2
            && aside < other.width(side) / 2) {
          best = station;
          nearest = ahead + aside;
        }
      }
    }
    return best;
  }

  /** Returns a face, and those on a line through it either way, as far as they pass a test. */
  List<T> line(T start, Vec direction, Predicate<T> test) {
    List<T> found = new ArrayList<>(List.of(start));
    for (int sign = -1; sign <= 1; sign += 2) {
      Vec way = direction.times(sign);
      T at = next(start, way);
      while (at != null && !at.equals(start) && found.size() <= count && test.test(at)) {
        found.add(at);
        way = outlineOf.apply(at).flattened(way);
        at = next(at, way);
      }
    }
    return found;
  }
}
