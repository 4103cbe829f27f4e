package org.sfrc.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sfrc.api.Definition;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Materials;
import org.sfrc.api.Step;

/** The update in Java alone, along the strain paths of support/models.py. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class UpdateBenchmark {
  private static final int TRIALS = 3000;
  private static final String MIX = "-fc 50 -Vf 0.01 -lf 50 -df 0.62";
  private static final String BARS = " -bar 0.033 8 552 0 -bar 0.004 6 442 90";

  @Param({"uniaxial", "plane", "plane with bars and slip", "solid"})
  public String material;

  private final Step step = new Step();
  private final double[][] path = new double[TRIALS][];
  private Definition definition;

  @Setup
  public void define() {
    boolean uniaxial = material.equals("uniaxial");
    String words = material.contains("bars") ? MIX + BARS : MIX;
    boolean solid = material.equals("solid");
    Kinematics kinematics =
        uniaxial ? Kinematics.UNIAXIAL : solid ? Kinematics.SOLID : Kinematics.PLANE_STRESS;
    definition = Materials.load("").define("SFRC", kinematics, List.of(words.split(" ")));
    for (int i = 0; i < TRIALS; i++) {
      double share = (double) i / TRIALS;
      double load = 0.1 + 0.9 * share;
      double x = 8e-4 * load;
      double y = 3e-3 * Math.pow(load, 1.5);
      double xy = 5e-3 * load;
      path[i] =
          switch (kinematics) {
            case UNIAXIAL -> new double[] {4e-3 * share * Math.sin(20 * Math.PI * share)};
            case PLANE_STRESS -> new double[] {x, y, xy};
            case SOLID -> new double[] {x, y, x / 8, xy, xy / 16, -xy / 25};
          };
    }
  }

  /** Every third trial is committed. */
  @Benchmark
  @OperationsPerInvocation(TRIALS)
  public double update() {
    int stateSize = definition.stateNames().size();
    Arrays.fill(step.committed, 0, stateSize, 0);
    double sum = 0;
    for (int i = 0; i < TRIALS; i++) {
      System.arraycopy(path[i], 0, step.strain, 0, path[i].length);
      if (!definition.update(step, 100)) {
        throw new IllegalStateException(step.cutReason());
      }
      sum += step.stress[0];
      if (i % 3 == 2) {
        System.arraycopy(step.trial, 0, step.committed, 0, stateSize);
      }
    }
    return sum;
  }
}
