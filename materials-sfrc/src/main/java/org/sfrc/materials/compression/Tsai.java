package org.sfrc.materials.compression;

/**
 * Tsai's curve as Chang and Mander (1994) use it, and as OpenSees's Concrete07 and ConcreteCM have
 * it: past a critical strain it follows its tangent to zero, where the concrete has spalled.
 *
 * @param modulusOverSecant n, Ec over the secant at the peak
 * @param shape r, above zero
 * @param criticalStrain x_cr, over the strain at the peak; above 1
 */
public record Tsai(double modulusOverSecant, double shape, double criticalStrain)
    implements Compression {
  @Override
  public double stressRatio(double strainRatio) {
    if (strainRatio <= criticalStrain) {
      return strainRatio > 0 ? modulusOverSecant * strainRatio / denominator(strainRatio) : 0;
    }
    double spalled = spallingStrain();
    double left = Math.max(0, spalled - strainRatio) / (spalled - criticalStrain);
    return left * stressRatio(criticalStrain);
  }

  @Override
  public double[] corners() {
    return new double[] {criticalStrain, spallingStrain()};
  }

  /** D(x) = 1 + (n - r / (r - 1)) x + x^r / (r - 1), in a form that holds at r = 1 too. */
  private double denominator(double x) {
    double log = Math.log(x);
    double growth = shape == 1 ? log : Math.expm1((shape - 1) * log) / (shape - 1);
    return 1 + (modulusOverSecant - 1 + growth) * x;
  }

  /** x_sp, where the tangent n (1 - x^r) / D^2 at the critical strain meets zero. */
  private double spallingStrain() {
    double x = criticalStrain;
    return x + x * (denominator(x) / (Math.pow(x, shape) - 1));
  }
}
