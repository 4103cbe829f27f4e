package org.sfrc.verification.files;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sfrc.verification.files.Numbers.Mark;

/** Settles 1,234 and 1.234 by the other numbers of their column, or else of their file. */
final class DecimalMarks {
  private static final int ENOUGH_WITNESSES = 1000;

  private final Cells cells;
  private final int[] rows;
  private final int columns;
  private final Map<Integer, Set<Mark>> shown = new HashMap<>();

  DecimalMarks(Cells cells, int[] rows, int columns) {
    this.cells = cells;
    this.rows = rows;
    this.columns = columns;
  }

  /** The decimal mark of a cell with two readings, or EITHER if the file does not tell. */
  Mark of(int column, String cell) {
    Set<Mark> marks = shownIn(column);
    if (marks.isEmpty()) {
      marks = EnumSet.noneOf(Mark.class);
      for (int other = 0; other < columns; other++) {
        marks.addAll(shownIn(other));
      }
    }
    if (marks.size() == 1) {
      return marks.iterator().next();
    }
    // Points group thousands only where commas are decimal, and there lists use semicolons.
    boolean point = marks.isEmpty() && cell.contains(".");
    return point && cells.separator() != Separator.SEMICOLON ? Mark.POINT : Mark.EITHER;
  }

  /**
   * The column's own decimal mark, or a line end, which no cell holds, if it shows none or both.
   */
  char character(int column) {
    Set<Mark> marks = shownIn(column);
    if (marks.size() != 1) {
      return '\n';
    }
    return marks.contains(Mark.POINT) ? '.' : ',';
  }

  private Set<Mark> shownIn(int column) {
    return shown.computeIfAbsent(column, this::scan);
  }

  private Set<Mark> scan(int column) {
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    IntStream.of(rows)
        .mapToObj(row -> Numbers.markOf(cells.get(row, column)))
        .filter(mark -> mark == Mark.POINT || mark == Mark.COMMA)
        .limit(ENOUGH_WITNESSES)
        .forEach(marks::add);
    return marks;
  }
}
