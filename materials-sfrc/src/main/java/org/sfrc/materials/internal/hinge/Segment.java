package org.sfrc.materials.internal.hinge;

import java.util.List;
import org.sfrc.api.Stations;
import org.sfrc.api.Step;
import org.sfrc.materials.internal.axis.Concrete;
import org.sfrc.materials.internal.axis.HingeState;
import org.sfrc.materials.internal.hinge.Layout.Site;
import org.sfrc.materials.spacing.HingeLength;

/** One station with no bars: what its points say at the end of a step, and what they are told. */
final class Segment {
  /** A depth that has changed by less than this share, as the bending turns, is left as it was. */
  private static final double SAME_DEPTH = 0.02;

  /** With less than this share of its strain from bending, a section has no direction. */
  private static final double BENT = 0.1;

  final Outline outline;
  final double length;
  private final Stations stations;
  private final Readings readings;
  private final int number;
  private final List<Layout> layouts;
  private final List<Double> weights;
  private final Step step;

  /** As {@link HingeState} has them. */
  double hingeLength;

  double localizedAt;

  /** Whether it is open, or about to crack. The rest is known only if so. */
  boolean isActive;

  /** The largest strain, with its direction and its concrete. */
  double strain;

  double[] direction = {1, 0};
  Concrete concrete;

  /** The largest strain that any of its cracks has had; zero if it has none. */
  double reached;

  /** The strain at which it loses its stability within the next step, or zero. */
  double unstableAt;

  /** Whether its crack has won, in this step or an earlier one; and whether its part is known. */
  boolean hasWon;

  boolean isDecided;

  Segment(Stations stations, int number, Stations.Station own, List<Layout> layouts, Step step) {
    this.stations = stations;
    this.number = number;
    this.layouts = layouts;
    this.step = step;
    outline = new Outline(own);
    length = own.length();
    weights = own.weights();
    readings = new Readings(stations, outline.isFace());
    concrete = layouts.get(0).sites.get(0).law().concrete();
  }

  /** Reads its state and its strains. */
  void read() {
    int point = stations.firstPoint(number);
    stations.read(number, point, step);
    HingeState state = layouts.get(0).sites.get(0).law().hinge();
    hingeLength = state.length(step.committed);
    localizedAt = state.localizedAt(step.committed);
    isActive = false;
    unstableAt = 0;
    reached = 0;
    strain = Double.NEGATIVE_INFINITY;
    int widest = point;
    for (Layout layout : layouts) {
      for (Site site : layout.sites) {
        double own = readings.majorStrain(point);
        isActive |=
            own > layout.crackingStrain
                || readings.nextMajorStress(point) > layout.crackingStrength;
        if (own > strain) {
          strain = own;
          widest = point;
          concrete = site.law().concrete();
        }
        point++;
      }
    }
    if (isActive || localizedAt != 0) {
      direction = readings.majorDirection(widest);
    }
  }

  /** Returns whether the step has strained it at all. */
  boolean hasMoved() {
    int point = stations.firstPoint(number);
    for (int last = point + layouts.get(0).sites.size(); point < last; point++) {
      if (stations.strain(point, 0, true) != stations.strain(point, 0, false)) {
        return true;
      }
    }
    return false;
  }

  /** Returns half its depth in the direction in which it bends, or with none what it has. */
  double dueLength() {
    Layout layout = layouts.get(0);
    double own = hingeLength > 0 ? hingeLength : HingeLength.of(layout.depth.least());
    if (!isActive || localizedAt > 0 || layout.depth.first() * layout.depth.second() == 0) {
      return own;
    }
    double[] gradient = gradient();
    double depth = layout.depth.along(gradient[0], gradient[1]);
    boolean isBent = depth * Math.hypot(gradient[0], gradient[1]) > BENT * Math.abs(strain);
    double due = HingeLength.of(depth);
    return isBent && Math.abs(due - own) > SAME_DEPTH * own ? due : own;
  }

