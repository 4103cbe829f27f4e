package org.sfrc.materials.internal.geometry;

import static org.sfrc.materials.internal.geometry.Blocks.ROUNDING;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.sfrc.api.Section.Fiber;

/**
 * The sides of a section's fibres, as far as their centres and areas tell them. Fibres of one patch
 * have one area, and their pitch is their side. Any other is taken for a square. If all lie in one
 * row they are layers, and only that axis counts.
 */
public final class FiberBlocks {
  /** A patch's fibres may have so many rows of other patches between them. */
  private static final int INTERLEAVED = 2;

  private final List<Fiber> fibers;

  /** For y and for z: the places that fibres have, in rising order. */
  private final long[][] levels = new long[2][];

  /** Likewise, those of the fibres with one area that lie in one line along that axis. */
  private final Map<List<Long>, NavigableSet<Long>> lines = new HashMap<>();

  public FiberBlocks(List<Fiber> fibers) {
    this.fibers = fibers;
    for (int axis = 0; axis < 2; axis++) {
      NavigableSet<Long> all = new TreeSet<>();
      for (Fiber fiber : fibers) {
        all.add(level(fiber, axis));
        lines.computeIfAbsent(line(fiber, axis), key -> new TreeSet<>()).add(level(fiber, axis));
      }
      levels[axis] = new long[all.size()];
      int count = 0;
      for (long level : all) {
        levels[axis][count++] = level;
      }
    }
  }

  /** Returns whether the fibres have more than one place along y (0) or z (1). */
  public boolean shows(int axis) {
    return levels[axis].length > 1;
  }

  /** Returns the place of a fibre of any kind, in a slice of unit length along x. */
  public Vec place(Fiber fiber) {
    return new Vec(0, shows(0) ? fiber.y() : 0, shows(1) ? fiber.z() : 0);
  }

  public Blocks blocks() {
    Blocks blocks = new Blocks(fibers.size());
    for (int i = 0; i < blocks.count; i++) {
      Fiber fiber = fibers.get(i);
      double[] sides = sides(fiber);
      blocks.set(i, place(fiber), sides[0], sides[1], fiber.area());
    }
    return blocks;
  }

  private double[] sides(Fiber fiber) {
    double y = pitch(fiber, 0);
    double z = pitch(fiber, 1);
    if (!shows(0) || !shows(1)) {
      return new double[] {y > 0 ? y : nextLevel(fiber, 0), z > 0 ? z : nextLevel(fiber, 1)};
    }
    // One of two pitches may be the distance to a like patch across the section.
    double square = Math.sqrt(fiber.area());
    boolean byY =
        y > 0 && (z == 0 || Math.abs(Math.log(y / square)) < Math.abs(Math.log(z / square)));
    double alongY = byY ? y : z > 0 ? fiber.area() / z : square;
    return new double[] {alongY, fiber.area() / alongY};
  }

  /** Returns the distance along an axis to the next fibre of the same patch, or zero. */
  private double pitch(Fiber fiber, int axis) {
    NavigableSet<Long> line = lines.getOrDefault(line(fiber, axis), new TreeSet<>());
    long own = level(fiber, axis);
    long least = Long.MAX_VALUE;
    for (Long other : new Long[] {line.lower(own), line.higher(own)}) {
      if (other != null && Math.abs(rank(axis, other) - rank(axis, own)) <= INTERLEAVED + 1) {
        least = Math.min(least, Math.abs(other - own));
      }
    }
    return least == Long.MAX_VALUE ? 0 : least * ROUNDING;
  }

  /** Returns the distance to the nearest other layer; with none, a unit. */
  private double nextLevel(Fiber fiber, int axis) {
    long[] all = levels[axis];
    int at = rank(axis, level(fiber, axis));
    long below = at > 0 ? all[at] - all[at - 1] : Long.MAX_VALUE;
    long above = at + 1 < all.length ? all[at + 1] - all[at] : Long.MAX_VALUE;
    return shows(axis) ? Math.min(below, above) * ROUNDING : 1;
  }

  private int rank(int axis, long level) {
    return Arrays.binarySearch(levels[axis], level);
  }

  private static long level(Fiber fiber, int axis) {
    return Math.round((axis == 0 ? fiber.y() : fiber.z()) / ROUNDING);
  }

  private static List<Long> line(Fiber fiber, int axis) {
    long area = Math.round(1e6 * Math.log(fiber.area()));
    return List.of((long) axis, level(fiber, 1 - axis), area);
  }
}
