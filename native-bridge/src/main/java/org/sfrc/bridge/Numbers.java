package org.sfrc.bridge;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.Definition;
import org.sfrc.api.Shape.Corner;

/** Reads a model that the C library has written out as one list of numbers. */
record Numbers(DoubleBuffer list) {
  double next() {
    return list.get();
  }

  int integer() {
    return (int) next();
  }

  Corner corner() {
    return new Corner(next(), next(), next());
  }

  /** Returns the material of a handle, or null for one of the host's own. */
  @Nullable Definition definition() {
    int handle = integer();
    return handle < 0 ? null : Bridge.DEFINITIONS.get(handle);
  }
}
