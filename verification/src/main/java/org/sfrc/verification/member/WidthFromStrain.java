package org.sfrc.verification.member;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sfrc.materials.Mix;
import org.sfrc.materials.reinforcement.BarLayer;
import org.sfrc.verification.Roots;

/**
 * The largest crack width that a bar strain allows before a new crack forms: Sunaga (2021) Eq. 13,
 * 17 and 20, and their inverse. Bars and matrix are elastic.
 */
public final class WidthFromStrain {
  /** k_bo, in MPa/mm, which the thesis took from pull-out tests of 16 mm bars in PVA composite. */
  public static final double BOND_STIFFNESS = 50;

  /** Roots and the pole are looked for between these widths. */
  private static final double NARROWEST = 1e-6;

  private static final double WIDEST = 100;
  private static final int SCAN = 4000;

  /** Where the bar's strain is measured. */
  public enum Gauge {
    /** At the crack: Eq. 13 and 17. */
    CRACK,
    /** In the bare bar at the loaded end: Eq. 20. */
    END
  }

  private final Mix mix;
  private final BarLayer bar;
  private final DoubleUnaryOperator bondWork;
  private final double pole;

  /** {@code bondWork} is the area under the bond law, up to a slip. */
  public WidthFromStrain(Mix mix, DoubleUnaryOperator bondWork) {
    this.mix = mix;
    this.bar = Tie.onlyLayer(mix, "A crack width");
    this.bondWork = bondWork;
    this.pole = findPole();
  }

  /** The bond work of the linear law: Eq. 14 and 15. With it, Eq. 13 is Eq. 17. */
  public static DoubleUnaryOperator linearBond(double stiffness) {
    return slip -> stiffness * slip * slip / 2;
  }

  /** The width at which bridging reaches the cracking strength, or infinity. */
  public double pole() {
    return pole;
  }

  /** The bar strain that goes with a width below the {@link #pole}. */
  public double strain(double width, Gauge gauge) {
    double fibers = mix.bridging().stress(width);
    double reserve = reserve(width);
    double np = bar.ratio() * mix.steel().modulus() / mix.modulus();
    double perimeterOverArea = 4 * bar.ratio() / bar.diameter();
    double atCrack = // Eq. 13
        perimeterOverArea * bondWork.applyAsDouble(width / 2) / reserve
            + fibers / mix.modulus()
            + (1 + np) / (2 * np * mix.modulus()) * reserve;
    return gauge == Gauge.CRACK ? atCrack : atCrack + fibers / (np * mix.modulus()); // Eq. 19
  }

  /**
   * The widths at which the curve rises through a strain, smallest first. A growing crack stops at
   * the first, where a new one forms. Empty if the whole curve lies above the strain.
   */
  public List<Double> widths(double strain, Gauge gauge) {
    List<Double> roots = new ArrayList<>();
    double[] scan = scan(Math.min(WIDEST, pole * (1 - 1e-9)));
    for (int i = 1; i < scan.length; i++) {
      if (strain(scan[i - 1], gauge) <= strain && strain(scan[i], gauge) > strain) {
        roots.add(Roots.between(w -> strain(w, gauge) - strain, scan[i - 1], scan[i]));
      }
    }
    return roots;
  }

  private double reserve(double width) {
    return mix.crackingStrength() - mix.bridging().stress(width);
  }

  private double findPole() {
    double[] scan = scan(WIDEST);
    for (int i = 1; i < scan.length; i++) {
      if (reserve(scan[i]) <= 0) {
        return Roots.between(this::reserve, scan[i - 1], scan[i]);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Zero, a geometric series of widths, and the law's corners, where a narrow peak may sit. */
  private double[] scan(double end) {
    double ratio = Math.pow(WIDEST / NARROWEST, 1.0 / SCAN);
    return DoubleStream.concat(
            DoubleStream.iterate(NARROWEST, w -> w < end, w -> w * ratio),
            DoubleStream.concat(DoubleStream.of(0, end), DoubleStream.of(mix.bridging().corners())))
        .filter(w -> w <= end)
        .sorted()
        .toArray();
  }
}
