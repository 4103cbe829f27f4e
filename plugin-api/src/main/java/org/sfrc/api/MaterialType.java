package org.sfrc.api;

/**
 * A named kind of material, found by {@link java.util.ServiceLoader}. List the class in {@code
 * META-INF/services/org.sfrc.api.MaterialType} and give it a public constructor with no arguments.
 */
public interface MaterialType {
  /** The version of this package. It rises when something is added; nothing is ever removed. */
  int API_VERSION = 3;

  /** Returns the name, options and responses. */
  Description description();

  /**
   * Builds the material that these options define.
   *
   * @throws InputException if they are impossible together
   */
  Material create(Options options);

  /** Returns the oldest {@link #API_VERSION} on which this type runs. */
  default int requiredApiVersion() {
    return 1;
  }
}
