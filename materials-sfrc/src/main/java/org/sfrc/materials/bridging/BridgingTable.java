package org.sfrc.materials.bridging;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.sfrc.materials.curve.Polyline;

/** A bridging law given by points. Widths rise from zero; the last stress holds from there on. */
public final class BridgingTable implements Bridging {
  /** No fibres. */
  public static final Bridging NONE = through(new double[] {0, 1}, new double[] {0, 0});

  private final DoubleUnaryOperator curve;
  private final double[] corners;

  private BridgingTable(DoubleUnaryOperator curve, double[] corners) {
    this.curve = curve;
    this.corners = corners;
  }

  /** Joins the points with straight lines. */
  public static BridgingTable through(double[] widths, double[] stresses) {
    return new BridgingTable(new Polyline(widths, stresses)::value, widths.clone());
  }

  /** Joins five or more points of an integrated law with Akima's spline, which does not ring. */
  public static BridgingTable smooth(double[] widths, double[] stresses) {
    PolynomialSplineFunction spline = new AkimaSplineInterpolator().interpolate(widths, stresses);
    double end = widths[widths.length - 1];
    double last = stresses[widths.length - 1];
    return new BridgingTable(w -> w < end ? Math.max(0, spline.value(w)) : last, widths.clone());
  }

  @Override
  public double stress(double width) {
    return curve.applyAsDouble(width);
  }

  @Override
  public double[] corners() {
    return corners.clone();
  }
}
