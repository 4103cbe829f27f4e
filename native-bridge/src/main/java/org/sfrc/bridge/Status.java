package org.sfrc.bridge;

/** The values of {@code sfrc_status}. */
final class Status {
  static final int OK = 0;
  static final int CUT_STEP = 1;
  static final int BAD_INPUT = 2;
  static final int FAILED = 3;

  /** Java could not even send a message, as when its stack is full. */
  static final int UNEXPLAINED = -1;

  /** C has the words for this, since sending any would take memory. */
  static final int HEAP_FULL = -2;

  private Status() {}
}
