package org.sfrc.materials.internal.hinge;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.Material;
import org.sfrc.api.Stations.Part;
import org.sfrc.materials.internal.geometry.Depth;
import org.sfrc.materials.internal.numerics.Implex;

/** The points of one kind of section, with their places from its centroid. */
final class Layout {
  /** In mm: a smaller distance from the centroid is rounding. */
  private static final double ON_AXIS = 1e-6;

  record Site(Hinging law, double y, double z, double area) {}

  final List<Site> sites = new ArrayList<>();

  /** Whether every point is of a concrete that cracks alone. */
  final boolean isAlone;

  /** Whether some of its area is of the host's own materials. */
  final boolean isMixed;

  final double area;
  final Depth depth;

  /** The least of its concretes'. */
  final double crackingStrain;

  final double crackingStrength;

  Layout(List<Part> parts) {
    double total = 0;
    double y = 0;
    double z = 0;
    for (Part part : parts) {
      total += part.area();
      y += part.area() * part.y();
      z += part.area() * part.z();
    }
    boolean alone = total > 0;
    boolean mixed = false;
    double top = Double.NEGATIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    double strain = Double.POSITIVE_INFINITY;
    double strength = Double.POSITIVE_INFINITY;
    for (Part part : parts) {
      Hinging law = lawOf(part.material());
      alone &= law != null || part.material() == null;
      mixed |= part.material() == null && part.area() != 0;
      top = Math.max(top, part.y() + part.area() / 2);
      bottom = Math.min(bottom, part.y() - part.area() / 2);
      if (law != null) {
        sites.add(new Site(law, arm(part.y() - y / total), arm(part.z() - z / total), part.area()));
        strain = Math.min(strain, law.concrete().crackingStrain);
        strength = Math.min(strength, law.concrete().mix.crackingStrength());
      }
    }
    isAlone = alone && !sites.isEmpty();
    isMixed = mixed;
    area = total;
    crackingStrain = strain;
    crackingStrength = strength;
    Depth own = sites.isEmpty() ? null : sites.get(0).law.depth();
    depth = own == null ? new Depth(1, 0, top - bottom, 0) : own;
  }

  /** Returns whether it has a point on each side of its centroid, as a plane element has not. */
  boolean bends() {
    return sites.stream().anyMatch(site -> site.y != 0 || site.z != 0);
  }

  private static double arm(double distance) {
    return Math.abs(distance) < ON_AXIS ? 0 : distance;
  }

  private static @Nullable Hinging lawOf(@Nullable Material material) {
    Material law = material instanceof Implex wrapper ? wrapper.law() : material;
    return law instanceof Hinging own && own.betweenSteps() != null ? own : null;
  }
}
