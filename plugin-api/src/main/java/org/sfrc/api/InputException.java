package org.sfrc.api;

/** Impossible input. The message names the option and the value, and says what to type instead. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message is shown to the user as it is. */
  public InputException(String message) {
    super(message);
  }
}
