package org.sfrc.materials.internal.axis;

import java.util.ArrayList;
import java.util.List;
import org.sfrc.api.Vicinity;
import org.sfrc.materials.Mix;
import org.sfrc.materials.internal.bars.BarForces;
import org.sfrc.materials.internal.bars.Bars;
import org.sfrc.materials.internal.bars.FoundBar;
import org.sfrc.materials.reinforcement.BarLayer;
import org.sfrc.materials.spacing.ModelCodeWidth;

/**
 * The Model Code's width at a point. The code starts from the bars' stress in a cracked section, so
 * that is found by statics: the bars take over what the concrete carries beyond fFts.
 */
final class CodeWidth {
  /** The stretched depth of a bent member is summed in so many slices. */
  private static final int SLICES = 24;

  /** Bars that run one way, with the place of their cosine in an axis. */
  private record Family(FoundBar bars, int layer) {}

  private final Mix mix;
  private final TensionEnvelope envelope;
  private final double assumedCover;
  private final List<Family> families = new ArrayList<>();

  CodeWidth(Mix mix, List<FoundBar> found, TensionEnvelope envelope, double assumedCover) {
    this.mix = mix;
    this.envelope = envelope;
    this.assumedCover = assumedCover;
    int given = mix.bars().size();
    for (int i = 0; i < given; i++) {
      add(new FoundBar(mix.bars().get(i), mix.steel().modulus(), null, 1, 0, false), i);
    }
    for (int i = 0; i < found.size(); i++) {
      // The code checks a crack at its bars, and only a plane section tells their strain from afar.
      if (found.get(i).share() > 0 || found.get(i).inPlaneSection()) {
        families.add(new Family(found.get(i), given + i));
      }
    }
  }

  /** Parallel layers are one, with the diameter that keeps their perimeter. */
  private void add(FoundBar bars, int layer) {
    BarLayer own = bars.layer();
    for (int i = 0; i < families.size() && own.ratio() > 0; i++) {
      BarLayer other = families.get(i).bars.layer();
      if (bars.runsAlong(other)) {
        double ratio = own.ratio() + other.ratio();
        double diameter = ratio / (own.ratio() / own.diameter() + other.ratio() / other.diameter());
        double yield = Math.min(own.yieldStress(), other.yieldStress());
        BarLayer both = new BarLayer(ratio, diameter, yield, own.angle(), false, own.elevation());
        families.set(i, new Family(new FoundBar(both, bars.modulus(), null, 1, 0, false), layer));
        return;
      }
    }
    if (own.ratio() > 0) {
      families.add(new Family(bars, layer));
    }
  }

  /** Returns how far, from 0 to 1, a crack crosses bars. It does so fully up to 45 degrees. */
  static double crossing(Bars known, Axis axis) {
    double sum = 0;
    for (int i = 0; i < known.count; i++) {
      sum += axis.cosSquared[i];
    }
    return known.spreading(axis.cosSquared) * Math.min(1, 4 * sum * sum);
  }

  /**
   * Returns the width of an open crack that bars cross. At an angle to them, 1 / w is the sum of
   * cos / w of each direction, as in 7.6.4.4.3.
   */
  double of(Axis axis, Vicinity vicinity) {
    double closing = axis.width / axis.widthReached;
    double forming = 0;
    double perWidth = 0;
    for (Family family : families) {
      double cos = Math.sqrt(axis.cosSquared[family.layer]);
      if (cos > 0) {
        Tie tie = new Tie(family.bars, axis, vicinity);
        ModelCodeWidth code = tie.code();
        double first = code.whileForming(ModelCodeWidth.BOND);
        double stable = code.onceStable(tie.barStress(code), ModelCodeWidth.STIFFENING);
        forming = Math.max(forming, cos * closing * first);
        perWidth += cos / Math.max(0, stable);
      }
    }
    return perWidth > 0 ? Math.max(forming, 1 / perWidth) : 0;
  }