  /** Returns the slopes along y and z of the strain in its most bent section, by least squares. */
  private double[] gradient() {
    double[] steepest = {0, 0};
    int point = stations.firstPoint(number);
    for (Layout layout : layouts) {
      double yy = 0;
      double zz = 0;
      double yz = 0;
      double alongY = 0;
      double alongZ = 0;
      for (Site site : layout.sites) {
        double force = site.area() * readings.majorStrain(point++);
        yy += site.area() * site.y() * site.y();
        zz += site.area() * site.z() * site.z();
        yz += site.area() * site.y() * site.z();
        alongY += force * site.y();
        alongZ += force * site.z();
      }
      double determinant = yy * zz - yz * yz;
      double y = (zz * alongY - yz * alongZ) / determinant;
      double z = (yy * alongZ - yz * alongY) / determinant;
      if (Math.hypot(y, z) > Math.hypot(steepest[0], steepest[1])) {
        steepest = new double[] {y, z};
      }
    }
    return steepest;
  }

  /** Reads its histories, and unless its crack has won, looks one step ahead. */
  void examine(CrossSection section) {
    int point = stations.firstPoint(number);
    for (Layout layout : layouts) {
      section.clear();
      for (Site site : layout.sites) {
        CrossSection.Fiber fiber = section.add(site.law().concrete());
        stations.read(number, point, step);
        fiber.strain = site.law().along(step, direction[0], direction[1], fiber.history);
        fiber.place[1] = site.y();
        fiber.place[2] = site.z();
        fiber.area = site.area();
        fiber.nextStress =
            2 * readings.stress(point, direction, false) - readings.stress(point, direction, true);
        double limit = fiber.history.reached(fiber.concrete.crackingStrain);
        reached = Math.max(reached, fiber.strain > limit ? fiber.strain : fiber.history.maxStrain);
        point++;
      }
      if (isActive && !isHinge()) {
        unstableAt = Math.max(unstableAt, section.instability(hingeLength, length));
      }
    }
  }

  /** Returns whether its crack has won. One that was chosen, and then never opened, has not. */
  boolean isHinge() {
    return localizedAt > 0 && reached > 0;
  }

  /** Returns the strain from which its element is to hold one crack, if that wins now. */
  double onset() {
    return Math.max(concrete.crackingStrain, Math.max(unstableAt, reached));
  }

  /** Returns whether it is about to lose its stability, and has yet to win or be shielded. */
  boolean isCandidate() {
    return !isDecided && unstableAt > 0;
  }

  /** Returns the forces across a direction, which a beam ignores. */
  Demand demand(double[] across, boolean atStart) {
    double axial = 0;
    double aboutZ = 0;
    double aboutY = 0;
    double tension = 0;
    int point = stations.firstPoint(number);
    for (int i = 0; i < layouts.size(); i++) {
      Layout layout = layouts.get(i);
      double share = weights.get(i) / layout.area;
      for (Site site : layout.sites) {
        double force = share * site.area() * readings.stress(point++, across, atStart);
        axial += force;
        aboutZ += force * site.y();
        aboutY += force * site.z();
        tension += Math.max(0, force);
      }
    }
    double moment = Math.hypot(aboutZ, aboutY);
    double lever = layouts.get(0).depth.along(aboutZ, aboutY) / 2;
    return new Demand(axial, moment > 0 && lever > 0 ? moment / lever : 0, tension);
  }

  /** Tells its points, if there is anything to tell. */
  void write(double newLength, double newLocalizedAt) {
    double relief = 1;
    if (isHinge() && length < hingeLength) {
      double before = demand(direction, true).tension();
      relief = before > 0 ? Math.min(1, demand(direction, false).tension() / before) : 1;
    }
    if (newLength == hingeLength && newLocalizedAt == localizedAt && relief == 1) {
      return;
    }
    int point = stations.firstPoint(number);
    for (Layout layout : layouts) {
      for (Site site : layout.sites) {
        stations.read(number, point, step);
        site.law().restate(step, newLength, newLocalizedAt, relief);
        stations.write(point++, step.trial);
      }
    }
    hingeLength = newLength;
    localizedAt = newLocalizedAt;
  }

  void markSoftening() {
    int point = stations.firstPoint(number);
    for (Layout layout : layouts) {
      for (int i = 0; i < layout.sites.size(); i++) {
        stations.markSoftening(point++);
      }
    }
  }

  void warn(String message) {
    stations.warn(stations.firstPoint(number), message);
  }
}
