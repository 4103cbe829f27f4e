package org.sfrc.verification;

/** The input is possible, but has no solution, or none was found. The message says which. */
public final class AnalysisException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message is shown to the user as it is. */
  public AnalysisException(String message) {
    super(message);
  }
}
