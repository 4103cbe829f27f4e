package org.sfrc.verification.checks;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.sfrc.verification.output.Plot;

/** The statistics and the picture of a set of checks, as our figure over the reference. */
record Pairs(List<Check> checks) {
  double mean() {
    return ratios().getMean();
  }

  /** The coefficient of variation, from the sample's standard deviation. */
  double variation() {
    return ratios().getStandardDeviation() / mean();
  }

  /** Our figures against the references, with the line on which they would agree. */
  Plot parity(String title, String reference, String ours) {
    double[] x = checks.stream().mapToDouble(Check::expected).toArray();
    double[] y = checks.stream().mapToDouble(Check::value).toArray();
    double end = DoubleStream.concat(DoubleStream.of(x), DoubleStream.of(y)).max().orElseThrow();
    return Plot.of(title, reference, ours).diagonal(end).points(ours, x, y);
  }

  private DescriptiveStatistics ratios() {
    return new DescriptiveStatistics(
        checks.stream().mapToDouble(c -> c.value() / c.expected()).toArray());
  }
}
