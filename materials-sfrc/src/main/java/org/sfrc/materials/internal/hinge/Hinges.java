package org.sfrc.materials.internal.hinge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.sfrc.api.Stations;
import org.sfrc.api.Stations.Part;
import org.sfrc.api.Stations.Station;
import org.sfrc.api.Step;
import org.sfrc.materials.internal.axis.HingeState;
import org.sfrc.materials.internal.geometry.Vec;
import org.sfrc.materials.internal.hinge.Neighbours.Run;

/**
 * Our rule for beams and shells with no bars. A plane section cannot relieve its neighbours, so
 * that is done for it, between steps:
 *
 * <ol>
 *   <li>While a section is stable, it cracks as a hinge of half its depth does, in any element.
 *   <li>Of the sections in series that are about to lose their stability, the most strained wins,
 *       and among equals the middle one. From then on its element holds one crack.
 *   <li>The others are shielded: their cracks grow no further, while they carry no more than it.
 * </ol>
 */
public final class Hinges implements Runnable {
  public static final Stations.Rule RULE = Hinges::new;

  /** Assumed: a section that carries this share more than its hinge opens a crack of its own. */
  private static final double OVERLOAD = 0.05;

  /** Assumed: strains within this share of the largest are equal. */
  private static final double EQUAL = 0.02;

  /** A yield line goes on through cracks whose normals are within this cosine of its own. */
  private static final double ALIGNED = 0.8;

  private final List<Segment> segments = new ArrayList<>();
  private final Neighbours neighbours;
  private final CrossSection section = new CrossSection();

  private Hinges(Stations stations) {
    IdentityHashMap<List<Part>, Layout> known = new IdentityHashMap<>();
    Step step = new Step();
    List<Station> all = stations.all();
    for (int i = 0; i < all.size(); i++) {
      List<Layout> layouts = new ArrayList<>();
      boolean isBare = true;
      for (List<Part> parts : all.get(i).sections()) {
        Layout layout = known.computeIfAbsent(parts, Layout::new);
        isBare &= layout.isAlone && !layout.isMixed && layout.bends();
        layouts.add(layout);
      }
      if (isBare) {
        segments.add(new Segment(stations, i, all.get(i), layouts, step));
      }
    }
    neighbours = new Neighbours(segments);
  }

  @Override
  public void run() {
    neighbours.clear();
    List<Segment> open = new ArrayList<>();
    for (Segment segment : segments) {
      examine(segment);
      if (!segment.isDecided) {
        open.add(segment);
      }
    }
    for (Segment segment : segments) {
      if (segment.hasWon && segment.isActive) {
        extendYieldLine(segment);
      }
    }
    open.sort(Comparator.comparingDouble(segment -> -segment.strain));
    for (Segment segment : open) {
      while (segment.isCandidate()) {
        decide(segment);
      }
    }
    for (Segment segment : open) {
      if (!segment.isDecided) {
        boolean isShielded = isShielded(segment, neighbours.run(segment));
        segment.write(segment.hingeLength, isShielded ? HingeState.SHIELDED : 0);
      }
    }
    for (Segment segment : segments) {
      if (segment.hasWon && segment.isActive && !segment.outline.isFace()) {
        segment.markSoftening();
      }
    }
  }

  /** Settles the part of a segment whose crack has won, or that has none. */
  private void examine(Segment segment) {
    segment.read();
    double length = segment.dueLength();
    if (length != segment.hingeLength) {
      segment.write(length, segment.localizedAt);
    }
    if (segment.isActive || segment.localizedAt != 0) {
      segment.examine(section);
    }
    boolean stays = segment.isHinge() || (segment.localizedAt != 0 && !segment.hasMoved());
    segment.hasWon = stays && segment.localizedAt > 0;
    segment.isDecided = stays || !segment.isActive;
    if (segment.isDecided) {
      segment.write(segment.hingeLength, stays ? segment.localizedAt : 0);
    }
  }

  private void decide(Segment segment) {
    Run run = neighbours.run(segment);
    if (isShielded(segment, run)) {
      segment.isDecided = true;
      segment.write(segment.hingeLength, HingeState.SHIELDED);
    } else {
      Segment winner = leader(segment, run);
      win(winner);
      run.hinges().add(winner);
      extendYieldLine(winner);
    }
  }

  private static void win(Segment segment) {
    segment.isDecided = true;
    segment.hasWon = true;
    segment.write(segment.hingeLength, segment.onset());
  }

  private static boolean isShielded(Segment segment, Run run) {
    for (Segment hinge : run.hinges()) {
      if (excess(segment, hinge) <= OVERLOAD) {
        return true;
      }
    }
    return false;
  }

  /** Returns by what share a segment carries more across its crack than another does. */
  private static double excess(Segment segment, Segment other) {
    double[] across =
        other.outline.isFace()
            ? other.outline.direction(Neighbours.normal(segment))
            : other.direction;
    // Of two mixes the weaker must not be held to what the stronger carries.
    double width = other.hingeLength * other.reached / 2;
    double own = segment.concrete.mix.crackStress(width);
    double theirs = other.concrete.mix.crackStress(width);
    return segment
        .demand(segment.direction, false)
        .over(other.demand(across, false), own < theirs ? own / theirs : 1);
  }

  /** Few fibres make a section's stiffness jump, so the first to be unstable need not lead. */
  private static Segment leader(Segment segment, Run run) {
    List<Segment> equals = new ArrayList<>();
    double most = segment.strain;
    for (Segment other : run.members()) {
      if (!other.isDecided && areAligned(segment, other)) {
        equals.add(other);
        most = Math.max(most, other.strain);
      }
    }
    double least = most - EQUAL * Math.abs(most);
    equals.removeIf(other -> other.strain < least);
    Vec sum = new Vec(0, 0, 0);
    for (Segment other : equals) {
      sum = sum.plus(1, other.outline.center);
    }
    Vec middle = sum.times(1.0 / equals.size());
    return equals.stream()
        .min(Comparator.comparingDouble(one -> one.outline.center.plus(-1, middle).length()))
        .orElse(segment);
  }

  /** A yield line goes on from its ends, where no crack in series with the next is more loaded. */
  private void extendYieldLine(Segment hinge) {
    if (!hinge.outline.isFace()) {
      return;
    }
    for (int sign = -1; sign <= 1; sign += 2) {
      Segment end = hinge;
      Vec way = hinge.outline.across(Neighbours.normal(hinge)).times(sign);
      Segment next = neighbours.next(end, way);
      while (next != null && next.isCandidate() && areAligned(end, next) && mayLead(next)) {
        win(next);
        end = next;
        Vec along = end.outline.across(Neighbours.normal(end));
        way = along.times(Math.signum(along.dot(way)));
        next = neighbours.next(end, way);
      }
    }
  }

  private boolean mayLead(Segment face) {
    Run run = neighbours.run(face);
    return !isShielded(face, run)
        && run.members().stream()
            .noneMatch(
                other ->
                    other.isCandidate()
                        && areAligned(face, other)
                        && excess(other, face) > OVERLOAD);
  }

  private static boolean areAligned(Segment one, Segment other) {
    return !one.outline.isFace()
        || Math.abs(Neighbours.normal(one).dot(Neighbours.normal(other))) > ALIGNED;
  }
}
