package org.sfrc.verification.cli.commands.member;

import static org.sfrc.api.Quantity.FORCE;
import static org.sfrc.api.Quantity.LENGTH;
import static org.sfrc.api.Quantity.MOMENT;
import static org.sfrc.api.Quantity.NUMBER;
import static org.sfrc.api.Quantity.STRESS;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.InputException;
import org.sfrc.api.Range;
import org.sfrc.materials.Mix;
import org.sfrc.materials.bridging.ModelCode2010;
import org.sfrc.materials.compression.ParabolaRectangle;
import org.sfrc.verification.MixWords;
import org.sfrc.verification.cli.shared.Case;
import org.sfrc.verification.cli.shared.MixCommand;
import org.sfrc.verification.design.Basis;
import org.sfrc.verification.design.CodeCapacity;
import org.sfrc.verification.design.CodeCapacity.Strengths;
import org.sfrc.verification.design.Interaction;
import org.sfrc.verification.design.MaterialCapacity;
import org.sfrc.verification.member.BeamSection;
import org.sfrc.verification.output.Plot;
import org.sfrc.verification.output.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "section",
    customSynopsis = "sfrc section MIX --b B --h H --values KIND [--load N,M] [OPTIONS]",
    description = {
      "Axial force against moment, for a rectangle with fibres alone or with bars.",
      "Tension and sagging are positive. With loads it checks them, and exits 1 if one is too large."
    },
    footer =
        "  sfrc section -fc 40 -fR 3 2.7 --b 1000 --h 300 --values characteristic --plot section.png")
public final class SectionCommand extends MixCommand {
  private static final int POINTS_IN_COMPRESSION = 40;
  private static final int POINTS_IN_TENSION = 8;

  private enum Laws {
    CODE,
    MATERIAL
  }

  @Mixin private final SectionOptions sectionOptions = new SectionOptions();
  @Mixin private final BasisOptions basisOptions = new BasisOptions();

  @Option(
      names = "--load",
      paramLabel = "N,M",
      split = ",",
      hideParamSyntax = true,
      order = 100,
      description = "An axial force, negative in compression, and a moment. May be repeated.")
  private double[] pairs = {};

  @Option(
      names = "--loads",
      paramLabel = "FILE",
      order = 101,
      description = "The same from a table with columns N and M, such as `N (kN)` and `M (kN m)`.")
  private @Nullable Path file;

  @Option(
      names = "--axial",
      paramLabel = "N",
      split = ",",
      hideParamSyntax = true,
      order = 102,
      description = "With no loads: give the strength at these forces only.")
  private double[] forces = {};

  @Option(
      names = "--gamma-f",
      paramLabel = "G",
      order = 202,
      description = "Of the fibres. Default: 1.5, or 1 for mean values.")
  private @Nullable Double fiberFactor;

  @Option(
      names = "--gamma-s",
      paramLabel = "G",
      order = 203,
      description = "Of the bars. Default: 1.15, or 1 for mean values.")
  private @Nullable Double steelFactor;

  @Option(
      names = "--alpha-cc",
      paramLabel = "A",
      order = 204,
      description = "Multiplies fc, for lasting loads. Default: 1.")
  private @Nullable Double lasting;

  @Option(
      names = "--wu",
      paramLabel = "W",
      order = 205,
      description = "The ultimate crack width. Default: 2.5 mm.")
  private @Nullable Double ultimateWidth;

  @Option(
      names = "--laws",
      paramLabel = "LAWS",
      order = 206,
      description =
          "code (the default): Model Code 2010. material: the peak of SFRC's own fibre section.")
  private Laws laws = Laws.CODE;

  @Override
  protected Outcome calculate(Case input) {
    MixWords words = SectionOptions.concrete(input);
    BeamSection shape = sectionOptions.section(input);
    Basis basis = basisOptions.basis(input, words, fiberFactor, steelFactor);
    LoadPoints loads = new LoadPoints(input, pairs, file, shape.width());
    if (!loads.isEmpty() && forces.length > 0) {
      throw new InputException(
          "--axial is for a section with no loads. Leave it out, or --load and --loads.");
    }
    input.note(
        "With %s; gamma_c %s, gamma_F %s, gamma_s %s."
            .formatted(
                BasisOptions.show(basis),
                input.show(basis.concreteFactor(), NUMBER),
                input.show(basis.fiberFactor(), NUMBER),
                input.show(basis.steelFactor(), NUMBER)));
    Interaction section =
        laws == Laws.CODE
            ? byCode(input, shape, words.mix(), basis)
            : byMaterial(input, shape, words, basis);
    input.note(
        "Tension and sagging are positive, and moments are about mid-depth. No least eccentricity or second-order moment is added.");
    if (!loads.isEmpty()) {
      Results checked = loads.check(section);
      return new Outcome(
          checked, () -> withLoads(plot(envelope(input, section, levels(section))), checked));
    }
    if (forces.length == 0) {
      Results whole = envelope(input, section, levels(section));
      return new Outcome(whole, () -> plot(whole));
    }
    Results asked = envelope(input, section, input.values("--axial", forces, FORCE, Range.ANY));
    return new Outcome(asked, () -> plot(envelope(input, section, levels(section))));
  }

