package org.sfrc.materials.internal.numerics;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is built when it is first needed. The value has only final fields and its recipe is
 * pure, so threads may race to build it, and reading it takes no lock.
 */
public final class Lazy<T> {
  private final Supplier<T> recipe;
  private @Nullable T kept;
  private @Nullable WeakReference<T> lent;

  public Lazy(Supplier<T> recipe) {
    this.recipe = recipe;
  }

  /** Returns the value, and keeps it. */
  public T get() {
    T value = kept;
    if (value == null) {
      value = borrow();
      kept = value;
    }
    return value;
  }

  /** Returns the value, but lets the collector have it unless {@link #get} comes first. */
  public T borrow() {
    WeakReference<T> earlier = lent;
    T value = earlier == null ? null : earlier.get();
    if (value == null) {
      value = recipe.get();
      lent = new WeakReference<>(value);
    }
    return value;
  }
}
