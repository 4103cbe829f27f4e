package org.sfrc.materials.internal.hinge;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Finds, for one step, the segments in series with one: all that is cracked on the line across it.
 */
final class Runs {
  /** The segments of one line, and those among them whose cracks have won. */
  record Run(List<Segment> members, List<Segment> hinges) {}

  private final Mesh<Segment> mesh;
  private final IdentityHashMap<Segment, Run> ofBeams = new IdentityHashMap<>();

  Runs(Mesh<Segment> mesh) {
    this.mesh = mesh;
  }

  /** Returns the run through an active segment. The beams of one run share the object. */
  Run through(Segment segment) {
    Run run = ofBeams.get(segment);
    if (run == null) {
      run =
          segment.outline.isFace()
              ? new Run(
                  mesh.line(segment, segment.normal(), one -> one.isActive), new ArrayList<>())
              : flood(segment);
      run.members.stream().filter(Segment::hasWon).forEach(run.hinges::add);
    }
    return run;
  }

  private Run flood(Segment start) {
    Run run = new Run(new ArrayList<>(List.of(start)), new ArrayList<>());
    ofBeams.put(start, run);
    for (int i = 0; i < run.members.size(); i++) {
      for (Integer node : run.members.get(i).outline.nodes) {
        for (Segment other : mesh.at(node)) {
          if (other.isActive && !other.outline.isFace() && ofBeams.put(other, run) == null) {
            run.members.add(other);
          }
        }
      }
    }
    return run;
  }
}
