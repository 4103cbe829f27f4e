package org.sfrc.verification.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV in which text stays text: a spreadsheet runs none of it as a formula. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

  private static final Pattern NUMBER = Pattern.compile("[+-][\\d.,]++([eE][+-]?\\d++)?");

  private Csv() {}

  /** Writes a table under its header. */
  public static void write(Results table, PrintWriter out) {
    List<String> names = table.names();
    writeRow(names, out);
    for (int i = 0; i < table.size(); i++) {
      int row = i;
      writeRow(names.stream().map(name -> table.text(row, name)).toList(), out);
    }
  }

  /** Writes one line. */
  public static void writeRow(List<String> cells, PrintWriter out) {
    try {
      FORMAT.printRecord(out, cells.stream().map(Csv::guarded).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String guarded(String cell) {
    return FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }
}
