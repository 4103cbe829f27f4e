package org.sfrc.materials.point;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.Step;

/** The plane-stress material: a {@link Membrane} for each trial, and its tangent. */
final class PlaneLaw implements Law {
  private static final String UNSOLVED =
      "SFRC found no equilibrium at a crack (slip, or Poisson's effect) for this strain";

  /** The consistent tangent's difference step, over the size of the strain. */
  private static final double DIFFERENCE = 1e-7;

  private static final Supplier<Work> WORK = Work::new;

  /** Working memory. */
  private static final class Work {
    final double[] strain = new double[3];
    final double[] stress = new double[3];
    @Nullable Membrane membrane;
  }

  private final Concrete concrete;
  private final TangentKind kind;

  PlaneLaw(Concrete concrete) {
    this.concrete = concrete;
    kind = concrete.settings.tangent();
  }

  @Override
  public List<String> stateNames() {
    List<String> names = PlaneState.names(concrete.bars);
    if (concrete.slips) {
      names.add("sinLag");
      names.addAll(SlipFade.NAMES);
    }
    return names;
  }

  @Override
  public void update(Step step) {
    Membrane membrane = solve(step, step.strain, step.committed);
    writeStress(membrane, step);
    membrane.writeState(step.strain, step.trial);
    if (kind == TangentKind.CONSISTENT) {
      differentiate(step);
    }
  }

  @Override
  public void respond(Step step) {
    writeStress(solve(step, step.strain, step.committed), step);
  }

  @Override
  public void advance(Step step) {
    solve(step, step.strain, step.committed).writeState(step.strain, step.trial);
  }

  @Override
  public double[] response(String name, Step step) {
    Membrane membrane = solve(step, step.strain, step.trial);
    boolean major = membrane.major.width >= membrane.minor.width;
    double turn = major ? 1 : -1;
    return switch (name) {
      case "crackAngle" -> {
        // Adding zero turns a negative zero positive, so that a crack across y reads 90.
        double twice = Math.atan2(turn * membrane.crackSin + 0.0, turn * membrane.crackCos);
        yield new double[] {Math.toDegrees(twice) / 2};
      }
      case "crackSlip" -> new double[] {major ? membrane.slip.slip : 0};
      default ->
          Responses.read(
              name, concrete, major ? membrane.major : membrane.minor, membrane.forces, membrane.length);
    };
  }

  @Override
  public double density() {
    return concrete.settings.density();
  }

  private Membrane solve(Step step, double[] strain, double[] state) {
    Work work = step.scratch(WORK);
    Membrane membrane = work.membrane;
    if (membrane == null) {
      membrane = new Membrane(concrete);
      work.membrane = membrane;
    }
    membrane.concrete = concrete;
    membrane.length = concrete.length(step);
    if (!membrane.solve(strain, state)) {
      step.cut(UNSOLVED);
    }
    return membrane;
  }

  private void writeStress(Membrane membrane, Step step) {
    membrane.writeStress(step.stress);
    if (kind != TangentKind.CONSISTENT) {
      PlaneTangent.write(membrane, kind, step.tangent);
    }
  }

  /** Differences the whole update, so the tangent holds every coupling that the stress does. */
  private void differentiate(Step step) {
    Work work = step.scratch(WORK);
    double[] strain = step.strain;
    double size = Math.abs(strain[0]) + Math.abs(strain[1]) + Math.abs(strain[2]);
    double nudge = DIFFERENCE * (size + concrete.crackingStrain);
    for (int j = 0; j < 3; j++) {
      System.arraycopy(strain, 0, work.strain, 0, 3);
      work.strain[j] += nudge;
      solve(step, work.strain, step.committed).writeStress(work.stress);
      for (int i = 0; i < 3; i++) {
        step.tangent[3 * i + j] = (work.stress[i] - step.stress[i]) / (work.strain[j] - strain[j]);
      }
    }
  }
}
