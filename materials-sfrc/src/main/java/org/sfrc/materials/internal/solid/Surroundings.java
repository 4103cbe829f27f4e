package org.sfrc.materials.internal.solid;

import static org.sfrc.materials.internal.numerics.Extremes.larger;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.Shape;
import org.sfrc.materials.internal.axis.Axis;
import org.sfrc.materials.internal.axis.Concrete;
import org.sfrc.materials.internal.bars.Bars;

/**
 * What a crack meets along its normal: the bars that cross it, and the element's extent, which is
 * its band (Oliver 1989). Two equal cracks have no normals of their own, so cracks that are nearly
 * equal take the mean of what they meet, and stress stays continuous.
 */
final class Surroundings {
  /** Assumed: two cracks have their own normals once they differ by this share of the larger. */
  private static final double DISTINCT = 0.4;

  private final Concrete concrete;
  private final Bars bars;
  private final Bars known;

  /** The element, unless it is not known or the user has given the band. */
  private final @Nullable Shape shape;

  /** Four times the covariance of its corners: for a box, the squares of its sides. */
  private final double[] spread = new double[6];

  /** A plane-strain or axisymmetric element has no extent along z. Its length serves there. */
  private final boolean isFlat;

  Surroundings(Concrete concrete, @Nullable Shape shape) {
    this.concrete = concrete;
    bars = concrete.bars;
    known = concrete.known;
    this.shape = shape;
    isFlat = shape != null && shape.width(0, 0, 1) == 0;
    List<Shape.Corner> corners = shape == null ? List.of() : shape.corners();
    for (Shape.Corner from : corners) {
      for (Shape.Corner to : corners) {
        double[] chord = {to.x() - from.x(), to.y() - from.y(), to.z() - from.z()};
        Tensors.addDyad(spread, 2.0 / (corners.size() * corners.size()), chord, 0, 0);
      }
    }
  }

  /** Returns how far, from 0 to 1, two cracks are alike. */
  static double likeness(Spectrum cracks, int one, int other) {
    double gap = Math.abs(cracks.values[one] - cracks.values[other]);
    double distinct = DISTINCT * larger(cracks.values[one], cracks.values[other]);
    return one == other ? 1 : gap < distinct ? 1 - gap / distinct : 0;
  }

  /** Sets a crack's band, and its angles to the bars. */
  void find(Trial trial, int crack) {
    Spectrum cracks = trial.openings.cracks;
    double[] normal = trial.spare; // As n n', which can be averaged.
    double sum = 0;
    double nearest = 0;
    for (int i = 0; i < 6; i++) {
      normal[i] = 0;
    }
    for (int other = 0; other < 3; other++) {
      double weight = likeness(cracks, crack, other);
      if (weight > 0) {
        Tensors.addDyad(normal, weight, cracks.axes, other, other);
        sum += weight;
        nearest = other == crack ? nearest : larger(nearest, weight);
      }
    }
    Axis widest = trial.openings.widest[crack];
    for (int i = 0; i < known.count; i++) {
      widest.cosSquared[i] = larger(0, Tensors.between(normal, known.direction, i, i) / sum);
    }
    widest.spreading = bars.spreading(widest.cosSquared);
    double band = trial.length;
    if (shape != null && concrete.needsBand(widest.spreading)) {
      band = extent(shape, cracks.axes, crack, trial.length);
      band += nearest > 0 ? nearest * (meanExtent(normal, sum, trial.length) - band) : 0;
    }
    trial.openings.band[crack] = band;
  }

  private double extent(Shape element, double[] normals, int crack, double length) {
    double z = normals[3 * crack + 2];
    double width = element.width(normals[3 * crack], normals[3 * crack + 1], z);
    return isFlat ? Math.sqrt(width * width + length * length * z * z) : width;
  }

  private double meanExtent(double[] normal, double weight, double length) {
    double square = isFlat ? length * length * normal[2] : 0;
    for (int i = 0; i < 6; i++) {
      square += (i < 3 ? 1 : 2) * spread[i] * normal[i];
    }
    return Math.sqrt(square / weight);
  }
}
