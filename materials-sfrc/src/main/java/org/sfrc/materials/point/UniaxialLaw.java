package org.sfrc.materials.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.sfrc.api.Step;

/** The uniaxial material: one axis of concrete, and bars along it. */
final class UniaxialLaw implements Law {
  private static final int BARS = History.SIZE;
  private static final Supplier<Work> WORK = Work::new;

  /** Working memory. */
  private static final class Work {
    final Axis axis = new Axis();
    final BarForces forces = new BarForces();

    Work() {
      Arrays.fill(axis.cosSquared, 1);
    }
  }

  private final Concrete concrete;
  private final Bars bars;
  private final TangentKind kind;
  private final double spreading;

  UniaxialLaw(Concrete concrete) {
    this.concrete = concrete;
    bars = concrete.bars;
    spreading = bars.spreading(new Work().axis.cosSquared);
    kind = concrete.settings.tangent();
  }

  @Override
  public List<String> stateNames() {
    List<String> names = new ArrayList<>(History.NAMES);
    names.addAll(bars.stateNames());
    return names;
  }

  @Override
  public void update(Step step) {
    Work work = solve(step, step.committed);
    writeStress(work, step);
    if (bars.count == 0 && step.tangent[0] == work.axis.slope) {
      describeLine(work.axis, step);
    }
    writeState(work, step);
  }

  @Override
  public void respond(Step step) {
    writeStress(solve(step, step.committed), step);
  }

  @Override
  public void advance(Step step) {
    writeState(solve(step, step.committed), step);
  }

  @Override
  public double[] response(String name, Step step) {
    Work work = solve(step, step.trial);
    return Responses.read(name, concrete, work.axis, work.forces, concrete.length(step));
  }

  @Override
  public double density() {
    return concrete.settings.density();
  }

  private Work solve(Step step, double[] state) {
    Work work = step.scratch(WORK);
    History history = work.axis.history;
    history.read(state, 0);
    work.axis.spreading = spreading;
    bars.stretch(step.strain[0], 0, 0, state, BARS, work.forces);
    double strain = step.strain[0] + history.permanentShortening;
    double length = concrete.length(step);
    concrete.load(work.axis, strain, 0, work.forces, length);
    concrete.checkLength(step, length, work.axis);
    return work;
  }

  /** The bars join the axis first, so that the stable tangent is exact while their sum rises. */
  private void writeStress(Work work, Step step) {
    double stress = work.axis.stress;
    double barModulus = 0;
    for (int i = 0; i < bars.count; i++) {
      stress += bars.carryingRatio[i] * work.forces.stress[i];
      barModulus += bars.carryingRatio[i] * bars.modulus(i, work.forces, kind);
    }
    step.stress[0] = stress;
    step.tangent[0] = kind.modulus(work.axis, barModulus, concrete.modulus);
  }

  private void writeState(Work work, Step step) {
    concrete.record(work.axis);
    work.axis.history.write(step.trial, 0);
    bars.record(work.forces, step.trial, BARS);
  }

  /** Tells the host how far the straight line that this trial lies on reaches, if there is one. */
  private void describeLine(Axis axis, Step step) {
    History history = axis.history;
    double compressed = -concrete.compression.elasticReach(history);
    double stretched = history.reached(concrete.crackingStrain);
    double from = axis.strain < 0 ? compressed : history.residualStrain;
    double to = axis.strain < 0 ? 0 : stretched;
    if (history.isBlank()) {
      from = compressed;
      to = stretched;
    }
    from *= from < 0 ? Concrete.INSIDE : 1;
    to *= Concrete.INSIDE;
    if (axis.strain > from && axis.strain < to && kind != TangentKind.SECANT) {
      step.linearBetween(from - history.permanentShortening, to - history.permanentShortening);
    }
  }
}
