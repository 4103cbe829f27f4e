package org.sfrc.verification.output;

import java.util.ArrayList;
import java.util.List;

/**
 * The content of one x-y plot. It is plain data, cheap to make: no graphics code loads until {@link
 * Charts} draws it.
 */
public record Plot(String title, String xLabel, String yLabel, List<Series> series) {

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS,
    /** A thin grey line with no legend entry, such as the diagonal of a parity plot. */
    GUIDE
  }

  /** One point of a series. */
  public record Xy(double x, double y) {}

  /** A named run of points. Series of the same name share a colour and a legend entry. */
  public record Series(String name, Style style, List<Xy> points) {}

  public Plot {
    series = List.copyOf(series);
  }

  /** An empty plot. */
  public static Plot of(String title, String xLabel, String yLabel) {
    return new Plot(title, xLabel, yLabel, List.of());
  }

  /** This plot with another name on its y axis, before the same unit. */
  public Plot calling(String name) {
    return new Plot(title, xLabel, yLabel.replaceFirst("^[^ ]+", name), series);
  }

  /** This plot with one more solid line. */
  public Plot line(String name, double[] x, double[] y) {
    return with(name, Style.LINE, x, y);
  }

  /** This plot with one more dashed line. */
  public Plot dashed(String name, double[] x, double[] y) {
    return with(name, Style.DASHED, x, y);
  }

  /** This plot with one more set of markers. */
  public Plot points(String name, double[] x, double[] y) {
    return with(name, Style.POINTS, x, y);
  }

  /** This plot with the line y = x, from zero to {@code end}. */
  public Plot diagonal(double end) {
    double[] ends = {0, end};
    return with("", Style.GUIDE, ends, ends);
  }

  /** This plot with another's series laid over it, each named after {@code label}. */
  public Plot overlay(String label, Plot other) {
    List<Series> all = new ArrayList<>(series);
    long names = other.series.stream().map(Series::name).distinct().count();
    for (Series one : other.series) {
      all.add(new Series(names == 1 ? label : label + ": " + one.name, one.style, one.points));
    }
    return new Plot(title, xLabel, yLabel, all);
  }

  private Plot with(String name, Style style, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " x values for " + y.length + " y values");
    }
    List<Xy> points = new ArrayList<>(x.length);
    for (int i = 0; i < x.length; i++) {
      if (!Double.isNaN(x[i]) && !Double.isNaN(y[i])) {
        points.add(new Xy(x[i], y[i]));
      }
    }
    List<Series> all = new ArrayList<>(series);
    all.add(new Series(name, style, points));
    return new Plot(title, xLabel, yLabel, all);
  }
}
