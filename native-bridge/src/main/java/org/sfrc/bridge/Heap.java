package org.sfrc.bridge;

/**
 * Remembers that the heap is full. A host goes on to its other points after one has failed, and
 * each would wait for a whole collection before it failed too.
 */
final class Heap {
  private static final double NEARLY_FULL = 0.75;

  /** Not volatile: a thread that misses it only finds out for itself. */
  private static boolean full;

  private Heap() {}

  static boolean isFull() {
    return full;
  }

  /**
   * Hears of an {@link OutOfMemoryError}, which may be one huge request, and returns its status.
   */
  static int ranOut() {
    Runtime java = Runtime.getRuntime();
    full = java.totalMemory() - java.freeMemory() > NEARLY_FULL * java.maxMemory();
    return Status.HEAP_FULL;
  }

  /** Hears that a material was released. */
  static void relieved() {
    full = false;
  }
}
