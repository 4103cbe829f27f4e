package org.sfrc.verification.output;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.sfrc.verification.output.Plot.Series;
import org.sfrc.verification.output.Plot.Style;
import org.w3c.dom.Element;

/** Draws a {@link Plot}, with JFreeChart. */
public final class Charts {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 440;
  private static final int PNG_SCALE = 2;

  /** With more names than this, a legend would crowd out the plot. */
  private static final int LARGEST_LEGEND = 24;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart; olive for their yellow. */
  private static final int[] COLORS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x999933
  };

  private Charts() {}

  /** The plot as the bytes of a PNG file. */
  public static byte[] png(Plot plot) {
    JFreeChart chart = chart(plot);
    ImageIO.setUseCache(false); // Or it goes by way of a temporary file.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ChartUtils.writeScaledChartAsPNG(bytes, chart, WIDTH, HEIGHT, PNG_SCALE, PNG_SCALE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The plot as the text of an SVG file. */
  public static String svg(Plot plot) {
    JFreeChart chart = chart(plot);
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D canvas = new SVGGraphics2D(context, false);
      canvas.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
      canvas.setFont(Typeface.get());
      chart.draw(canvas, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
      Element root = canvas.getRoot();
      root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
      StringWriter text = new StringWriter();
      canvas.stream(root, text, true, true);
      return text.toString()
          .replaceAll("font-family:[^;]*;", "font-family:Roboto,Arial,sans-serif;");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static JFreeChart chart(Plot plot) {
    Font font = Typeface.get(); // Before any class of the chart looks for the system's fonts.
    List<String> names =
        plot.series().stream()
            .filter(series -> series.style() != Style.GUIDE)
            .map(Series::name)
            .distinct()
            .toList();
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendItemLabelGenerator((dataset, i) -> plot.series().get(i).name());
    boolean[] inLegend = new boolean[names.size()];
    for (Series series : plot.series()) {
      int i = data.getSeriesCount();
      XYSeries values = new XYSeries(i, false);
      series.points().forEach(point -> values.add(point.x(), point.y(), false));
      data.addSeries(values);
      int name = series.style() == Style.GUIDE ? -1 : names.indexOf(series.name());
      renderer.setSeriesPaint(i, name < 0 ? Color.GRAY : new Color(COLORS[name % COLORS.length]));
      renderer.setSeriesStroke(i, stroke(series.style()));
      renderer.setSeriesShape(i, new Ellipse2D.Double(-3.5, -3.5, 7, 7));
      renderer.setSeriesLinesVisible(i, series.style() != Style.POINTS);
      renderer.setSeriesShapesVisible(
          i, series.style() == Style.POINTS || series.points().size() == 1);
      renderer.setSeriesVisibleInLegend(i, name >= 0 && !inLegend[name]);
      if (name >= 0) {
        inLegend[name] = true;
      }
    }
    XYPlot area = new XYPlot(data, axis(plot.xLabel()), axis(plot.yLabel()), renderer);
    area.setDomainGridlinePaint(new Color(0xE4E4E4));
    area.setRangeGridlinePaint(new Color(0xE4E4E4));
    area.setDomainGridlineStroke(stroke(Style.GUIDE));
    area.setRangeGridlineStroke(stroke(Style.GUIDE));
    boolean legend = names.size() > 1 && names.size() <= LARGEST_LEGEND;
    JFreeChart chart = new JFreeChart(plot.title(), font.deriveFont(16f), area, legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 4, 4, 16));
    if (legend) {
      chart.getLegend().setItemFont(font.deriveFont(12f));
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    }
    return chart;
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setLabelFont(Typeface.get().deriveFont(13f));
    axis.setTickLabelFont(Typeface.get().deriveFont(12f));
    axis.setNumberFormatOverride(
        new DecimalFormat("0.##########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  private static Stroke stroke(Style style) {
    float[] dashes = style == Style.DASHED ? new float[] {6, 5} : null;
    float width = style == Style.GUIDE ? 1 : 2;
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
