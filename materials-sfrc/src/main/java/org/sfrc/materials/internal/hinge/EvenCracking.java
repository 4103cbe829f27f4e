package org.sfrc.materials.internal.hinge;

import java.util.List;
import org.sfrc.materials.internal.geometry.Vec;

/**
 * Warns of plane elements with no bars that crack all alike, as under a constant moment. Each has
 * its own band, so it is the mesh that decides which of them go on to open.
 */
final class EvenCracking {
  private static final String EVEN =
      "SFRC: plane elements with no bars crack alike over more than the member's depth, as under a"
          + " constant moment. The number of cracks, their places and their widths then follow the"
          + " mesh, and so does the load past the peak. Use fibre sections or layered shells; or give"
          + " -lch the crack spacing that you expect; or weaken the place of the one crack, and add"
          + " -cracking single.";

  /** One plane element. */
  record Face(Outline outline, Readings readings, double crackingStrain) {}

  private final List<Face> faces;
  private final Mesh<Face> mesh;
  private boolean hasWarned;

  EvenCracking(List<Face> faces) {
    this.faces = faces;
    mesh = new Mesh<>(faces, Face::outline);
  }

  void review() {
    for (int i = 0; i < faces.size() && !hasWarned; i++) {
      Face face = faces.get(i);
      if (face.readings.largestStrain(false) > face.crackingStrain
          && face.readings.largestStrain(true) <= face.crackingStrain
          && isEven(face)) {
        face.readings.warn(EVEN);
        hasWarned = true;
      }
    }
  }

  private boolean isEven(Face face) {
    double strain = face.readings.largestStrain(false);
    Vec normal =
        face.outline.vector(face.readings.majorDirection(face.readings.mostStrained(false)));
    List<Face> alike =
        mesh.line(
            face,
            normal,
            other -> Math.abs(other.readings.largestStrain(false) / strain - 1) < Hinges.EQUAL);
    // Two are a crack at a node, of which one closes again.
    if (alike.size() <= 2) {
      return false;
    }
    Vec along = face.outline.across(normal);
    return length(alike, normal) > length(mesh.line(face, along, other -> true), along);
  }

  private static double length(List<Face> line, Vec way) {
    return line.stream().mapToDouble(face -> face.outline.width(way)).sum();
  }
}
