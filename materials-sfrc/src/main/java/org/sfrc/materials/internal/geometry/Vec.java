package org.sfrc.materials.internal.geometry;

import org.sfrc.api.Shape.Corner;

/** A place or a direction. The bridge starts faster without a library for so little. */
public record Vec(double x, double y, double z) {
  public static final Vec X = new Vec(1, 0, 0);
  public static final Vec Y = new Vec(0, 1, 0);
  public static final Vec Z = new Vec(0, 0, 1);

  public static Vec of(Corner corner) {
    return new Vec(corner.x(), corner.y(), corner.z());
  }

  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public boolean isAt(Vec other) {
    return x == other.x && y == other.y && z == other.z;
  }

  /** Returns this plus a multiple of another. */
  public Vec plus(double times, Vec other) {
    return new Vec(x + times * other.x, y + times * other.y, z + times * other.z);
  }

  public Vec times(double factor) {
    return new Vec(factor * x, factor * y, factor * z);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec cross(Vec other) {
    return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Vec unit() {
    double length = length();
    return new Vec(x / length, y / length, z / length);
  }

  /** Returns the number of the axis that it runs most nearly along. */
  public int mainAxis() {
    double across = y * y >= z * z ? y * y : z * z;
    return x * x >= across ? 0 : y * y == across ? 1 : 2;
  }
}
