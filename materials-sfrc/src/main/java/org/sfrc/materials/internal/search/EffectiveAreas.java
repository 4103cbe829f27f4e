package org.sfrc.materials.internal.search;

import static org.sfrc.materials.internal.geometry.Blocks.ROUNDING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sfrc.materials.internal.bars.FoundBar;
import org.sfrc.materials.internal.geometry.Blocks;
import org.sfrc.materials.internal.geometry.BoxTree;
import org.sfrc.materials.internal.geometry.Vec;
import org.sfrc.materials.reinforcement.BarLayer;

/**
 * The one rule for every kind of element. Each bar controls the concrete in a box round it ({@link
 * Rows}), and a block counts with the part of it that lies inside. So a bar's ratio does not follow
 * the way in which the concrete is divided. Bars within reach of each other share one ratio.
 */
final class EffectiveAreas {
  /** Past this it is a steel shape or an elastic patch, or the units are wrong. */
  static final double MOST_RATIO = 0.3;

  /** Assumed: a block with less of it in an effective area is remote, unless it holds the bar. */
  private static final double LEAST_SHARE = 0.1;

  /** Shares are rounded to parts of this many, so that blocks share materials. */
  private static final double SHARE_PARTS = 20;

  /** The part of a block that lies in a rod's box, and a link to the block's claim before. */
  private record Claim(Rod rod, double share, boolean holds, @Nullable Claim earlier) {}

  private final Blocks blocks;
  private final BoxTree tree;
  private final @Nullable Claim[] claims;
  private final Map<FoundBar, FoundBar> described = new HashMap<>();
  private final double[] extents = new double[6];

  /**
   * Finds each rod's area.
   *
   * @param sight how far from a rod a face is looked for
   */
  EffectiveAreas(Blocks blocks, BoxTree tree, List<Rod> rods, double sight) {
    this.blocks = blocks;
    this.tree = tree;
    claims = new Claim[blocks.count];
    for (Rod rod : rods) {
      for (int axis = 1; axis < 3; axis++) {
        if (!rod.hidden[axis]) {
          findFaces(rod, axis, sight);
        }
      }
    }
    Rows.bound(rods);
    for (Rod rod : rods) {
      claim(rod);
      Rod leader = rod.leader();
      if (!leader.equals(rod)) {
        rod.member = leader.member;
        leader.member = rod;
      }
    }
    List<Rod> bundle = new ArrayList<>();
    for (Rod leader : rods) {
      if (leader.bundle.equals(leader)) {
        bundle.clear();
        for (Rod rod = leader; rod != null; rod = rod.member) {
          bundle.add(rod);
        }
        describe(bundle);
      }
    }
  }

  /** Returns the bars in whose effective area a block lies, in the axes of its material. */
  List<FoundBar> near(int block, Vec x, Vec y, boolean inPlaneSection) {
    List<Family> families = new ArrayList<>(FoundBar.MOST);
    for (Claim claim = claims[block]; claim != null; claim = claim.earlier) {
      FoundBar found = claim.rod.found;
      if (found != null) {
        Family.of(families, claim.rod.axes[0]).add(found, claim);
      }
    }
    List<FoundBar> near = new ArrayList<>(families.size());
    for (Family family : families) {
      if (family.holds || family.share >= LEAST_SHARE) {
        near.add(family.found(x, y, inPlaneSection));
      }
    }
    return near;
  }

  /** A face is where the last block ends that a line through the rod meets. */
  private void findFaces(Rod rod, int axis, double sight) {
    int other = 3 - axis;
    double slack = Rod.diameterOf(rod.area) / 2;
    double[] box = rod.bounds(ROUNDING, axis == 1 ? sight : slack, axis == 2 ? sight : slack);
    double[] ends = new double[2];
    tree.visit(
        box,
        block -> {
          blocks.extents(block, rod.center, rod.axes, extents);
          if (spans(0, ROUNDING) && spans(other, slack)) {
            ends[0] = Math.max(ends[0], -extents[2 * axis]);
            ends[1] = Math.max(ends[1], extents[2 * axis + 1]);
          }
        });
    for (int i = 0; i < 2; i++) {
      rod.face[2 * axis + i] = ends[i] < sight - ROUNDING ? ends[i] : Double.POSITIVE_INFINITY;
    }
  }

  private boolean spans(int axis, double slack) {
    return extents[2 * axis] <= slack && extents[2 * axis + 1] >= -slack;
  }

