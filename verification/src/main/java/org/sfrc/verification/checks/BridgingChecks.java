package org.sfrc.verification.checks;

import static org.sfrc.verification.checks.Comparison.Kind.COMPUTATION;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sfrc.materials.bridging.Bridging;
import org.sfrc.verification.MixWords;
import org.sfrc.verification.output.Plot;

/** The stress across a crack, by every law. */
final class BridgingChecks {
  static final String SEPARATE = "a separate calculation of the same equations";

  private static final double[] WIDTHS = {0.01, 0.1, 0.5, 1, 2, 6};
  private static final double FOUR_DECIMALS = 0.5e-4;
  private static final double DEM_TOLERANCE = 0.02;
  private static final String FINE = "-fc 50 -Vf 0.01 -lf 30 -df 0.38 -ffu 2300";
  private static final String BREAKING = "-fc 78.8 -Vf 0.015 -lf 50 -df 0.62 -ffu 1050";

  private BridgingChecks() {}

  static List<Comparison> run() {
    return List.of(embedment(), orientation(), pullout(), fitted());
  }

  private static Comparison embedment() {
    List<Check> checks = new ArrayList<>();
    Plot plot = Plot.of("Steel fibres; dots are the references", "w (mm)", "bridging stress (MPa)");
    plot =
        row(
            checks,
            plot,
            "SDEM, 1 % of 30 x 0.38",
            FINE,
            0.3328,
            1.4400,
            2.0480,
            1.9722,
            1.5811,
            0.4624);
    plot =
        row(checks, plot, "DEM, 1 % of 30 x 0.38", FINE, 0.342, 1.489, 2.082, 2.010, 1.625, 0.471);
    plot =
        row(
            checks,
            plot,
            "SDEM, 1.5 % of 50 x 0.62",
            BREAKING,
            0.6646,
            2.9571,
            4.3607,
            4.3098,
            3.6414,
            1.5963);
    plot =
        row(
            checks,
            plot,
            "DEM, 1.5 % of 50 x 0.62",
            BREAKING,
            0.683,
            2.957,
            3.419,
            3.276,
            2.711,
            1.008);
    return new Comparison(
        COMPUTATION,
        "Bridging by steel fibres (MPa)",
        "Lee et al. 2016, Eq. 8-13; " + SEPARATE,
        "The paper gives no constants. Assumed, as the literature's usual values: beta_f 0.67,"
            + " beta_eh 0.76, s_f 0.01 mm, s_eh 0.1 mm, tau_f 0.396 sqrt(fc), tau_eh 0.429 sqrt(fc)"
            + " and hooks of 4 mm. The DEM's single fibre is a"
            + " reconstruction. In the second mix, of"
            + " 78.8 MPa, fibres break.",
        checks,
        List.of(plot));
  }

  private static Plot row(
      List<Check> checks, Plot plot, String name, String mix, double... expected) {
    boolean simplified = name.startsWith("SDEM");
    Bridging law = law(mix + (simplified ? " -bridging sdem" : ""));
    for (int i = 0; i < WIDTHS.length; i++) {
      double tolerance = simplified ? FOUR_DECIMALS : DEM_TOLERANCE * expected[i];
      checks.add(
          Check.within(
              name + ", w " + Check.show(WIDTHS[i]),
              law.stress(WIDTHS[i]),
              expected[i],
              tolerance));
    }
    return curve(plot, name, law, 8).points(name, WIDTHS, expected);
  }

