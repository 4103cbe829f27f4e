package org.sfrc.materials.internal.numerics;

import java.util.ArrayList;
import java.util.List;

/** Hands out the entries of a point's state, as each part of a material declares its own. */
public final class StateLayout {
  private final List<String> names = new ArrayList<>();

  /** Returns where the first of these entries lies. The others follow it. */
  public int declare(String... entries) {
    int first = names.size();
    names.addAll(List.of(entries));
    return first;
  }

  /** Declares so many entries of one name, numbered from 1. */
  public int declare(String name, int count) {
    int first = names.size();
    for (int i = 1; i <= count; i++) {
      names.add((name + i).intern()); // Every material of a large model has the same.
    }
    return first;
  }

  public List<String> names() {
    return List.copyOf(names);
  }
}
