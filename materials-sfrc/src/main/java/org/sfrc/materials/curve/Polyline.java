package org.sfrc.materials.curve;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A piecewise linear function of x, from x = 0, that keeps its last value past its last node.
 * Immutable; a look-up takes constant time and allocates nothing.
 */
public final class Polyline {
  /** Look-up starts from the exponent and at most the first seven mantissa bits of x. */
  private static final int LEAST_SHIFT = 52 - 7;

  /** It takes fewer bits until the index has at most this many buckets, or two for each node. */
  private static final int FEW_BUCKETS = 256;

  /** The index spans this many powers of two below the last node. */
  private static final int INDEXED_OCTAVES = 24;

  private static final int MIN_HALVINGS = 2;
  private static final int MAX_HALVINGS = 30;

  private final double[] x;
  private final double[] y;
  private final double[] slope;
  private final int shift;
  private final int firstBucket;
  private final int[] bucketSegment;

  /** Joins these nodes. There are at least two, and x rises strictly from zero. */
  public Polyline(double[] x, double[] y) {
    int last = x.length - 1;
    this.x = Arrays.copyOf(x, x.length + 1);
    this.x[last + 1] = Double.POSITIVE_INFINITY;
    this.y = y.clone();
    slope = new double[x.length];
    for (int i = 0; i < last; i++) {
      slope[i] = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
    }
    double first = Math.max(x[1], Math.scalb(x[last], -INDEXED_OCTAVES));
    int fitting = LEAST_SHIFT;
    while (bucket(x[last], fitting) - bucket(first, fitting) >= Math.max(FEW_BUCKETS, 2 * last)) {
      fitting++;
    }
    shift = fitting;
    firstBucket = bucket(first, shift);
    bucketSegment = new int[bucket(x[last], shift) - firstBucket + 1];
    for (int b = 1, segment = 0; b < bucketSegment.length; b++) {
      double start = Double.longBitsToDouble((long) (firstBucket + b) << shift);
      while (this.x[segment + 1] <= start) {
        segment++;
      }
      bucketSegment[b] = segment;
    }
  }

  /**
   * Follows a function by halving each piece until its middle is within the tolerance.
   *
   * @param corners zero, the end, and every x between them at which the slope jumps, in any order
   */
  public static Polyline sample(DoubleUnaryOperator function, double[] corners, double tolerance) {
    double[] sorted = corners.clone();
    Arrays.sort(sorted);
    Sampler sampler = new Sampler(function, tolerance);
    for (double corner : sorted) {
      sampler.reach(corner, function.applyAsDouble(corner), 0);
    }
    return new Polyline(
        Arrays.copyOf(sampler.x, sampler.count), Arrays.copyOf(sampler.y, sampler.count));
  }

  /** Returns the number of nodes, and of segments: the last segment is level and has no end. */
  public int size() {
    return y.length;
  }

  /** Returns the x at which a segment starts; infinity for the one after the last. */
  public double start(int segment) {
    return x[segment];
  }

  /** Returns the value at the start of a segment. */
  public double startValue(int segment) {
    return y[segment];
  }

  /** Returns the slope of a segment. */
  public double slope(int segment) {
    return slope[segment];
  }

  /** Returns the segment that holds this x. */
  public int segment(double at) {
    int b = bucket(at, shift) - firstBucket;
    int segment = bucketSegment[Math.max(0, Math.min(b, bucketSegment.length - 1))];
    while (segment < y.length - 1 && x[segment + 1] <= at) {
      segment++;
    }
    return segment;
  }

  /** Returns the value at an x that lies in this segment. */
  public double value(int segment, double at) {
    return y[segment] + slope[segment] * (at - x[segment]);
  }

  /** Returns the value at this x. */
  public double value(double at) {
    return value(segment(at), at);
  }

  /** Returns the x of every node. */
  public double[] nodes() {
    return Arrays.copyOf(x, y.length);
  }

  private static int bucket(double at, int shift) {
    return (int) (Double.doubleToRawLongBits(at) >> shift);
  }

  /** The nodes so far, growing to the right. */
  private static final class Sampler {
    private final DoubleUnaryOperator function;
    private final double tolerance;
    private double[] x = new double[256];
    private double[] y = new double[256];
    private int count = 1;

    Sampler(DoubleUnaryOperator function, double tolerance) {
      this.function = function;
      this.tolerance = tolerance;
      y[0] = function.applyAsDouble(0);
    }

    void reach(double end, double endValue, int halvings) {
      double start = x[count - 1];
      if (end <= start) {
        return;
      }
      double middle = (start + end) / 2;
      double middleValue = function.applyAsDouble(middle);
      double error = Math.abs(middleValue - (y[count - 1] + endValue) / 2);
      // An S-shaped piece is exact at its middle, so a piece that is nearly so is halved anyway.
      if (halvings < MIN_HALVINGS || (error > tolerance && halvings < MAX_HALVINGS)) {
        reach(middle, middleValue, halvings + 1);
        reach(end, endValue, halvings + 1);
        return;
      }
      if (count == x.length) {
        x = Arrays.copyOf(x, 2 * count);
        y = Arrays.copyOf(y, 2 * count);
      }
      x[count] = end;
      y[count++] = endValue;
    }
  }
}
