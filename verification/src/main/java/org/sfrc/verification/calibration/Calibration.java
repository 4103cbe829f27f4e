package org.sfrc.verification.calibration;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sfrc.api.Quantity;
import org.sfrc.api.Range;
import org.sfrc.api.Units;
import org.sfrc.materials.Mix;
import org.sfrc.verification.MixWords;
import org.sfrc.verification.output.Results;
import org.sfrc.verification.prism.BendingCurve;
import org.sfrc.verification.prism.Hinge;
import org.sfrc.verification.prism.Prism;

/**
 * Finds the bridging table with which the material's own hinge reproduces bending tests.
 *
 * <p>The unknowns are the stresses at fixed crack widths, none below zero; and the cracking
 * strength and the matrix's decay, if the tests show them and the user has not set them. A test
 * sums the law over the crack, so zigzags in the law barely show in it: of the laws that fit, a
 * light penalty on bends picks the straightest.
 */
public final class Calibration {
  /** Stands in for the law until it is found, so that the fibres need no description. */
  public static final String NO_LAW = "-table 0.1 0";

  /** A bend that changes the law by its own size costs as much as this relative misfit. */
  private static final double BEND_WEIGHT = 0.003;

  private static final double MAX_BEND_WEIGHT = 0.03;

  /** A change of the matrix's decay by a factor of e costs as much as this relative misfit. */
  private static final double DECAY_WEIGHT = 0.002;

  /** Assumed: the stress falls to zero at this multiple of the widest crack in the tests. */
  private static final double TAIL = 2;

  /** A level law gives about three times its stress as the residual strength. */
  private static final double STRENGTH_OVER_STRESS = 3;

  /** Where ft is raised, it is this multiple of the least that keeps one crack. */
  private static final double CRACKING_MARGIN = 1.02;

  /** In mm. In narrower cracks, a fit barely tells the fibres' share from the matrix's. */
  private static final double OPEN_CRACK = 0.1;

  private static final Range STRESSES = new Range(0, 50);
  private static final Range LOG_DECAYS = new Range(Math.log(3), Math.log(200));
  private static final MathContext PRINTED = new MathContext(4);

  /**
   * A calibrated material.
   *
   * @param words the options to add to the mix, in its units
   * @param curve what the prism gives with exactly those words
   * @param leastCracking the least ft at which no open crack carries more than ft
   * @param cracking the cracking strength, ft
   */
  public record Result(
      List<String> words, BendingCurve curve, double leastCracking, double cracking) {
    /** Whether a crack carries more than the concrete did, so that cracks spread. */
    public boolean hardens() {
      return leastCracking > cracking;
    }
  }

  private final MixWords mixWords;
  private final Prism prism;
  private final Target target;
  private final Units units;
  private final Mix mix;
  private final double[] widths;
  private final boolean fitsCracking;
  private final boolean fitsDecay;

  private Calibration(MixWords mixWords, Prism prism, Target target) {
    this.mixWords = mixWords;
    this.prism = prism;
    this.target = target;
    units = mixWords.units();
    mix = mixWords.plus(NO_LAW).mix();
    double widest = target.end() * prism.ligament() / prism.depth();
    widths =
        Stream.concat(target.knots().stream().filter(w -> w < 0.85 * widest), Stream.of(widest))
            .mapToDouble(w -> w)
            .toArray();
    fitsCracking = target.showsCracking() && !mixWords.has("-ft");
    fitsDecay = target.showsSoftening() && !mixWords.has("-matrixDecay");
  }

  /**
   * The nearest law to the target, which may be far from it: the caller judges the misfit.
   *
   * @param mix the uniaxial material's options for the prism: no bars, and no bridging law
   */
  public static Result fit(MixWords mix, Prism prism, Target target) {
    Calibration calibration = new Calibration(mix, prism, target);
    Result result = calibration.solve();
    boolean assumed = !calibration.fitsCracking && !mix.has("-ft");
    return assumed && result.hardens() ? calibration.withOneCrack(result) : result;
  }

