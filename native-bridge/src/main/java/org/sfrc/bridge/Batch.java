package org.sfrc.bridge;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.Definition;
import org.sfrc.api.Step;

/** The caller's arrays in one call of {@code sfrc_update_many}. */
record Batch(
    long count,
    Pointer strains,
    @Nullable Pointer lengths,
    Pointer committed,
    Pointer trial,
    Pointer stresses,
    Pointer tangents,
    @Nullable Pointer statuses) {

  /** A buffer spans less than 2 GB, so the arrays are seen this many points at a time. */
  private static final int WINDOW = 1 << 16;

  /** Updates every point, and returns the status of the first that failed. */
  int update(Definition definition) {
    Step step = new Step();
    int status = Status.OK;
    for (long first = 0; first < count; first += WINDOW) {
      status = update(definition, step, first, (int) Math.min(WINDOW, count - first), status);
    }
    return status;
  }

  private int update(Definition definition, Step step, long first, int points, int statusSoFar) {
    int stateSize = definition.stateNames().size();
    int size = definition.description().kinematics().size();
    DoubleBuffer strain = doubles(strains, first, points, size);
    DoubleBuffer length = lengths == null ? null : doubles(lengths, first, points, 1);
    DoubleBuffer before = doubles(committed, first, points, stateSize);
    DoubleBuffer after = doubles(trial, first, points, stateSize);
    DoubleBuffer stress = doubles(stresses, first, points, size);
    DoubleBuffer tangent = doubles(tangents, first, points, size * size);
    IntBuffer outcome =
        statuses == null ? null : bytes(statuses, first, points, Integer.BYTES).asIntBuffer();
    int status = statusSoFar;
    for (int i = 0; i < points; i++) {
      strain.get(step.strain, 0, size);
      before.get(step.committed, 0, stateSize);
      int own = updatePoint(definition, step, length == null ? 0 : length.get(), status);
      if (own != Status.OK) {
        Arrays.fill(step.stress, Double.NaN);
        Arrays.fill(step.tangent, Double.NaN);
        status = status == Status.OK ? own : status;
      }
      after.put(own == Status.OK ? step.trial : step.committed, 0, stateSize);
      stress.put(step.stress, 0, size);
      tangent.put(step.tangent, 0, size * size);
      if (outcome != null) {
        outcome.put(own == Status.HEAP_FULL ? Status.FAILED : own);
      }
    }
    return status;
  }

  /** Only the first point that fails sends its reason. */
  private static int updatePoint(Definition definition, Step step, double length, int statusSoFar) {
    if (Heap.isFull()) {
      return Status.HEAP_FULL;
    }
    try {
      boolean converged = definition.update(step, length);
      Replies.warn(step.warning());
      if (converged) {
        return Status.OK;
      }
      return statusSoFar == Status.OK ? Replies.cut(step) : Status.CUT_STEP;
    } catch (OutOfMemoryError e) {
      return Heap.ranOut();
    }
  }

  private static DoubleBuffer doubles(Pointer array, long first, int points, int each) {
    return bytes(array, first, points, each * Double.BYTES).asDoubleBuffer();
  }

  private static ByteBuffer bytes(Pointer array, long first, int points, int each) {
    return array.getByteBuffer(first * each, (long) points * each).order(ByteOrder.nativeOrder());
  }
}
