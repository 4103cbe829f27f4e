package org.sfrc.verification.checks;

import java.util.List;
import java.util.stream.IntStream;
import org.sfrc.verification.files.Column;
import org.sfrc.verification.files.Table;

/** One row of the published data that travel with this package. */
record Specimen(Table table, int row) {
  static List<Specimen> all(String resource) {
    Table table = Table.resource(Specimen.class, resource);
    return IntStream.range(0, table.rows()).mapToObj(row -> new Specimen(table, row)).toList();
  }

  String text(String column) {
    return table.column(column).text(row);
  }

  /** A number; a percentage comes as a fraction. */
  double number(String name) {
    Column column = table.column(name);
    return column.number(row) / (column.unit().equals("%") ? 100 : 1);
  }

  /** The options of its fibres. */
  String fibers() {
    return number("Vf") == 0
        ? "-Vf 0"
        : "-Vf " + number("Vf") + " -lf " + text("lf") + " -df " + text("df");
  }
}
