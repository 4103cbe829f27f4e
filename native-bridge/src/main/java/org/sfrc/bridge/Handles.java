package org.sfrc.bridge;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Objects that C holds by number. Looking one up takes no lock, and numbers are reused. */
final class Handles<T> {
  private final BitSet used = new BitSet();
  private volatile @Nullable Object[] items = new Object[16];

  /** Every number below this is in use. */
  private int full;

  synchronized int add(T item) {
    int handle = used.nextClearBit(full);
    @Nullable Object[] room = handle < items.length ? items : Arrays.copyOf(items, 2 * handle);
    room[handle] = item;
    items = room;
    used.set(handle);
    full = handle + 1;
    return handle;
  }

  synchronized void remove(int handle) {
    items[handle] = null;
    used.clear(handle);
    full = Math.min(full, handle);
  }

  @SuppressWarnings("unchecked") // Only add() stores anything.
  T get(int handle) {
    Object item = items[handle];
    if (item == null) {
      throw new IllegalStateException("a handle was used after its release");
    }
    return (T) item;
  }
}
