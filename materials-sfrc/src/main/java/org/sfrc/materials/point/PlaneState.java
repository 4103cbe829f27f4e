package org.sfrc.materials.point;

import java.util.ArrayList;
import java.util.List;

/** Where each thing lies in the state of a point in the plane. */
final class PlaneState {
  /** The permanent strain of crushing: xx, yy and engineering xy. */
  static final int PERMANENT = 0;

  /** The cosine and sine of twice the angle of the major principal strain. */
  static final int FRAME = 3;

  static final int MAJOR = 5;
  static final int MINOR = MAJOR + History.SIZE;

  /** The share of Poisson's ratio that cracking has taken away. */
  static final int POISSON_LOSS = MINOR + History.SIZE;

  static final int BARS = POISSON_LOSS + 1;

  private PlaneState() {}

  /** Returns the names up to and including the bars'. Those of slip follow. */
  static List<String> names(Bars bars) {
    List<String> names =
        new ArrayList<>(
            List.of("permanentXX", "permanentYY", "permanentXY", "frameCos", "frameSin"));
    for (String axis : List.of("1", "2")) {
      for (String name : History.NAMES) {
        names.add(name + axis);
      }
    }
    names.add("poissonLoss");
    names.addAll(bars.stateNames());
    return names;
  }
}