  private static Comparison orientation() {
    int[] lengths = {30, 35, 50};
    double[] expected = {0.541, 0.548, 0.569};
    List<Check> checks = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      MixWords words = MixWords.uniaxial("-fc 50 -Vf 0.01 -df 0.5 -thickness 70 -lf", lengths[i]);
      checks.add(
          Check.within(
              "lf " + lengths[i], words.mix().fiber().orientationFactor(), expected[i], 0.5e-3));
    }
    return new Comparison(
        COMPUTATION,
        "Orientation factor in a member of 70 mm",
        SEPARATE,
        "Assumed: given its centre, a fibre's direction is uniform"
            + " among those that fit between the faces.",
        checks,
        List.of());
  }

  private static Comparison pullout() {
    double[] intensities = {0.1, 1, 10};
    double[] peaks = {0.98, 2.25, 3.82};
    double[] peakWidths = {0.54, 0.60, 0.68};
    List<Check> checks = new ArrayList<>();
    Plot plot =
        Plot.of("Aramid, 2 %; dashed is the thesis's fit", "w (mm)", "bridging stress (MPa)");
    for (int i = 0; i < intensities.length; i++) {
      String k = "k " + Check.show(intensities[i]);
      String mix = "-fc 50 -Vf 0.02 -orientationIntensity " + intensities[i];
      Bridging law = law(mix + " -pullout aramid");
      Bridging fit = law(mix + " -bridging aramid");
      double width = peakWidth(law);
      checks.add(Check.near(k + ": peak (MPa)", law.stress(width), peaks[i], 0.01));
      checks.add(Check.within(k + ": its width (mm)", width, peakWidths[i], 0.02));
      checks.add(
          Check.beside(
              k + ": peak beside the thesis's fit", law.stress(width), fit.stress(peakWidth(fit))));
      double[] widths = widths(15);
      plot =
          curve(plot, k, law, 15)
              .dashed(k, widths, DoubleStream.of(widths).map(fit::stress).toArray());
    }
    Plot all = Plot.of("Three fibres at 2 %, k 1", "w (mm)", "bridging stress (MPa)");
    for (String fiber : List.of("aramid", "pp", "steel")) {
      all = curve(all, fiber, law("-fc 50 -Vf 0.02 -pullout " + fiber), 15);
    }
    return new Comparison(
        COMPUTATION,
        "Bridging from single-fibre pull-out",
        "Sunaga 2021, Eq. A.1 and Table A.1; " + SEPARATE + ", and the thesis's Eq. A.2",
        "Assumed: a fibre's load falls linearly to zero as it"
            + " comes out, and each fibre is weighted by"
            + " its chance of crossing the crack, which the"
            + " printed sum omits. The thesis gives PP and"
            + " steel wire only as figures, so no number of its checks those two.",
        checks,
        List.of(plot, all));
  }

  private static Comparison fitted() {
    Bridging aramid = law("-fc 50 -Vf 0.02 -bridging aramid -orientationIntensity 10");
    Bridging pva = law("-fc 50 -Vf 0.01 -bridging pva -orientationIntensity 10");
    Bridging code = law("-fc 50 -fR 4 3");
    double digits = 1e-3;
    return new Comparison(
        COMPUTATION,
        "Fitted laws, and the Model Code's (MPa)",
        "Sunaga 2021, Eq. 21-28, worked out for k 10; fib"
            + " Model Code 2010, 5.6, for fR1 4 and fR3 3",
        "The Model Code was read second-hand. Its law is given"
            + " a rising start below 0.2 mm (assumed).",
        List.of(
            Check.near("aramid 2 %: peak, at 0.7049 mm", aramid.stress(0.7049), 3.9905, digits),
            Check.near(
                "aramid 2 %: half way down, at 5.570 mm", aramid.stress(5.570), 3.9905 / 2, digits),
            Check.near("PVA 1 %: peak, at 0.3027 mm", pva.stress(0.3027), 3.9905 / 2, digits),
            Check.near("PVA 1 %: second corner, at 0.45 mm", pva.stress(0.45), 3.2222 / 2, digits),
            Check.near(
                "PVA 1 %: half way from there to 6 mm", pva.stress(3.225), 3.2222 / 4, digits),
            Check.near("Model Code at 0.5 mm: 1.8 - 0.2 x 1.1", code.stress(0.5), 1.58, digits),
            Check.near("Model Code at 2.5 mm: 1.5 - 0.8", code.stress(2.5), 0.7, digits)),
        List.of());
  }

  private static Bridging law(String words) {
    return MixWords.uniaxial(words).mix().bridging();
  }

  private static double peakWidth(Bridging law) {
    return IntStream.range(0, 2000)
        .mapToObj(i -> i * 1e-3)
        .max(Comparator.comparingDouble(law::stress))
        .orElseThrow();
  }

  private static Plot curve(Plot plot, String name, Bridging law, double end) {
    double[] widths = widths(end);
    return plot.line(name, widths, DoubleStream.of(widths).map(law::stress).toArray());
  }

  private static double[] widths(double end) {
    return IntStream.rangeClosed(0, 200).mapToDouble(i -> end * i * i / (200 * 200)).toArray();
  }
}
