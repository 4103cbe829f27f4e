package org.sfrc.api;

import java.util.List;

/**
 * A stress-strain law in N and mm. It is immutable and its update is a pure function, so any number
 * of points and threads share one object.
 */
public interface Material {
  /** The most entries that a point's state may have. */
  int MAX_STATE = 256;

  /** Returns a name for each entry of a point's state. Every entry is zero before loading. */
  List<String> stateNames();

  /**
   * Reads the step's committed state, strain and length; writes its trial state, stress and
   * tangent. The trial state arrives as a copy of the committed one. If there is no trustworthy
   * answer, call {@link Step#cut}.
   */
  void update(Step step);

  /**
   * Returns one of the responses of the {@link Description}, from the step's strain, length and
   * trial state as an update left them. The size of the answer depends on the name alone.
   */
  default double[] response(String name, Step step) {
    throw new UnsupportedOperationException("the response " + name + " is not implemented");
  }

  /** Returns the mass density. */
  default double density() {
    return 0;
  }
}
