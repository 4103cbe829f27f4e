package org.sfrc.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.sfrc.api.Definition;
import org.sfrc.api.Material;
import org.sfrc.api.Step;
import org.sfrc.api.Vicinity;

/**
 * The native memory through which one thread passes a point: an {@code sfrc_step}, an {@code
 * sfrc_branch}, the state, then an {@code sfrc_solid_step}. An update that converges allocates
 * nothing.
 */
final class Frame {
  private static final int STRAIN = 0;
  private static final int LENGTH = 3;
  private static final int STRESS = 4;
  private static final int TANGENT = 7;
  private static final int LINEAR_FROM = 16;
  private static final int LINEAR_TO = 17;
  private static final int STEP_SIZE = 18;
  private static final int HOPS = 19;
  private static final int LAST_STRAIN = 20;
  private static final int LAST_STRESS = 21;
  private static final int FROM = 22;
  private static final int TO = 23;
  private static final int ORIGIN = 24;
  private static final int TERMS = 25;
  private static final int RETRACED = 29;
  private static final int STATE = 30;
  static final int SOLID_STRAIN = STATE + Material.MAX_STATE;
  private static final int SOLID_STRESS = SOLID_STRAIN + 7;
  private static final int SOLID_TANGENT = SOLID_STRESS + 6;

  static final int BYTES = (SOLID_TANGENT + 36) * Double.BYTES;

  private final DoubleBuffer shared;
  private final Step step = new Step();

  Frame(ByteBuffer memory) {
    shared = memory.order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }

  /** Replaces the committed state by the trial state, writes the results, and returns a status. */
  int update(Definition definition) {
    int stateSize = definition.stateNames().size();
    int size = definition.description().kinematics().size();
    double length = readStrain(size);
    read(STATE, step.committed, stateSize);
    step.branch.stepSize = shared.get(STEP_SIZE);
    step.branch.hops = (int) shared.get(HOPS);
    step.branch.lastStrain = shared.get(LAST_STRAIN);
    step.branch.lastStress = shared.get(LAST_STRESS);
    boolean converged = definition.update(step, length);
    Replies.warn(step.warning());
    if (!converged) {
      return Replies.cut(step);
    }
    write(STATE, step.trial, stateSize);
    if (size == 1) {
      shared.put(STRESS, step.stress[0]);
      shared.put(TANGENT, step.tangent[0]);
      shared.put(LINEAR_FROM, step.linearFrom());
      shared.put(LINEAR_TO, step.linearTo());
      shared.put(FROM, step.branch.from());
      shared.put(TO, step.branch.to());
      shared.put(ORIGIN, step.branch.origin());
      for (int i = 0; i < RETRACED - TERMS; i++) {
        shared.put(TERMS + i, step.branch.term(i));
      }
      shared.put(RETRACED, step.branch.isRetraced() ? 1 : 0);
    } else if (size == 3) {
      write(STRESS, step.stress, 3);
      write(TANGENT, step.tangent, 9);
    } else {
      write(SOLID_STRESS, step.stress, 6);
      write(SOLID_TANGENT, step.tangent, 36);
    }
    return Status.OK;
  }

  /** Returns a response of the point whose trial state is in the frame. */
  double[] respond(Definition definition, int response, Vicinity vicinity) {
    int stateSize = definition.stateNames().size();
    double length = readStrain(definition.description().kinematics().size());
    read(STATE, step.trial, stateSize);
    read(STATE, step.committed, stateSize);
    String name = definition.description().responses().get(response).name();
    return definition.response(name, step, length, vicinity);
  }

  /** Fills in the step's strain, and returns the length that came with it. */
  private double readStrain(int size) {
    if (size == 6) {
      read(SOLID_STRAIN, step.strain, 6);
      return shared.get(SOLID_STRAIN + 6);
    }
    read(STRAIN, step.strain, size);
    return shared.get(LENGTH);
  }

  private void read(int at, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = shared.get(at + i);
    }
  }

  private void write(int at, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      shared.put(at + i, values[i]);
    }
  }
}
