package org.sfrc.bridge;

/**
 * Makes a full heap fail soon. Left alone, Java collects all of it again and again for the last few
 * kilobytes, and a host goes on to its other points after one has failed: both look like a hang.
 */
final class Heap {
  /** Past this share of the heap, with its garbage, it is collected before a material is added. */
  private static final double DOUBTFUL = 0.9;

  /** None is added past this share. The gap is more than the young generation: see jvm.cpp. */
  private static final double CROWDED = 0.8;

  /** Below this share, what ran out of memory was one huge request. */
  private static final double ROOMY = 0.5;

  /** Not volatile: a thread that misses it only finds out for itself. */
  private static boolean full;

  private Heap() {}

  /** Returns whether an update has run out of memory, and nothing was released since. */
  static boolean isFull() {
    return full;
  }

  /** Returns whether another material may be added. */
  static boolean hasRoom() {
    if (shareInUse() < DOUBTFUL) {
      return true;
    }
    System.gc();
    return shareInUse() < CROWDED;
  }

  /** Hears that an update ran out of memory, and returns its status. */
  static int ranOut() {
    full = shareInUse() > ROOMY;
    return Status.HEAP_FULL;
  }

  /** Hears that a material was released. */
  static void relieved() {
    full = false;
  }

  private static double shareInUse() {
    Runtime java = Runtime.getRuntime();
    return (double) (java.totalMemory() - java.freeMemory()) / java.maxMemory();
  }
}
