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

  private static final int HALVINGS = 40;

  /** Bars that run one way, with the place of their cosine in an axis. */
  private record Family(FoundBar bars, int layer) {}

  /** The code's section, and its bars' stress. */
  private record Cracked(ModelCodeWidth code, double barStress) {}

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
    return known.spreading(axis.cosSquared) * squarely(sum);
  }

  private static double squarely(double sumOfCosSquared) {
    return Math.min(1, 4 * sumOfCosSquared * sumOfCosSquared);
  }

  /**
   * Returns the width of an open crack that bars cross. At an angle to them, 1 / w is the sum of
   * cos / w of each direction, as in 7.6.4.4.3.
   */
  double of(Axis axis, Vicinity vicinity) {
    double closing = axis.width / axis.widthReached;
    double crossed = 0;
    double forming = 0;
    double perWidth = 0;
    for (Family family : families) {
      double cos = Math.sqrt(axis.cosSquared[family.layer]);
      crossed += cos * cos;
      if (cos > 0) {
        Cracked cracked = new Chord(family.bars, axis, vicinity).cracked();
        double first = cracked.code.whileForming(ModelCodeWidth.BOND);
        double stable = cracked.code.onceStable(cracked.barStress, ModelCodeWidth.STIFFENING);
        forming = Math.max(forming, cos * closing * first);
        perWidth += cos / Math.max(0, stable);
      }
    }
    return perWidth > 0 ? squarely(crossed) * Math.max(forming, 1 / perWidth) : 0;
  }

  /** One family's bars with the concrete round them, at the strain across the crack. */
  private final class Chord {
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

    Chord(FoundBar found, Axis axis, Vicinity vicinity) {
      bars = new FoundBar(found.layer(), found.modulus(), found.cover(), 1, 0, false);
      double center = assumedCover + bars.layer().diameter() / 2;
      FoundBar.Cover shown = found.cover();
      cover = shown != null ? shown : new FoundBar.Cover(assumedCover, center, 0, 0);
      Bars layer = new Bars(List.of(), mix.steel(), List.of(bars));
      near = envelope.with(layer, mix.spacing(List.of(bars.layer())), RemoteBars.NONE, true, false);
      probe.cosSquared[0] = 1;
      double depth = vicinity.toFace() + vicinity.toNeutralAxis();
      stretched = Math.max(depth, 2 * cover.center());
      double atBars = Math.min(1, (stretched - cover.center()) / vicinity.toNeutralAxis());
      double scale = vicinity.share() * (Double.isFinite(depth) ? atBars : 1);
      strain = scale * axis.strain;
      reached = Math.max(strain, scale * axis.strainReached);
      unloading = axis.share;
    }

    /**
     * Further bars share a deeper stretched zone, or it runs along these bars' face: a tie again.
     */
    Cracked cracked() {
      if (Double.isFinite(stretched) && stretched <= 2 * cover.room() && reached > 0) {
        return bent();
      }
      double excess = concreteStress(reached, 0) - mix.serviceStress();
      double stress = bars.modulus() * strain + unloading * excess / bars.layer().ratio();
      return new Cracked(code(stretched), stress);
    }

    private ModelCodeWidth code(double height) {
      double ratio = bars.layer().ratio();
      if (cover.depth() > 0) {
        double depth = ModelCodeWidth.effectiveDepth(cover.center(), height);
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

    /** Finds a strip's moment and depth from its stretched zone, and gives them to the code's. */
    private Cracked bent() {
      double steel = bars.layer().ratio() * cover.depth();
      double curvature = reached / (stretched - cover.center());
      double slice = stretched / SLICES;
      double tension = steel * bars.modulus() * reached;
      double moment = tension * (stretched - cover.center());
      for (int i = 0; i < SLICES; i++) {
        double height = (i + 0.5) * slice;
        double force =
            slice * concreteStress(curvature * height, stretched - height - cover.depth());
        tension += force;
        moment += force * height;
      }
      double compressed = Math.sqrt(2 * tension / (mix.modulus() * curvature));
      double whole = (moment + 2 * tension * compressed / 3) * Math.max(0, strain) / reached;
      Strip strip = new Strip(stretched + compressed, steel, whole);
      double axis = strip.neutralAxis();
      return new Cracked(code(strip.height - axis), strip.barForce(axis) / steel);
    }

    /** A cracked strip of unit width, whose fibres carry fFts all over its stretched zone. */
    private final class Strip {
      private final double height;
      private final double steel;
      private final double moment;

      Strip(double height, double steel, double moment) {
        this.height = height;
        this.steel = steel;
        this.moment = moment;
      }

      double barForce(double axis) {
        double fibers = mix.serviceStress() * (height - axis);
        return (moment - fibers * (height / 2 + axis / 6)) / (height - cover.center() - axis / 3);
      }

      /** Halves the range, since a moment that the fibres carry alone has no root. */
      double neutralAxis() {
        double depth = height - cover.center();
        double low = 0;
        double high = depth;
        for (int i = 0; i < HALVINGS; i++) {
          double axis = (low + high) / 2;
          double curvature = barForce(axis) / (steel * bars.modulus() * (depth - axis));
          double tension = barForce(axis) + mix.serviceStress() * (height - axis);
          if (curvature > 0 && mix.modulus() * curvature * axis * axis / 2 > tension) {
            high = axis;
          } else {
            low = axis;
          }
        }
        return low;
      }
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
