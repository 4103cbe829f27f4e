package org.sfrc.materials.internal.hinge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sfrc.materials.internal.geometry.Vec;

/** Finds the segments that are in series with one: all that is cracked on the line across it. */
final class Neighbours {
  /**
   * Assumed: a face whose centre is nearer than this share of a band lies in the same one. So do
   * two triangles that make a square, and the two rows of squares that a diagonal crack needs.
   */
  private static final double SAME_BAND = 0.55;

  /** The segments of one line, and those among them whose cracks have won. */
  record Run(List<Segment> members, List<Segment> hinges) {}

  private final Map<Integer, List<Segment>> atNodes = new HashMap<>();
  private final IdentityHashMap<Segment, Run> ofBeams = new IdentityHashMap<>();
  private final int count;

  Neighbours(List<Segment> segments) {
    count = segments.size();
    for (Segment segment : segments) {
      for (Integer node : segment.outline.nodes) {
        atNodes.computeIfAbsent(node, key -> new ArrayList<>(4)).add(segment);
      }
    }
  }

  /** Forgets the runs of the last step. */
  void clear() {
    ofBeams.clear();
  }

  /** Returns the run through an active segment. The beams of one run share the object. */
  Run run(Segment segment) {
    Run known = ofBeams.get(segment);
    if (known != null) {
      return known;
    }
    Run run = new Run(new ArrayList<>(List.of(segment)), new ArrayList<>());
    if (segment.outline.isFace()) {
      walk(segment, normal(segment), run.members);
      walk(segment, normal(segment).times(-1), run.members);
    } else {
      flood(run);
    }
    run.members.stream().filter(one -> one.hasWon).forEach(run.hinges::add);
    return run;
  }

  /** Returns the unit normal of a face's widest crack. */
  static Vec normal(Segment face) {
    return face.outline.vector(face.direction[0], face.direction[1]);
  }

  /** Returns the next face in a direction, outside this one's band across it; or null. */
  @Nullable Segment next(Segment from, Vec way) {
    Segment best = null;
    double nearest = Double.POSITIVE_INFINITY;
    double width = from.outline.width(way);
    Vec side = from.outline.across(way);
    for (Integer node : from.outline.nodes) {
      for (Segment other : atNodes.getOrDefault(node, List.of())) {
        Vec apart = other.outline.center.plus(-1, from.outline.center);
        double ahead = apart.dot(way);
        double aside = Math.abs(apart.dot(side));
        if (other.outline.isFace()
            && ahead > SAME_BAND * (width + other.outline.width(way)) / 2
            && aside < other.outline.width(side) / 2
            && ahead + aside < nearest) {
          best = other;
          nearest = ahead + aside;
        }
      }
    }
    return best;
  }

  private void walk(Segment start, Vec first, List<Segment> members) {
    Vec way = first;
    Segment at = next(start, way);
    while (at != null && at.isActive && !at.equals(start) && members.size() <= count) {
      members.add(at);
      way = at.outline.flattened(way);
      at = next(at, way);
    }
  }

  private void flood(Run run) {
    ofBeams.put(run.members.get(0), run);
    for (int i = 0; i < run.members.size(); i++) {
      for (Integer node : run.members.get(i).outline.nodes) {
        for (Segment other : atNodes.getOrDefault(node, List.of())) {
          if (other.isActive && !other.outline.isFace() && ofBeams.put(other, run) == null) {
            run.members.add(other);
          }
        }
      }
    }
  }
}