  private Interaction byCode(Case input, BeamSection shape, Mix mix, Basis basis) {
    double width =
        ultimateWidth == null
            ? ModelCode2010.ULTIMATE_WIDTH
            : input.value(
                "--wu", ultimateWidth, LENGTH, new Range(0.2, ModelCode2010.ULTIMATE_WIDTH));
    double alpha =
        lasting == null ? 1 : input.value("--alpha-cc", lasting, NUMBER, new Range(0.5, 1));
    Strengths strengths =
        new Strengths(
            alpha * mix.strength() / basis.concreteFactor(),
            ModelCode2010.ultimateStress(mix.bridging(), width) / basis.fiberFactor(),
            width);
    String bars =
        shape.rows().stream().anyMatch(row -> row.area() > 0)
            ? "bars that yield at " + input.show(shape.yieldStress() / basis.steelFactor(), STRESS)
            : "no bars";
    input.note(
        "Model Code 2010, after the factors: %s in compression (alpha_cc %s), %s in the fibres at a crack of %s, and %s."
            .formatted(
                input.show(strengths.compression(), STRESS),
                input.show(alpha, NUMBER),
                input.show(strengths.tension(), STRESS),
                input.show(width, LENGTH),
                bars));
    if (basis.grade(mix.strength()) > ParabolaRectangle.HIGHEST_GRADE) {
      input.warn("The strains of grade C90 are used for this stronger concrete.");
    }
    return Interaction.of(shape, one -> new CodeCapacity(one, mix, basis, strengths));
  }

  private Interaction byMaterial(Case input, BeamSection shape, MixWords words, Basis basis) {
    if (ultimateWidth != null || lasting != null) {
      throw new InputException("--wu and --alpha-cc are for --laws code.");
    }
    input.note("The peak of the material's own curves, with gamma_F on all of its tension.");
    if (basis.characteristic()) {
      input.warn(
          "--laws material counts the concrete's tensile strength, which no design code does.");
    }
    return Interaction.of(shape, one -> new MaterialCapacity(one, words, basis, input::warn));
  }

  /** From the strength in compression, through zero, to that in tension. */
  private static double[] levels(Interaction section) {
    Range range = section.axialRange();
    return DoubleStream.concat(
            IntStream.range(0, POINTS_IN_COMPRESSION)
                .mapToDouble(
                    i -> range.low() * (POINTS_IN_COMPRESSION - i) / POINTS_IN_COMPRESSION),
            IntStream.rangeClosed(0, POINTS_IN_TENSION)
                .mapToDouble(i -> Math.max(0, range.high()) * i / POINTS_IN_TENSION))
        .distinct()
        .toArray();
  }

  private static Results envelope(Case input, Interaction section, double[] levels) {
    Results table =
        input
            .table()
            .digits(6)
            .column("axial", FORCE)
            .column("moment", MOMENT)
            .column("hoggingMoment", MOMENT);
    for (double axial : levels) {
      if (section.axialRange().contains(axial)) {
        Range moments = section.moments(axial);
        table.add(axial, rounded(moments.high()), rounded(moments.low()));
      } else {
        input.fail(
            "The section cannot carry an axial force of %s: its range is %s."
                .formatted(
                    input.show(axial, FORCE), section.axialRange().show(input.units(), FORCE)));
      }
    }
    return table;
  }

  /** To 0.001 N mm, which takes rounding errors off the ends of the diagram. */
  private static double rounded(double moment) {
    return Math.rint(1000 * moment) / 1000;
  }

  private static Plot plot(Results envelope) {
    double[] axial = envelope.plotted("axial");
    return Plot.of(
            "Strength of the section",
            envelope.label("moment") + ", sagging positive",
            envelope.label("axial") + ", tension positive")
        .line(
            "strength",
            around(envelope.plotted("moment"), envelope.plotted("hoggingMoment")),
            around(axial, axial));
  }

  /** Up one side and down the other. */
  private static double[] around(double[] up, double[] down) {
    return DoubleStream.concat(
            DoubleStream.of(up),
            IntStream.rangeClosed(1, down.length).mapToDouble(i -> down[down.length - i]))
        .toArray();
  }

  private static Plot withLoads(Plot plot, Results checked) {
    Plot all = plot;
    for (String status : List.of("FAIL", "ok")) {
      double[] moments = checked.plotted("moment");
      Arrays.setAll(
          moments, i -> checked.text(i, "status").equals(status) ? moments[i] : Double.NaN);
      all =
          all.points(
              status.equals("ok") ? "carried" : "not carried", moments, checked.plotted("axial"));
    }
    return all;
  }
}
