package org.sfrc.api;

import java.util.List;

/**
 * The element that some points of a material lie in, by its corner nodes in the material's own
 * axes. A material sees it in mm. Where the origin lies means nothing. Since API 2.
 *
 * @param corners at least three, in any order
 */
public record Shape(List<Corner> corners) {
  /** The most corners that a shape may have. */
  public static final int MAX_CORNERS = 64;

  /**
   * One corner node.
   *
   * @param x along the material's x
   * @param y along the material's y
   * @param z zero in a plane element, which a solid meets too: in plane strain and axisymmetry
   */
  public record Corner(double x, double y, double z) {}

  /**
   * Copies the list.
   *
   * @throws InputException if there are too few or too many corners, or one is not finite
   */
  public Shape {
    corners = List.copyOf(corners);
    if (corners.size() < 3 || corners.size() > MAX_CORNERS) {
      throw new InputException(
          "An element has 3 to " + MAX_CORNERS + " corners, not " + corners.size() + ".");
    }
    for (Corner corner : corners) {
      if (!Double.isFinite(corner.x + corner.y + corner.z)) {
        throw new InputException("A corner of an element has a coordinate that is not finite.");
      }
    }
  }

  /** Returns a plane element from the x and y of one corner after another. */
  public static Shape ofPlane(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new InputException("Each corner of a plane element takes an x and a y.");
    }
    Corner[] corners = new Corner[coordinates.length / 2];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = new Corner(coordinates[2 * i], coordinates[2 * i + 1], 0);
    }
    return new Shape(List.of(corners));
  }

  /** Returns the extent of the corners along a unit normal in the plane. It allocates nothing. */
  public double width(double nx, double ny) {
    return width(nx, ny, 0);
  }

  /** Returns the same along a unit normal in space. */
  public double width(double nx, double ny, double nz) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < corners.size(); i++) {
      Corner corner = corners.get(i);
      double along = corner.x * nx + corner.y * ny + corner.z * nz;
      least = along < least ? along : least;
      most = along > most ? along : most;
    }
    return most - least;
  }

  /** Converts from the user's units. */
  Shape toBase(Units units) {
    double length = units.toBase(1, Quantity.LENGTH);
    Corner[] converted = new Corner[corners.size()];
    for (int i = 0; i < converted.length; i++) {
      Corner corner = corners.get(i);
      converted[i] = new Corner(length * corner.x, length * corner.y, length * corner.z);
    }
    return new Shape(List.of(converted));
  }
}
