package org.sfrc.materials.internal.hinge;

import java.util.List;
import org.sfrc.api.Stations.Station;
import org.sfrc.materials.internal.geometry.Vec;

/** Where a station lies. */
final class Outline {
  /** A direction in a face, by twice its angle from the material's x. A beam has only x. */
  record Direction(double cos, double sin) {
    static final Direction X = new Direction(1, 0);

    static Direction ofTwice(double angle) {
      return new Direction(Math.cos(angle), Math.sin(angle));
    }
  }

  final List<Integer> nodes;
  final Vec center;
  private final Station station;

  Outline(Station station) {
    this.station = station;
    nodes = station.nodes();
    Vec sum = new Vec(0, 0, 0);
    for (int i = 0; i < nodes.size(); i++) {
      sum = sum.plus(1, corner(i));
    }
    center = sum.times(1.0 / nodes.size());
  }

  boolean isFace() {
    return nodes.size() > 2;
  }

  /** Returns the unit vector of a direction in a face. */
  Vec vector(Direction direction) {
    double angle = Math.atan2(direction.sin(), direction.cos()) / 2;
    return x().times(Math.cos(angle)).plus(Math.sin(angle), y());
  }

  /** Returns the direction in a face that is nearest to a vector. */
  Direction direction(Vec way) {
    return Direction.ofTwice(2 * Math.atan2(way.dot(y()), way.dot(x())));
  }

  /** Returns the unit vector in a face that is nearest to this one. */
  Vec flattened(Vec way) {
    return x().times(way.dot(x())).plus(way.dot(y()), y()).unit();
  }

  /** Returns the unit vector in a face that is at a right angle to this one. */
  Vec across(Vec way) {
    return x().cross(y()).cross(way).unit();
  }

  /**
   * Returns the sine of the least angle between a crack of this unit normal and one of its sides.
   */
  double leastSlant(Vec normal) {
    double least = 1;
    for (int i = 0; i < nodes.size(); i++) {
      Vec side = corner((i + 1) % nodes.size()).plus(-1, corner(i));
      least = side.length() > 0 ? Math.min(least, Math.abs(side.unit().dot(normal))) : least;
    }
    return least;
  }

  /** Returns its extent along a unit vector. */
  double width(Vec way) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < nodes.size(); i++) {
      double along = corner(i).dot(way);
      least = Math.min(least, along);
      most = Math.max(most, along);
    }
    return most - least;
  }

  private Vec corner(int number) {
    return Vec.of(station.corners().get(number));
  }

  private Vec x() {
    return Vec.of(station.x());
  }

  private Vec y() {
    return Vec.of(station.y());
  }
}
