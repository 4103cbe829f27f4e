package org.sfrc.materials.internal.hinge;

import java.util.List;
import org.sfrc.api.Stations.Station;
import org.sfrc.materials.internal.geometry.Vec;

/** Where a station lies. Its directions in a face are the cosine and sine of twice their angle. */
final class Outline {
  final List<Integer> nodes;
  final List<Vec> corners;
  final Vec center;
  private final Vec x;
  private final Vec y;

  Outline(Station station) {
    nodes = station.nodes();
    corners = station.corners().stream().map(Vec::of).toList();
    Vec sum = new Vec(0, 0, 0);
    for (Vec corner : corners) {
      sum = sum.plus(1, corner);
    }
    center = sum.times(1.0 / corners.size());
    x = Vec.of(station.x());
    y = Vec.of(station.y());
  }

  boolean isFace() {
    return corners.size() > 2;
  }

  /** Returns the unit vector of a direction in a face. */
  Vec vector(double cos, double sin) {
    double angle = Math.atan2(sin, cos) / 2;
    return x.times(Math.cos(angle)).plus(Math.sin(angle), y);
  }

  /** Returns the cosine and sine of the direction that is nearest to a vector. */
  double[] direction(Vec way) {
    double twice = 2 * Math.atan2(way.dot(y), way.dot(x));
    return new double[] {Math.cos(twice), Math.sin(twice)};
  }

  /** Returns the unit vector in a face that is nearest to this one. */
  Vec flattened(Vec way) {
    return x.times(way.dot(x)).plus(way.dot(y), y).unit();
  }

  /** Returns the unit vector in a face that is at a right angle to this one. */
  Vec across(Vec way) {
    return x.cross(y).cross(way).unit();
  }

  /** Returns its extent along a unit vector. */
  double width(Vec way) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Vec corner : corners) {
      least = Math.min(least, corner.dot(way));
      most = Math.max(most, corner.dot(way));
    }
    return most - least;
  }
}
