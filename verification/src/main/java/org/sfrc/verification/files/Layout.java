package org.sfrc.verification.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sfrc.api.InputException;

/** Finds the names, the units and the data among a file's titles, remarks and closing lines. */
final class Layout {
  private static final int SAMPLE_ROWS = 600;

  private final Cells cells;
  private final List<Integer> numericColumns;
  private final List<Heading> headings = new ArrayList<>();
  private final int[] dataRows;

  Layout(Cells cells) {
    this.cells = cells;
    int[] rows = IntStream.range(0, cells.rows()).filter(row -> !cells.isComment(row)).toArray();
    if (rows.length == 0) {
      throw new InputException(cells.file() + " is empty.");
    }
    int[] numeric = IntStream.of(rows).limit(SAMPLE_ROWS).filter(this::hasNumber).toArray();
    this.numericColumns = numericColumns(numeric);
    int firstData = IntStream.of(numeric).filter(this::isClean).findFirst().orElse(-1);
    int header = firstData < 0 ? widest(rows) : headerAbove(firstData);
    boolean units = header >= 0 && header + 1 < cells.rows() && isUnits(header + 1);
    int start = header < 0 ? firstData : header + (units ? 2 : 1);
    int end = endOfData(start);
    this.dataRows = IntStream.of(rows).filter(row -> row >= start && row < end).toArray();
    if (dataRows.length == 0) {
      throw new InputException(cells.file() + " has no rows of data below its header.");
    }
    nameColumns(header < 0 ? List.of() : names(header), units ? cells.row(header + 1) : List.of());
  }

  List<Heading> headings() {
    return headings;
  }

  int[] dataRows() {
    return dataRows;
  }

  private boolean hasNumber(int row) {
    return cells.row(row).stream().anyMatch(Numbers::isNumber);
  }

  /** The columns that hold a number in most of the given rows. */
  private List<Integer> numericColumns(int[] rows) {
    int[] counts = new int[IntStream.of(rows).map(cells::width).max().orElse(0)];
    for (int row : rows) {
      for (int column = 0; column < cells.width(row); column++) {
        counts[column] += Numbers.isNumber(cells.get(row, column)) ? 1 : 0;
      }
    }
    return IntStream.range(0, counts.length)
        .filter(column -> 2 * counts[column] > rows.length)
        .boxed()
        .toList();
  }

  /** Tells a row of data from a line such as "Width; 150" above the table. */
  private boolean isClean(int row) {
    return numericColumns.stream().allMatch(column -> Numbers.isNumber(cells.get(row, column)));
  }

  private int widest(int[] rows) {
    int best = rows[0];
    for (int row : rows) {
      best = filled(row) > filled(best) ? row : best;
    }
    return best;
  }

  private long filled(int row) {
    return cells.row(row).stream().filter(cell -> !cell.isEmpty()).count();
  }

  /**
   * The row of words that names most of the data's columns, and the nearest of equals; or -1. Rows
   * between it and the first clean row stay data, so that a faulty first row is reported, not lost.
   */
  private int headerAbove(int firstData) {
    int best = -1;
    int bestNamed = filled(firstData) > 1 ? 1 : 0; // One cell above several is a title.
    for (int row = firstData - 1; row >= 0; row--) {
      List<String> names = names(row);
      boolean remark =
          cells.isComment(row) && (best >= 0 || names.size() != cells.width(firstData));
      boolean units = row > 0 && isUnits(row) && !hasNumber(row - 1);
      if (remark || units || hasNumber(row) || isHint(row)) {
        continue;
      }
      int named = 0;
      for (int column = 0; column < names.size(); column++) {
        named += names.get(column).isEmpty() || cells.get(firstData, column).isEmpty() ? 0 : 1;
      }
      if (named > bestNamed) {
        best = row;
        bestNamed = named;
      }
    }
    return best;
  }

  private boolean isHint(int row) {
    return cells.get(row, 0).matches("(?i)sep=.?|```.*");
  }

  private boolean isUnits(int row) {
    return !hasNumber(row)
        && 2 * cells.row(row).stream().filter(Heading::isUnit).count() > filled(row);
  }

  /** Between spaces, "Load (kN)" arrives as two cells, and a leading "#" as one more. */
  private List<String> names(int row) {
    if (cells.separator() != Separator.SPACES) {
      return cells.row(row);
    }
    List<String> names = new ArrayList<>();
    for (String cell : cells.row(row)) {
      if (!names.isEmpty() && cell.matches("[(\\[].*")) {
        names.set(names.size() - 1, names.get(names.size() - 1) + " " + cell);
      } else if (!cell.equals("#")) {
        names.add(cell);
      }
    }
    return names;
  }

  /** Leaves out closing lines such as "End of test" below columns of numbers. */
  private int endOfData(int start) {
    int end = cells.rows();
    boolean readings = numericColumns.size() > 1 && numericColumns.contains(0);
    while (end > start && (cells.isComment(end - 1) || (readings && isClosingLine(end - 1)))) {
      end--;
    }
    if (end > start + 1 && cells.get(end - 1, 0).matches("(?i)(total|sum)s?:?")) {
      throw cells.error(end - 1, "this is a row of totals, not of data: delete it.");
    }
    return end;
  }

  private boolean isClosingLine(int row) {
    return (filled(row) == 1 || cells.separator() == Separator.SPACES)
        && cells.get(row, 0).matches("\\p{L}.*")
        && !hasNumber(row);
  }

  private void nameColumns(List<String> names, List<String> units) {
    int width = IntStream.of(dataRows).map(cells::width).max().orElseThrow();
    boolean spaces = cells.separator() == Separator.SPACES;
    for (int row : dataRows) {
      if (spaces && cells.width(row) != width) {
        throw cells.error(
            row,
            "there are "
                + cells.width(row)
                + " values where other lines have "
                + width
                + ". Spaces cannot mark an empty cell: separate the values by commas.");
      }
      if (cells.separator() == Separator.COMMA
          && !names.isEmpty()
          && cells.width(row) > names.size()) {
        throw cells.error(
            row,
            "there are more values than column names. Name every column; if commas are also"
                + " decimal marks here, save the file with semicolons.");
      }
    }
    // Names of several words, between spaces, cannot be matched to their columns.
    List<String> usable = spaces && names.size() != width ? List.of() : names;
    List<String> stated = spaces && units.size() != width ? List.of() : units;
    for (int column = 0; column < Math.max(width, usable.size()); column++) {
      headings.add(Heading.of(at(usable, column), at(stated, column)));
    }
  }

  private static String at(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
