package org.sfrc.verification.prism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sfrc.api.InputException;
import org.sfrc.verification.files.Column;
import org.sfrc.verification.files.Table;

/** The two columns of a file that hold one test. */
record Channels(Column opening, Column load) {
  private static final Pattern OPENING =
      words("cmod|cod|crack mouth|crackmouth|opening|clip|riss\u00f6ffnung|apertura|ouverture");
  private static final Pattern LOAD =
      words("load|force|kraft|last|carga|fuerza|carico|forza|charge|^f$|^p$");

  /** What is often recorded beside CMOD, and must never be taken for it unasked. */
  private static final Pattern OTHER =
      words("ctod|tip|deflection|displacement|disp|stroke|position|lvdt|delta|time|zeit|weg");

  /** The tests in a table: in the columns that the user named, or else found by their names. */
  static List<Channels> find(
      Table table, List<String> openings, List<String> loads, Consumer<String> warnings) {
    List<Column> numeric = table.columns().stream().filter(Column::hasNumbers).toList();
    if (table.columns().size() < 2) {
      throw table.error("a curve needs two columns: CMOD and load.");
    }
    List<Column> opening = chosen(table, openings, numeric, Channels::isOpening);
    List<Column> load = chosen(table, loads, numeric, column -> named(column, LOAD));
    if (load.isEmpty()) {
      load = numeric.stream().filter(column -> CurveUnits.isLoad(column.unit())).toList();
    }
    if (numeric.size() == 2 && opening.size() + load.size() < 2) {
      return List.of(guess(table, numeric, opening, load, warnings));
    }
    if (opening.isEmpty() || (openings.isEmpty() && opening.size() > 1)) {
      throw ambiguous(table, "CMOD", "--cmod-column");
    }
    if (load.isEmpty() || (loads.isEmpty() && load.size() > 1)) {
      throw ambiguous(table, "load", "--load-column");
    }
    return paired(table, opening, load, warnings);
  }

  Readings read(Table table) {
    int[] rows = filledRows(table);
    return new Readings(opening.readings(rows), load.readings(rows));
  }

  /** A row in which both cells are blank belongs to a longer test beside this one. */
  private int[] filledRows(Table table) {
    int[] rows =
        IntStream.range(0, table.rows())
            .filter(row -> !opening.isBlank(row) || !load.isBlank(row))
            .toArray();
    if (rows.length < 4) {
      throw table.error("a curve needs at least four readings.");
    }
    return rows;
  }

  private static List<Column> chosen(
      Table table, List<String> typed, List<Column> numeric, Predicate<Column> usual) {
    if (!typed.isEmpty()) {
      return typed.stream().map(table::column).toList();
    }
    // A column of the right name that holds no numbers is taken, to have its fault reported.
    List<Column> found = numeric.stream().filter(usual).toList();
    return found.isEmpty() ? table.columns().stream().filter(usual).toList() : found;
  }

  /** One column of CMOD may serve several of load. */
  private static List<Channels> paired(
      Table table, List<Column> openings, List<Column> loads, Consumer<String> warnings) {
    if (openings.size() != 1 && openings.size() != loads.size()) {
      throw table.error("give --cmod-column one column, or as many as --load-column has.");
    }
    List<Channels> tests = new ArrayList<>();
    for (Column load : loads) {
      Column opening = openings.get(Math.min(tests.size(), openings.size() - 1));
      if (opening.position() == load.position()) {
        throw table.error(
            "column " + load + " cannot be both CMOD and load: see --cmod-column, --load-column.");
      }
      if (named(opening, OTHER)) {
        warnings.accept("Column " + opening + " is read as CMOD, whatever its name says.");
      }
      tests.add(new Channels(opening, load));
    }
    return tests;
  }

  /** Of two columns, one follows from the other; with no name at all, load rises first. */
  private static Channels guess(
      Table table,
      List<Column> two,
      List<Column> opening,
      List<Column> load,
      Consumer<String> warnings) {
    Channels forward = new Channels(two.get(0), two.get(1));
    Channels backward = new Channels(two.get(1), two.get(0));
    List<Channels> possible =
        List.of(forward, backward).stream()
            .filter(c -> opening.contains(c.opening) || !named(c.opening, OTHER))
            .filter(c -> load.contains(c.load) || !named(c.load, OTHER))
            .filter(
                c ->
                    (opening.isEmpty() && load.isEmpty())
                        ? c.loadRisesFirst(table)
                        : opening.contains(c.opening) || load.contains(c.load))
            .toList();
    if (possible.size() != 1) {
      throw opening.isEmpty()
          ? ambiguous(table, "CMOD", "--cmod-column")
          : ambiguous(table, "load", "--load-column");
    }
    Channels found = possible.get(0);
    warnings.accept(
        "Column %s is taken for CMOD and column %s for load. If not, give --cmod-column and --load-column."
            .formatted(found.opening, found.load));
    return found;
  }

  private boolean loadRisesFirst(Table table) {
    int[] rows = filledRows(table);
    double[] x = progress(opening.readings(rows));
    double[] y = progress(load.readings(rows));
    return IntStream.range(0, y.length).filter(i -> y[i] > 0.5).limit(1).anyMatch(i -> x[i] < 0.2);
  }

  /** How far each reading is from the first, as a share of the farthest. */
  private static double[] progress(double[] values) {
    double[] moved = Arrays.stream(values).map(value -> Math.abs(value - values[0])).toArray();
    double farthest = Arrays.stream(moved).max().orElseThrow();
    return Arrays.stream(moved).map(value -> value / farthest).toArray();
  }

  private static InputException ambiguous(Table table, String what, String option) {
    return table.error(
        "which column is %s? Give %s with its name or number, or a list for several tests: %s."
            .formatted(what, option, Table.list(table.columns())));
  }

  private static boolean isOpening(Column column) {
    return named(column, OPENING) && !named(column, OTHER);
  }

  private static boolean named(Column column, Pattern names) {
    return names.matcher(column.name()).find();
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("(?iu)(?<!\\p{L})(" + alternatives + ")(?!\\p{L})");
  }
}