  /** One family's bars with the concrete round them, at the strain across the crack. */
  private final class Tie {
    private final FoundBar bars;
    private final FoundBar.Cover cover;
    private final TensionEnvelope near;
    private final Axis probe = new Axis();
    private final BarForces forces = new BarForces();

    /** h - x, which is infinite in a tie. */
    private final double stretched;

    /** The mean strain at the bars: the largest so far, and now. */
    private final double reached;

    private final double strain;

    /** The concrete's stress over that of its envelope. */
    private final double unloading;

    Tie(FoundBar found, Axis axis, Vicinity vicinity) {
      bars = new FoundBar(found.layer(), found.modulus(), found.cover(), 1, 0, false);
      double center = assumedCover + bars.layer().diameter() / 2;
      FoundBar.Cover shown = found.cover();
      cover = shown != null ? shown : new FoundBar.Cover(assumedCover, center, 0, 0);
      Bars layer = new Bars(List.of(), mix.steel(), List.of(bars));
      near = envelope.with(layer, mix.spacing(List.of(bars.layer())), RemoteBars.NONE, true);
      probe.cosSquared[0] = 1;
      double depth = vicinity.toFace() + vicinity.toNeutralAxis();
      stretched = Math.max(depth, 2 * cover.center());
      double atBars = Math.min(1, (stretched - cover.center()) / vicinity.toNeutralAxis());
      double scale = vicinity.share() * (Double.isFinite(depth) ? atBars : 1);
      strain = scale * axis.strain;
      reached = Math.max(strain, scale * axis.strainReached);
      unloading = axis.share;
    }

    ModelCodeWidth code() {
      double ratio = bars.layer().ratio();
      if (cover.depth() > 0) {
        double depth = ModelCodeWidth.effectiveDepth(cover.center(), stretched);
        ratio *= cover.depth() / Math.min(depth, cover.room());
      }
      return new ModelCodeWidth(
          ModelCodeWidth.meanTensileStrength(ModelCodeWidth.grade(mix.strength())),
          mix.serviceStress(),
          ratio,
          bars.layer().diameter(),
          cover.clear(),
          bars.modulus(),
          mix.modulus());
    }

    /**
     * In bending each slice counts with its lever arm, about the compression that balances them.
     */
    double barStress(ModelCodeWidth code) {
      double own = bars.modulus() * strain;
      double ratio = bars.layer().ratio();
      // Further bars share a deeper stretched zone, or it runs along these bars' face: a tie again.
      if (!Double.isFinite(stretched) || stretched > 2 * cover.room() || reached == 0) {
        return own + unloading * (concreteStress(reached, 0) - code.fiberStress()) / ratio;
      }
      double steel = ratio * cover.depth();
      double curvature = reached / (stretched - cover.center());
      double slice = stretched / SLICES;
      double tension = steel * bars.modulus() * reached;
      double excess = 0;
      double moment = 0;
      for (int i = 0; i < SLICES; i++) {
        double height = (i + 0.5) * slice;
        double stress = concreteStress(curvature * height, stretched - height - cover.depth());
        tension += stress * slice;
        excess += (stress - code.fiberStress()) * slice;
        moment += (stress - code.fiberStress()) * slice * height;
      }
      double arm = 2.0 / 3 * Math.sqrt(2 * tension / (mix.modulus() * curvature));
      double force = (moment + excess * arm) / (stretched - cover.center() + arm);
      return own + unloading * force / steel;
    }

    /** Returns the stress on the envelope, so far outside the effective area. */
    private double concreteStress(double at, double beyond) {
      if (at <= envelope.crackingStrain) {
        return mix.crackingStrength() * at / envelope.crackingStrain;
      }
      probe.spreading = beyond > 0 ? 0 : 1;
      near.evaluate(probe, at, forces, RemoteBars.spacing(mix, bars, Math.max(0, beyond)), 0);
      return probe.stress;
    }
  }
}