  private void claim(Rod rod) {
    double[] limit = rod.limit;
    tree.visit(
        rod.bounds(limit[0], Math.max(limit[2], limit[3]), Math.max(limit[4], limit[5])),
        block -> {
          blocks.extents(block, rod.center, rod.axes, extents);
          double share = rod.area / rod.twinArea;
          for (int i = 0; i < 6; i += 2) {
            double inside =
                Math.min(extents[i + 1], limit[i + 1]) - Math.max(extents[i], -limit[i]);
            share *= inside > ROUNDING ? inside / (extents[i + 1] - extents[i]) : 0;
          }
          if (share > 0) {
            boolean holds = spans(1, ROUNDING) && spans(2, ROUNDING);
            rod.volume += share * blocks.volume[block];
            claims[block] = new Claim(rod, share, holds, claims[block]);
          }
        });
  }

  /** Bars of several sizes count with sum d^2 / sum d: EN 1992-1-1, Eq. 7.12. */
  private void describe(List<Rod> bundle) {
    double steel = 0;
    double concrete = 0;
    double perimeter = 0;
    double stiffness = 0;
    double strength = 0;
    for (Rod rod : bundle) {
      double own = 2 * rod.limit[0] * rod.area;
      steel += own;
      concrete += rod.volume;
      perimeter += own / rod.diameter();
      stiffness += own * rod.modulus;
      strength += own * rod.yieldStress;
    }
    if (steel <= MOST_RATIO * concrete) {
      BarLayer layer = Rounding.layer(steel / concrete, steel / perimeter, strength / steel);
      FoundBar found =
          new FoundBar(layer, Rounding.digits(stiffness / steel), cover(bundle), 1, 0, false);
      FoundBar shared = described.computeIfAbsent(found, key -> key);
      for (Rod rod : bundle) {
        rod.found = shared;
      }
    }
  }

  /** Only the bars within reach of the outermost count, or a ring's would lie near its centre. */
  private static FoundBar.@Nullable Cover cover(List<Rod> bundle) {
    double deepest = Double.POSITIVE_INFINITY;
    for (Rod rod : bundle) {
      if (rod.coverSide >= 0) {
        deepest = Math.min(deepest, rod.face[rod.coverSide] + Rows.reach(rod) + ROUNDING);
      }
    }
    double area = 0;
    double moment = 0;
    double clear = Double.POSITIVE_INFINITY;
    double depth = 0;
    double room = 0;
    for (Rod rod : bundle) {
      if (rod.coverSide >= 0 && rod.face[rod.coverSide] <= deepest) {
        int inner = rod.coverSide ^ 1;
        double cover = rod.face[rod.coverSide];
        area += rod.area;
        moment += rod.area * cover;
        clear = Math.min(clear, cover - rod.diameter() / 2);
        depth = Math.max(depth, cover + Math.min(rod.limit[inner], rod.face[inner]));
        room = Math.max(room, cover + Rows.period(rod, inner) / 2);
      }
    }
    return area == 0
        ? null
        : new FoundBar.Cover(
            Rounding.digits(clear),
            Rounding.digits(moment / area),
            Rounding.digits(depth),
            Rounding.digits(room));
  }

  /** The claims on one block of bars that run one way. */
  private static final class Family {
    private final Vec along;
    private double share;
    private boolean holds;
    private double ratio;
    private double diameter;
    private double yieldStress;
    private double modulus;
    private double largestShare;
    private FoundBar.@Nullable Cover cover;

    private Family(Vec along) {
      this.along = along;
    }

    static Family of(List<Family> families, Vec along) {
      for (Family family : families) {
        if (Math.abs(family.along.dot(along)) > FoundBar.PARALLEL) {
          return family;
        }
      }
      families.add(new Family(along));
      return families.get(families.size() - 1);
    }

    void add(FoundBar bars, Claim claim) {
      share += claim.share;
      holds |= claim.holds;
      ratio += claim.share * bars.layer().ratio();
      diameter += claim.share * bars.layer().diameter();
      yieldStress += claim.share * bars.layer().yieldStress();
      modulus += claim.share * bars.modulus();
      if (claim.share > largestShare) {
        largestShare = claim.share;
        cover = bars.cover();
      }
    }

    FoundBar found(Vec x, Vec y, boolean inPlaneSection) {
      BarLayer layer = Rounding.layer(ratio / share, diameter / share, yieldStress / share);
      double parts = Math.max(1, Math.rint(SHARE_PARTS * Math.min(1, share) * (1 + 1e-9)));
      FoundBar bars =
          new FoundBar(
              layer,
              Rounding.digits(modulus / share),
              cover,
              parts / SHARE_PARTS,
              0,
              inPlaneSection);
      return Rounding.turned(bars, along, x, y);
    }
  }
}
