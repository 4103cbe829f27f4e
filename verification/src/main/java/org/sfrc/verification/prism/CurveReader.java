package org.sfrc.verification.prism;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sfrc.api.InputException;
import org.sfrc.api.Quantity;
import org.sfrc.api.Range;
import org.sfrc.api.Units;
import org.sfrc.verification.files.Column;
import org.sfrc.verification.files.Table;
import org.sfrc.verification.output.UnitLabels;

/**
 * Reads measured curves of load against CMOD. It takes a unit or a zero for granted only where no
 * other reading makes a bending test of the numbers.
 *
 * @param modulus Ec, by which the zero of the gauge is found
 * @param units those of a column that states none
 */
public record CurveReader(
    Prism prism, double modulus, Units units, Hints hints, Consumer<String> warnings) {

  /** In MPa. The ends are less than 1 000 apart, so N and kN cannot both fit. */
  private static final Range POSSIBLE_PEAK = new Range(1, 60);

  /** In mm: from about fR1 to far past the end of a test. */
  private static final Range POSSIBLE_TRAVEL = new Range(0.45, 20);

  /** A first load under this share of the peak counts as none. */
  private static final double NEGLIGIBLE = 0.005;

  /**
   * What the user said of the files; each is empty if it is left to the reader.
   *
   * @param loadZero what the load column reads with no load on the prism
   */
  public record Hints(
      List<String> openingColumns,
      List<String> loadColumns,
      String openingUnit,
      String loadUnit,
      OptionalDouble loadZero) {
    public static final Hints NONE =
        new Hints(List.of(), List.of(), "", "", OptionalDouble.empty());
  }

  /** One specimen's curve, and a name for it in messages and plots. */
  public record Measured(String name, BendingCurve curve) {}

  /**
   * The tests in a file.
   *
   * @throws InputException if it holds none, or can be read in two ways
   */
  public List<Measured> read(Path file) {
    Table table = Table.read(file, warnings);
    Consumer<String> warn = message -> warnings.accept(file + ": " + message);
    List<Channels> tests = Channels.find(table, hints.openingColumns, hints.loadColumns, warn);
    List<Measured> curves = new ArrayList<>();
    for (Channels test : tests) {
      String name = file.getFileName() + (tests.size() > 1 ? ", column " + test.load() : "");
      curves.add(new Measured(name, curve(table, test, warn)));
    }
    return curves;
  }

  private BendingCurve curve(Table table, Channels test, Consumer<String> warn) {
    Readings readings = test.read(table);
    double toStress = loadUnit(table, test.load(), readings.peak(), warn);
    readings.convert(openingUnit(table, test.opening(), readings.travel()), toStress);
    double compliance = prism.compliance(modulus);
    readings.zeroLoad(
        hints.loadZero.isPresent()
            ? hints.loadZero.getAsDouble() * readings.loadSign() * toStress
            : loadZero(table, readings, toStress, warn));
    if (readings.firstLoad() > Readings.ELASTIC_SHARE * readings.peak()) {
      warn.accept("The record starts under load, so the zeros of its channels are taken on trust.");
    }
    readings.zeroOpening(compliance);
    if (readings.restarts()) {
      throw table.error(
          "CMOD returns to zero and the prism is loaded anew. Keep one test in each file, or"
              + " in each pair of columns.");
    }
    BendingCurve curve = readings.curve();
    if (curve.openings().length < 4) {
      throw table.error("a curve needs at least four different readings of CMOD.");
    }
    return curve;
  }

  private double openingUnit(Table table, Column column, double travel) {
    String unit = first(hints.openingUnit, column.unit(), UnitLabels.of(units, Quantity.LENGTH));
    double size =
        CurveUnits.toMillimeters(unit)
            .orElseThrow(() -> unknown(table, column, unit, "--cmod-unit mm, um, m or in"));
    if (!POSSIBLE_TRAVEL.contains(travel * size)) {
      throw table.error(
          "column %s, read in %s, opens the crack by %s; a test reaches from 0.5 to 20 mm. Give --cmod-unit (mm, um, m, in), or choose another --cmod-column."
              .formatted(column, unit, Units.N_MM.show(travel * size, Quantity.LENGTH)));
    }
    return size;
  }

  private double loadUnit(Table table, Column column, double peak, Consumer<String> warn) {
    String stated = first(hints.loadUnit, column.unit(), "");
    String own = UnitLabels.of(units, Quantity.FORCE);
    List<String> candidates = stated.isEmpty() ? List.of(own, "N", "kN") : List.of(stated);
    for (String unit : candidates) {
      double size =
          CurveUnits.toStress(unit, prism)
              .orElseThrow(() -> unknown(table, column, unit, "--load-unit N, kN, lbf or kip"));
      if (POSSIBLE_PEAK.contains(peak * size)) {
        if (stated.isEmpty() && !unit.equals(own)) {
          warn.accept(
              "Column %s states no unit, and is read in %s: in %s its peak is impossible. If it is in another, give --load-unit."
                  .formatted(column, unit, own));
        }
        return size;
      }
    }
    throw table.error(
        "column %s peaks at %s, which in %s is no bending strength of this prism (1 to 60 MPa). Give --load-unit (N, kN, lbf, kip), another --load-column, or the prism's size."
            .formatted(
                column,
                Units.N_MM.show(peak, Quantity.NUMBER),
                String.join(" or ", candidates.stream().distinct().toList())));
  }

  /** A load at the start is a real preload or an offset of the load cell, and they look alike. */
  private double loadZero(Table table, Readings readings, double toStress, Consumer<String> warn) {
    double first = readings.firstLoad();
    double peak = readings.peak();
    double elastic = readings.firstOpening() / (first * prism.compliance(modulus));
    boolean zeroedBefore = first > 0 && elastic > 0.5 && elastic < 2;
    if (Math.abs(first) <= NEGLIGIBLE * peak + 3 * readings.loadNoise()
        || first > Readings.ELASTIC_SHARE * peak
        || zeroedBefore) {
      return 0;
    }
    String reading = Units.N_MM.show(first / toStress * readings.loadSign(), Quantity.NUMBER);
    if (first > 0) {
      throw table.error(
          "the load starts at %s. If that is an offset of the load cell, give --load-zero %s; if it is a real preload, give --load-zero 0."
              .formatted(reading, reading));
    }
    warn.accept("The load starts at " + reading + ", which is taken as its zero (--load-zero).");
    return first;
  }

  private static InputException unknown(Table table, Column column, String unit, String cure) {
    return table.error("'" + unit + "' is no unit for column " + column + ". Give " + cure + ".");
  }

  private static String first(String typed, String stated, String otherwise) {
    if (!typed.isEmpty()) {
      return typed;
    }
    return stated.isEmpty() ? otherwise : stated;
  }
}
