package org.sfrc.verification.checks;

import static org.sfrc.verification.checks.Comparison.Kind.COMPUTATION;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sfrc.verification.MixWords;
import org.sfrc.verification.member.WidthFromStrain;
import org.sfrc.verification.member.WidthFromStrain.Gauge;
import org.sfrc.verification.output.Plot;

/** Crack width against bar strain in series A of Sunaga (2021). */
final class WidthChecks {
  /**
   * Table 4.3: 198.6 mm2 and a perimeter of 50 mm, in 100 x 100 mm. Slits leave 0.6 of the fibres.
   */
  private static final String SERIES_A = "-bar 0.01986 15.888 516 -Es 198000 -bridgingScale 0.6";

  private static final double MICRO = 1e6;

  private final List<Check> checks = new ArrayList<>();
  private Plot plot = Plot.of("Eq. 20, series A", "w (mm)", "bar strain at the loaded end");

  private WidthChecks() {}

  static List<Comparison> run() {
    WidthChecks all = new WidthChecks();
    all.add("no fibre", "-fc 52.5 -Ec 18100 -ft 1.03", 462.8, 1373.0);
    all.add("AF2", "-fc 47.5 -Ec 16400 -ft 1.45 -Vf 0.02 -bridging aramid", 510.1, 1482.1);
    all.add("PVA2", "-fc 41.2 -Ec 15600 -ft 1.56 -Vf 0.02 -bridging pva", 669.4, 3911.6);
    return List.of(
        new Comparison(
            COMPUTATION,
            "Crack width from bar strain",
            "Sunaga 2021, Eq. 20 and Table 4.3; " + BridgingChecks.SEPARATE,
            "The thesis gives its measured widths only as figures, so none is compared.",
            all.checks,
            List.of(all.plot)));
  }

  private void add(String name, String mix, double atOneTenth, double atTwoTenths) {
    WidthFromStrain law =
        new WidthFromStrain(
            MixWords.uniaxial(mix, SERIES_A).mix(),
            WidthFromStrain.linearBond(WidthFromStrain.BOND_STIFFNESS));
    checks.add(
        Check.within(
            name + ": microstrain at 0.1 mm",
            MICRO * law.strain(0.1, Gauge.END),
            atOneTenth,
            0.05));
    checks.add(
        Check.within(
            name + ": microstrain at 0.2 mm",
            MICRO * law.strain(0.2, Gauge.END),
            atTwoTenths,
            0.05));
    double inverse =
        law.widths(atOneTenth / MICRO, Gauge.END).stream().findFirst().orElse(Double.NaN);
    checks.add(Check.near(name + ": the inverse, width at the first (mm)", inverse, 0.1, 0.001));
    double[] widths = IntStream.rangeClosed(0, 50).mapToDouble(i -> i * 0.005).toArray();
    plot =
        plot.line(
                name, widths, DoubleStream.of(widths).map(w -> law.strain(w, Gauge.END)).toArray())
            .points(
                name,
                new double[] {0.1, 0.2},
                new double[] {atOneTenth / MICRO, atTwoTenths / MICRO});
  }
}
