package org.sfrc.contract;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.Description;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Options;
import org.sfrc.api.Shape;
import org.sfrc.api.Step;

/**
 * A type whose faults are kept. A host sees an exception or a NaN as a cut step; the author should
 * see a failed test, with the stack trace.
 */
final class WatchedType implements MaterialType {
  private final MaterialType type;
  private volatile @Nullable AssertionError fault;

  WatchedType(MaterialType type) {
    this.type = type;
  }

  void requireNoFault() {
    AssertionError seen = fault;
    if (seen != null) {
      throw seen;
    }
  }

  @Override
  public Description description() {
    return type.description();
  }

  @Override
  public Material create(Options options) {
    return watched(type.create(options));
  }

  private Material watched(Material material) {
    return new Material() {
      @Override
      public List<String> stateNames() {
        return material.stateNames();
      }

      @Override
      public void update(Step step) {
        watch(material, step);
      }

      @Override
      public double[] response(String name, Step step) {
        return material.response(name, step);
      }

      @Override
      public double density() {
        return material.density();
      }

      @Override
      public Material inElement(Shape shape) {
        return watched(material.inElement(shape));
      }
    };
  }

  private void watch(Material material, Step step) {
    try {
      material.update(step);
    } catch (RuntimeException | Error e) {
      fault = new AssertionError("the update threw at " + Arrays.toString(step.strain), e);
    }
    if (step.cutReason() == null
        && !(finite(step.stress) && finite(step.tangent) && finite(step.trial))) {
      fault = new AssertionError("NaN or infinity, and no cut, at " + Arrays.toString(step.strain));
    }
  }

  private static boolean finite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }
}
