package org.sfrc.verification.point;

import java.util.List;

/**
 * What is imposed on a point: along each of a set of orthonormal directions, either the strain or
 * the stress.
 */
public record Loading(List<Imposed> parts) {

  /** The projection of the stress, or else of the strain, on a unit direction is {@code value}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
  public record Imposed(double[] direction, boolean isStress, double value) {
    /** Imposes component {@code index} of {@code size}. */
    public static Imposed component(int index, int size, boolean isStress, double value) {
      double[] direction = new double[size];
      direction[index] = 1;
      return new Imposed(direction, isStress, value);
    }

    double along(double[] vector) {
      double sum = 0;
      for (int i = 0; i < direction.length; i++) {
        sum += direction[i] * vector[i];
      }
      return sum;
    }
  }

  /** One strain, for a uniaxial point. */
  public static Loading ofStrain(double strain) {
    return new Loading(List.of(Imposed.component(0, 1, false, strain)));
  }

  /** The loading a fraction of the way from a point's strain and stress to this one. */
  Loading partWay(double[] strain, double[] stress, double fraction) {
    if (fraction == 1) {
      return this;
    }
    return new Loading(
        parts.stream()
            .map(
                part -> {
                  double from = part.along(part.isStress() ? stress : strain);
                  double value = from + fraction * (part.value() - from);
                  return new Imposed(part.direction(), part.isStress(), value);
                })
            .toList());
  }
}
