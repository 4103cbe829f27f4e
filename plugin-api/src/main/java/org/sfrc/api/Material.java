package org.sfrc.api;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stress-strain law in N and mm. It is immutable and its update is a pure function, so any number
 * of points and threads share one object.
 */
public interface Material {
  /** The most entries that a point's state may have. */
  int MAX_STATE = 256;

  /** Returns a name for each entry of a point's state. Every entry is zero before loading. */
  List<String> stateNames();

  /**
   * Reads the step's committed state, strain and length; writes its trial state, stress and
   * tangent. The trial state arrives as a copy of the committed one. If there is no trustworthy
   * answer, call {@link Step#cut}.
   */
  void update(Step step);

  /**
   * Returns one of the responses of the {@link Description}, from the step's strain, length and
   * trial state as an update left them. The size of the answer depends on the name alone.
   */
  default double[] response(String name, Step step) {
    throw new UnsupportedOperationException("the response " + name + " is not implemented");
  }

  /** Returns the mass density. */
  default double density() {
    return 0;
  }

  /**
   * Returns whether this plane-stress or solid material keeps its tangent positive at the cost of
   * being inexact. A host may then correct it by the changes of stress that its trials meet. Since
   * API 3.
   */
  default boolean estimatesTangent() {
    return false;
  }

  /** Returns the constants in use, such as a modulus derived from a strength. Since API 2. */
  default List<Property> properties() {
    return List.of();
  }

  /**
   * Returns what this material becomes at each fibre of a section, were that fibre made of it. Give
   * fibres that are alike the same object. Each has a state as long as this material's, and takes
   * over a point's state as it stands. Since API 2.
   *
   * @param warnings takes what the user should know; they hear each text once
   */
  default List<Material> inSection(Section section, Consumer<String> warnings) {
    return Collections.nCopies(section.fibers().size(), this);
  }

  /**
   * Returns what this plane-stress or solid material becomes in an element of this shape. That has
   * this material's state size, response sizes, density and tangent at rest, and takes over a
   * point's state as it stands. An irregular mesh asks once for each element, so be quick and share
   * what you can. A host that does not know the shape never asks. Since API 2.
   */
  default Material inElement(Shape shape) {
    return this;
  }

  /**
   * Returns what this plane-stress or solid material becomes in one layer of one cell of a body,
   * where it already has its element's shape. The result is bound as that of {@link #inElement} is.
   * A host asks it again, in its turn, once the model has grown. Since API 3.
   *
   * @param warnings takes what the user should know; they hear each text once
   */
  default Material inBody(Body body, int cell, int layer, Consumer<String> warnings) {
    return this;
  }

  /**
   * Returns what this material does between steps, or null. A host then shows that rule each beam,
   * shell and plane element that holds it. Other hosts never do, so the update must stand without
   * it. Since API 3.
   */
  default Stations.@Nullable Rule betweenSteps() {
    return null;
  }

  /**
   * Hears that an element of this plane-stress or solid material shares nodes with bars that the
   * host models itself. Since API 2.
   *
   * @param warnings takes what the user should know; they hear each text once
   */
  default void meetsBars(Consumer<String> warnings) {}
}