  /**
   * The hinge has one crack. If it carried more than the usual ft, a model of the same prism would
   * crack all over and miss its tests by up to 20 %, so ft is raised to what it carries.
   */
  private Result withOneCrack(Result first) {
    double raised = Math.min(CRACKING_MARGIN * first.leastCracking(), mix.strength() / 4);
    List<String> words = new ArrayList<>(List.of("-ft", word(raised, Quantity.STRESS, PRINTED)));
    Result next = new Calibration(mixWords.plus(words.toArray()), prism, target).solve();
    words.addAll(next.words());
    return new Result(words, next.curve(), next.leastCracking(), next.cracking());
  }

  private Result solve() {
    List<Range> bounds = new ArrayList<>(Collections.nCopies(widths.length, STRESSES));
    DoubleStream.Builder start = DoubleStream.builder();
    for (double width : widths) {
      start.add(target.at(Math.max(0.5, width)) / STRENGTH_OVER_STRESS);
    }
    if (fitsCracking) {
      bounds.add(new Range(mix.crackingStrength() / 4, mix.strength() / 4));
      start.add(mix.crackingStrength());
    }
    if (fitsDecay) {
      bounds.add(LOG_DECAYS);
      start.add(Math.log(mix.matrix().decay()));
    }
    double[] best =
        BoundedFit.solve(x -> residuals(x, BEND_WEIGHT), start.build().toArray(), bounds);
    double roughness = target.misfit(bend(words(best, PRINTED)));
    if (target instanceof Target.Curves && roughness > 2 * BEND_WEIGHT) {
      // A jagged curve cannot tell a bend in the law from its own jags.
      double weight = Math.min(roughness, MAX_BEND_WEIGHT);
      best = BoundedFit.solve(x -> residuals(x, weight), best, bounds);
    }
    List<String> words = words(best, PRINTED);
    Mix fitted = mixWords.plus(words.toArray()).mix();
    double cracking = fitted.crackingStrength();
    double least =
        Arrays.stream(widths)
            .filter(w -> w >= OPEN_CRACK)
            .map(w -> fitted.bridging().stress(w) / (1 - fitted.matrix().stress(w) / cracking))
            .max()
            .orElseThrow();
    return new Result(words, bend(words), least, cracking);
  }

  private double[] residuals(double[] unknowns, double bendWeight) {
    DoubleStream.Builder all = DoubleStream.builder();
    Arrays.stream(target.misfits(bend(words(unknowns, MathContext.DECIMAL64)))).forEach(all);
    double level = Math.max(target.at(0.5), Target.Strengths.SMALLEST) / STRENGTH_OVER_STRESS;
    // The rise from zero counts as a bend only where the tests show it.
    for (int i = target.showsSoftening() ? 0 : 1; i < widths.length - 1; i++) {
      double bend = slope(unknowns, i) - slope(unknowns, i - 1);
      all.add(bendWeight * bend * widths[i] / level);
    }
    if (fitsDecay) {
      all.add(DECAY_WEIGHT * (unknowns[unknowns.length - 1] - Math.log(mix.matrix().decay())));
    }
    return all.build().toArray();
  }

  private double slope(double[] stresses, int from) {
    if (from < 0) {
      return stresses[0] / widths[0];
    }
    return (stresses[from + 1] - stresses[from]) / (widths[from + 1] - widths[from]);
  }

  private BendingCurve bend(List<String> law) {
    return Hinge.bend(prism, mixWords.plus(law.toArray()).material(), target.end());
  }

  private List<String> words(double[] unknowns, MathContext digits) {
    List<String> words = new ArrayList<>();
    if (fitsCracking) {
      words.addAll(List.of("-ft", word(unknowns[widths.length], Quantity.STRESS, digits)));
    }
    if (fitsDecay) {
      double decay = Math.exp(unknowns[unknowns.length - 1]);
      words.addAll(List.of("-matrixDecay", word(decay, Quantity.PER_LENGTH, digits)));
    }
    words.add("-table");
    for (int i = 0; i < widths.length; i++) {
      words.add(word(widths[i], Quantity.LENGTH, digits));
      words.add(word(unknowns[i] < 1e-9 ? 0 : unknowns[i], Quantity.STRESS, digits));
    }
    words.addAll(List.of(word(TAIL * widths[widths.length - 1], Quantity.LENGTH, digits), "0"));
    return words;
  }

  private String word(double value, Quantity quantity, MathContext digits) {
    return Results.format(units.fromBase(value, quantity), digits);
  }
}
