package org.sfrc.materials.internal.solid;

import static org.sfrc.materials.internal.crack.FirstCracks.FAMILIES;
import static org.sfrc.materials.internal.crack.FirstCracks.SET_WIDTH;
import static org.sfrc.materials.internal.numerics.Extremes.larger;
import static org.sfrc.materials.internal.numerics.Extremes.smaller;
import static org.sfrc.materials.internal.solid.Tensors.next;

import org.sfrc.materials.Mix;
import org.sfrc.materials.internal.crack.StrutLimit;
import org.sfrc.materials.internal.numerics.StateLayout;
import org.sfrc.materials.slip.VecchioCollins;
import org.sfrc.materials.slip.VecchioLai;

/**
 * The plane's rule for interlock, in space. A crack that no bars spread is remembered as it first
 * opened, and the compressed directions are held to the shear that it can carry.
 */
final class Interlock {
  final StrutLimit strut;
  private final VecchioLai law;
  private final Cracks cracks;
  private final int normalsAt;

  Interlock(Mix mix, Cracks cracks, StateLayout layout) {
    this.cracks = cracks;
    law = new VecchioLai(mix.strength(), mix.aggregate());
    normalsAt = layout.declare("firstNormal", 3 * FAMILIES);
    strut = new StrutLimit(layout);
  }

  /** Remembers any new crack, and finds the next step's limit. */
  void write(Trial trial, double[] state) {
    double[] normals = trial.spare;
    System.arraycopy(state, normalsAt, normals, 0, 3 * FAMILIES);
    double limit = Double.POSITIVE_INFINITY;
    for (int family = 0; family < FAMILIES && trial.strut.opening > 0; family++) {
      if (Tensors.dot(normals, family, normals, family) > 0) {
        limit = smaller(limit, limit(trial, normals, family));
      } else {
        int crack = widestUnknown(trial, normals, family);
        if (crack < 0) {
          break;
        }
        System.arraycopy(trial.openings.cracks.axes, 3 * crack, normals, 3 * family, 3);
      }
    }
    System.arraycopy(normals, 0, state, normalsAt, 3 * FAMILIES);
    strut.write(limit, -trial.strut.cylinder.stress, trial.strut.opening, state);
  }

  /** Returns a crack that has a normal of its own, over 45 degrees from those known; or -1. */
  private int widestUnknown(Trial trial, double[] normals, int known) {
    Trial.Openings open = trial.openings;
    int found = -1;
    double widest = SET_WIDTH;
    for (int i = 0; i < 3; i++) {
      double width = cracks.width(trial, i);
      boolean isNew =
          width >= widest
              && open.widest[i].spreading < 1
              && Surroundings.likeness(open.cracks, i, next(i)) == 0
              && Surroundings.likeness(open.cracks, i, next(next(i))) == 0;
      for (int family = 0; family < known && isNew; family++) {
        double cos = Tensors.dot(open.cracks.axes, i, normals, family);
        isNew = cos * cos < 0.5;
      }
      if (isNew) {
        found = i;
        widest = width;
      }
    }
    return found;
  }

  /** Returns the cylinder's stress at which one remembered crack would slide. */
  private double limit(Trial trial, double[] normals, int family) {
    double pressure = 0;
    double traction = 0;
    double width = 0;
    for (int i = 0; i < 3; i++) {
      double stress = trial.compression(i);
      double cos = Tensors.dot(trial.strain.axes, i, normals, family);
      pressure -= stress * cos * cos;
      traction += stress * stress * cos * cos;
      double across = Tensors.dot(trial.openings.cracks.axes, i, normals, family);
      width += cracks.width(trial, i) * across * across;
    }
    double shear = Math.sqrt(larger(0, traction - pressure * pressure));
    if (shear == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double maxShear = law.maxShear(width);
    double factor = smaller(maxShear / shear, VecchioCollins.loadFactor(maxShear, shear, pressure));
    return -factor * trial.strut.cylinder.stress;
  }
}
