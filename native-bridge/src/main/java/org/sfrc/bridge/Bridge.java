package org.sfrc.bridge;

import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import org.sfrc.api.Definition;

/** The two methods that the C library calls by name. */
final class Bridge {
  static final Handles<Definition> DEFINITIONS = new Handles<>();
  static final Handles<Frame> FRAMES = new Handles<>();
  static final Handles<HostStations> STATIONS = new Handles<>();

  /** Held for ever, because JNA frees a callback's native stub when Java collects the callback. */
  private static final Requests REQUESTS = new Requests();

  private Bridge() {}

  /**
   * Takes the addresses of the C function for replies and of the log's level, which may be zero.
   * Returns that of the function for requests.
   */
  static long connect(long replyFunction, long logLevel) {
    Heap.relieved(); // A class cannot be loaded once the heap is full.
    Replies.connect(new Pointer(replyFunction));
    Log.connect(logLevel == 0 ? null : new Pointer(logLevel));
    return Pointer.nativeValue(CallbackReference.getFunctionPointer(REQUESTS));
  }

  /** Updates the point in a frame, and returns a {@link Status}. */
  static int update(int frame, int definition) {
    try {
      return Heap.isFull()
          ? Status.HEAP_FULL
          : FRAMES.get(frame).update(DEFINITIONS.get(definition));
    } catch (OutOfMemoryError e) {
      return Heap.ranOut();
    } catch (Throwable e) { // An exception that left an upcall would end the host's process.
      return Status.UNEXPLAINED;
    }
  }
}
