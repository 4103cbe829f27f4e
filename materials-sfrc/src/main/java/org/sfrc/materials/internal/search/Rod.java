package org.sfrc.materials.internal.search;

import org.jspecify.annotations.Nullable;
import org.sfrc.materials.internal.bars.FoundBar;
import org.sfrc.materials.internal.geometry.BoxTree;
import org.sfrc.materials.internal.geometry.Vec;

/**
 * A short straight piece of a bar, and the box of concrete round it. Its sides are numbered 2 a
 * against axis a and 2 a + 1 along it, where axis 0 is its own.
 */
final class Rod {
  /**
   * Assumed: in mm2, the diameter times the spacing of bars that a plane or a rebar layer does not
   * show. Heavier bars lie closer: 12 mm at 150 in a slab, and 18 at 100 in a beam.
   */
  private static final double DIAMETER_BY_SPACING = 1800;

  /** No bar is thicker than this, so a larger area stands for several. */
  static final double LARGEST_BAR = 58;

  /** Assumed: the bars that it then stands for. */
  static final double LUMPED_DIAMETER = 32;

  /** Below these it is no bar, or the units are wrong. */
  static final double LEAST_DIAMETER = 1;

  static final double LEAST_YIELD = 100;

  /** In MPa. Glass bars have more than the first, and rigid links more than the second. */
  private static final double LEAST_MODULUS = 35e3;

  private static final double MOST_MODULUS = 1e6;

  private static final double FAR = Double.POSITIVE_INFINITY;

  final Vec center;
  final Vec[] axes;
  final double area;
  final double modulus;
  final double yieldStress;

  /** How far its box extends on each side. */
  final double[] limit = new double[6];

  /** For each axis, whether the model does not show where along it the bar lies. */
  final boolean[] hidden = new boolean[3];

  /** On each side, the distance to the concrete's face, and to the next parallel bar. */
  final double[] face = {FAR, FAR, FAR, FAR, FAR, FAR};

  final double[] gap = {FAR, FAR, FAR, FAR, FAR, FAR};
  final @Nullable Rod[] next = new Rod[6];

  /** For each axis, the area of the other bars that lie in a row with it. */
  final double[] inRow = new double[3];

  /** The width over which it may stand for several bars, or zero if it is drawn as it is. */
  double lumpedOver;

  /** The count and area of the bars that the model has in this one place, itself included. */
  int twins;

  double twinArea;

  /** The side on which its cover lies, or -1. */
  int coverSide = -1;

  /** The concrete that it controls. */
  double volume;

  /** A bar of the same bundle: the links lead to the one that stands for them all. */
  Rod bundle = this;

  /** From that one, the links lead through them all. */
  @Nullable Rod member;

  /** In a body, a cell that it lies in. */
  int cell;

  /** What concrete within its box knows of it, its direction aside; null if it is no bar. */
  @Nullable FoundBar found;

  private double diameter;

  Rod(Vec center, Vec[] axes, double length, double area, double modulus, double yieldStress) {
    this.center = center;
    this.axes = axes;
    this.area = area;
    this.modulus = modulus;
    this.yieldStress = yieldStress;
    limit[0] = length / 2;
    limit[1] = length / 2;
  }

  static double diameterOf(double area) {
    return Math.sqrt(4 / Math.PI * area);
  }

  /** Says that the model does not show its place along an axis, over this much either way. */
  void hide(int axis, double extent) {
    hidden[axis] = true;
    limit[2 * axis] = extent;
    limit[2 * axis + 1] = extent;
  }

  /**
   * Once its twins are counted. Several are the bars themselves; one in a plane stands for a row.
   */
  double diameter() {
    if (diameter == 0) {
      diameter = findDiameter();
    }
    return diameter;
  }

  private double findDiameter() {
    double own = diameterOf(area);
    if (twins < 2 && lumpedOver > 0) {
      double usual = Math.cbrt(own * own * DIAMETER_BY_SPACING / lumpedOver);
      return Math.min(own, Math.min(usual, LUMPED_DIAMETER));
    }
    return own > LARGEST_BAR ? LUMPED_DIAMETER : own;
  }

  boolean isPlausible() {
    return diameterOf(area) >= LEAST_DIAMETER
        && yieldStress >= LEAST_YIELD
        && modulus > LEAST_MODULUS
        && modulus < MOST_MODULUS;
  }

  Rod leader() {
    Rod leader = this;
    while (!leader.bundle.equals(leader)) {
      leader.bundle = leader.bundle.bundle;
      leader = leader.bundle;
    }
    return leader;
  }

  /** Returns how far a place lies outside its box. */
  double distanceTo(Vec place) {
    double x = place.x() - center.x();
    double y = place.y() - center.y();
    double z = place.z() - center.z();
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double along = x * axes[axis].x() + y * axes[axis].y() + z * axes[axis].z();
      double outside = along > 0 ? along - limit[2 * axis + 1] : -along - limit[2 * axis];
      square += outside > 0 ? outside * outside : 0;
    }
    return Math.sqrt(square);
  }

  /** Returns the bounds, as {@link BoxTree} takes them, of a box round it with these half sides. */
  double[] bounds(double along, double first, double second) {
    double[] box = new double[6];
    for (int i = 0; i < 3; i++) {
      double half =
          along * Math.abs(axes[0].get(i))
              + first * Math.abs(axes[1].get(i))
              + second * Math.abs(axes[2].get(i));
      box[i] = center.get(i) - half;
      box[i + 3] = center.get(i) + half;
    }
    return box;
  }
}
