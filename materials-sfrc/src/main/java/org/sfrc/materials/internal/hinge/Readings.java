package org.sfrc.materials.internal.hinge;

import org.sfrc.api.Stations;

/** The strains and stresses of a beam's or a face's points, along one direction. */
record Readings(Stations stations, boolean isFace) {
  /** Takes the cosine and sine of twice the direction's angle, which a beam ignores. */
  double stress(int point, double[] direction, boolean atStart) {
    double xx = stations.stress(point, 0, atStart);
    if (!isFace) {
      return xx;
    }
    double yy = stations.stress(point, 1, atStart);
    return 0.5 * (xx + yy + (xx - yy) * direction[0])
        + stations.stress(point, 2, atStart) * direction[1];
  }

  /** Returns the major principal strain. */
  double majorStrain(int point) {
    double xx = stations.strain(point, 0, false);
    if (!isFace) {
      return xx;
    }
    double yy = stations.strain(point, 1, false);
    return major(xx, yy, 0.5 * stations.strain(point, 2, false));
  }

  /** Returns its direction. */
  double[] majorDirection(int point) {
    if (!isFace) {
      return new double[] {1, 0};
    }
    double apart = stations.strain(point, 0, false) - stations.strain(point, 1, false);
    double twice = Math.atan2(stations.strain(point, 2, false), apart);
    return new double[] {Math.cos(twice), Math.sin(twice)};
  }

  /** Returns the major principal stress after another step like the last. */
  double nextMajorStress(int point) {
    return isFace ? major(next(point, 0), next(point, 1), next(point, 2)) : next(point, 0);
  }

  private double next(int point, int component) {
    return 2 * stations.stress(point, component, false) - stations.stress(point, component, true);
  }

  private static double major(double xx, double yy, double xy) {
    return 0.5 * (xx + yy) + Math.sqrt(0.25 * (xx - yy) * (xx - yy) + xy * xy);
  }
}
