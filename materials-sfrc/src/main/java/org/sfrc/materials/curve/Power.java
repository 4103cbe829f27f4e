package org.sfrc.materials.curve;

/**
 * A fixed power of x, several times faster than {@link Math#pow} and within 1e-12 of it for an
 * exponent from -1 to 1: tables for the leading bits, and a binomial series for the rest.
 */
public final class Power {
  private static final int OCTAVES = 40;
  private static final int BITS = 7;
  private static final int STEPS = 1 << BITS;

  private final double exponent;
  private final double[] ofOctave = new double[2 * OCTAVES];
  private final double[] ofStep = new double[STEPS];
  private final double[] inverseStep = new double[STEPS];
  private final double second;
  private final double third;
  private final double fourth;

  /** Prepares x to this power. */
  public Power(double exponent) {
    this.exponent = exponent;
    for (int i = 0; i < ofOctave.length; i++) {
      ofOctave[i] = Math.pow(2, exponent * (i - OCTAVES));
    }
    for (int i = 0; i < STEPS; i++) {
      double middle = 1 + (i + 0.5) / STEPS;
      ofStep[i] = Math.pow(middle, exponent);
      inverseStep[i] = 1 / middle;
    }
    second = exponent * (exponent - 1) / 2;
    third = second * (exponent - 2) / 3;
    fourth = third * (exponent - 3) / 4;
  }

  /** Returns x to this power. */
  public double of(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int octave = (int) (bits >> 52) - Double.MAX_EXPONENT + OCTAVES;
    if (octave < 0 || octave >= 2 * OCTAVES) {
      return Math.pow(x, exponent);
    }
    int step = (int) (bits >> (52 - BITS)) & (STEPS - 1);
    double mantissa = Double.longBitsToDouble((bits & ((1L << 52) - 1)) | (1023L << 52));
    double d = mantissa * inverseStep[step] - 1;
    return ofOctave[octave]
        * ofStep[step]
        * (1 + d * exponent + d * d * (second + d * (third + d * fourth)));
  }
}
