package org.sfrc.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.sfrc.api.Definition;
import org.sfrc.api.Description;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Shape;
import org.sfrc.api.Step;

/** Drives the material under test, and fails on what no update may ever do. */
final class Subject {
  private static final int HISTORIES = 12;
  private static final int LEGS = 6;
  private static final int STEPS_PER_LEG = 15;
  private static final int MAX_HALVINGS = 10;

  /** The inputs and outputs of one converged update. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Update(
      double[] committed,
      double[] strain,
      double[] trial,
      double[] stress,
      double[] tangent,
      double linearFrom,
      double linearTo) {}

  private final WatchedType watched;
  private final Definition definition;
  private final double amplitude;
  private final double length;

  Subject(MaterialType type, String options, double amplitude, double length) {
    watched = new WatchedType(type);
    definition = Definition.of(watched, words(options));
    this.amplitude = amplitude;
    this.length = length;
  }

  private Subject(Subject alone, Shape shape) {
    watched = alone.watched;
    definition = alone.definition.inElement(shape);
    amplitude = alone.amplitude;
    length = alone.length;
  }

  /** Returns what the material becomes in each kind of element that hosts show it. */
  List<Subject> inElements() {
    Shape flat = Shape.ofPlane(0, 0, 2 * length, 0, length, length);
    List<Shape.Corner> corners = new ArrayList<>(flat.corners());
    corners.add(new Shape.Corner(0, 0, length));
    List<Shape> shapes =
        switch (description().kinematics()) {
          case UNIAXIAL -> List.of();
          case PLANE_STRESS -> List.of(flat);
          case SOLID -> List.of(new Shape(corners), flat);
        };
    return shapes.stream().map(shape -> new Subject(this, shape)).toList();
  }

  double density() {
    return definition.density();
  }

  static List<String> words(String options) {
    return options.isBlank() ? List.of() : List.of(options.strip().split("\\s+", -1));
  }

  Description description() {
    return definition.description();
  }

  List<String> stateNames() {
    return definition.stateNames();
  }

  int size() {
    return description().kinematics().size();
  }

  /** Returns whether the update converged. */
  boolean update(Step step, double[] committed, double[] strain) {
    copy(committed, step.committed);
    copy(strain, step.strain);
    boolean converged = definition.update(step, length);
    watched.requireNoFault();
    assertArrayEquals(committed, state(step.committed), "the update wrote the committed state");
    assertArrayEquals(strain, Arrays.copyOf(step.strain, size()), "the update wrote the strain");
    return converged;
  }

  Update converged(Step step, double[] committed, double[] strain) {
    assertTrue(update(step, committed, strain), () -> cut(step));
    return record(step);
  }

  Update fromRest(double[] strain) {
    return converged(new Step(), new double[stateNames().size()], strain);
  }

  double[] response(String name, Update update) {
    Step step = new Step();
    copy(update.strain(), step.strain);
    copy(update.trial(), step.trial);
    copy(update.trial(), step.committed);
    return definition.response(name, step, length);
  }

  /** Returns every update of some seeded histories, which reverse at strains of growing size. */
  List<Update> randomHistories() {
    Random random = new Random(0);
    List<Update> updates = new ArrayList<>();
    for (int history = 0; history < HISTORIES; history++) {
      updates.add(fromRest(new double[size()]));
      for (int leg = 1; leg <= LEGS; leg++) {
        double reach = amplitude * leg * leg / (LEGS * LEGS);
        double[] target = random.doubles(size(), -reach, reach).toArray();
        for (int left = STEPS_PER_LEG; left > 0; left--) {
          advance(updates, toward(updates, target, 1.0 / left), MAX_HALVINGS);
        }
      }
    }
    return updates;
  }

  private void advance(List<Update> updates, double[] strain, int halvings) {
    Step step = new Step();
    if (update(step, last(updates).trial(), strain)) {
      updates.add(record(step));
      return;
    }
    assertTrue(halvings > 0, () -> "after " + MAX_HALVINGS + " halvings, " + cut(step));
    advance(updates, toward(updates, strain, 0.5), halvings - 1);
    advance(updates, strain, halvings - 1);
  }

  private static double[] toward(List<Update> updates, double[] target, double share) {
    double[] from = last(updates).strain();
    double[] strain = new double[from.length];
    Arrays.setAll(strain, i -> from[i] + share * (target[i] - from[i]));
    return strain;
  }

  private Update record(Step step) {
    return new Update(
        state(step.committed),
        Arrays.copyOf(step.strain, size()),
        state(step.trial),
        Arrays.copyOf(step.stress, size()),
        Arrays.copyOf(step.tangent, size() * size()),
        step.linearFrom(),
        step.linearTo());
  }

  private String cut(Step step) {
    String strain = Arrays.toString(Arrays.copyOf(step.strain, size()));
    return "the step to " + strain + " was cut: " + step.cutReason();
  }

  private double[] state(double[] padded) {
    return Arrays.copyOf(padded, stateNames().size());
  }

  private static Update last(List<Update> updates) {
    return updates.get(updates.size() - 1);
  }

  private static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }
}
