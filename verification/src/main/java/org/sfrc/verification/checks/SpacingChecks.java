package org.sfrc.verification.checks;

import static org.sfrc.verification.checks.Comparison.Kind.COMPUTATION;
import static org.sfrc.verification.checks.Comparison.Kind.EXPERIMENT;

import java.util.ArrayList;
import java.util.List;
import org.sfrc.verification.MixWords;
import org.sfrc.verification.member.CrackPattern;

/** Crack spacing and width against Deluce et al. (2014). */
final class SpacingChecks {
  /** Of the crack's normal to the bars, once the cracks were stable. */
  private static final double PANEL_ANGLE = 60;

  private static final double ONE_MILLIMETER = 1;

  private SpacingChecks() {}

  static List<Comparison> run() {
    List<Check> printed = new ArrayList<>();
    List<Check> tested = new ArrayList<>();
    for (Specimen tie : Specimen.all("ties.csv")) {
      MixWords words =
          MixWords.uniaxial(
              "-fc 50",
              tie.fibers(),
              "-agg",
              tie.text("aggregate"),
              "-bar",
              tie.number("rho"),
              tie.text("db"),
              500);
      String name =
          "%s %s, %s %% of %s mm bars"
              .formatted(tie.text("source"), tie.text("specimen"), tie.text("rho"), tie.text("db"));
      double spacing = CrackPattern.of(words.mix(), 0).spacing();
      printed.add(Check.within(name, spacing, tie.number("printed"), ONE_MILLIMETER));
      if (!tie.text("tested").isEmpty()) {
        tested.add(Check.beside(name, spacing, tie.number("tested")));
      }
    }
    List<Check> panels = new ArrayList<>();
    for (Specimen panel : Specimen.all("panels.csv")) {
      String name = "panel " + panel.text("panel");
      double spacing = inPanel(panel.fibers());
      panels.add(Check.within(name, spacing, panel.number("spacingPrinted"), ONE_MILLIMETER));
      tested.add(Check.beside(name, spacing, panel.number("spacingTested")));
    }
    double plain = inPanel("-bar 0.0042 4.01 500 90");
    panels.add(Check.within("panels C1C-R and C2C-R", plain, 98, ONE_MILLIMETER));
    tested.add(Check.beside("panel C1C-R", plain, 57));
    tested.add(Check.beside("panel C2C-R", plain, 66));
    return List.of(ties(printed), panels(panels), otherLaws(), experiments(tested));
  }

  private static double inPanel(String rest) {
    return CrackPattern.of(MixWords.plane("-fc 50", PanelChecks.BARS, rest).mix(), PANEL_ANGLE)
        .spacing();
  }

  private static Comparison ties(List<Check> checks) {
    return new Comparison(
        COMPUTATION,
        "Crack spacing in ties (mm)",
        "Deluce et al. 2014, Eq. 3-6; the predictions of Tables 1 and 2",
        "The orientation factor is 0.5. The paper gives no aggregate sizes: they are inferred, one"
            + " for each test programme, from these same predictions.",
        checks,
        List.of(new Pairs(checks).parity("Crack spacing in ties", "printed (mm)", "ours (mm)")));
  }

  private static Comparison panels(List<Check> checks) {
    return new Comparison(
        COMPUTATION,
        "Crack spacing in panels (mm)",
        "Deluce et al. 2014, Eq. 9 and 10; the predictions of Table 3",
        "The crack's normal is 60 degrees from the bars, and"
            + " the aggregate 10 mm (inferred). Table 3"
            + " prints its fibre sizes in the wrong rows; those of Lee et al. 2016 are used.",
        checks,
        List.of());
  }

  private static Comparison otherLaws() {
    MixWords words = MixWords.uniaxial("-fc 50 -ft 2.5 -Vf 0.01 -lf 50 -df 0.625 -bar 0.02 16 500");
    CrackPattern deluce = CrackPattern.of(words.mix(), 0);
    double dupont = CrackPattern.of(words.plus("-spacing dupont").mix(), 0).spacing();
    double moffatt =
        CrackPattern.of(words.plus("-spacing moffatt -table 0.25 0.8 1 1.4 5 0").mix(), 0)
            .spacing();
    return new Comparison(
        COMPUTATION,
        "The other spacing laws, and the widest crack",
        "Deluce et al. 2014, Eq. 1, 2 and 8, worked out with db / rho = 800 mm and lf / df = 80",
        "The paper prints no values for these. Moffatt's residual stress is assumed to be the"
            + " bridging stress at 0.5 mm.",
        List.of(
            Check.near("Dupont and Vandewalle: 50 + 160 x 50/80 (mm)", dupont, 150, 1e-9),
            Check.near("Moffatt: 50 + 160 x (1 - 1/2.5) (mm)", moffatt, 146, 1e-9),
            Check.near(
                "widest over mean crack: 1.7 + 3.4 x 0.8", deluce.widestOverMean(), 4.42, 1e-9)),
        List.of());
  }

  private static Comparison experiments(List<Check> checks) {
    Pairs pairs = new Pairs(checks);
    return new Comparison(
        EXPERIMENT,
        "Measured crack spacing (mm)",
        "Bischoff 2003, Abrishami and Mitchell 1997, Noghabai 2000 and Susetyo et al. 2011, as"
            + " tabulated by Deluce et al. 2014",
        ("Ours over the tests has a mean of %s and a CoV of %s."
                + " The scatter is the published model's own.")
            .formatted(Check.rounded(pairs.mean()), Check.rounded(pairs.variation())),
        checks,
        List.of(pairs.parity("Crack spacing", "measured (mm)", "ours (mm)")));
  }
}
