package org.sfrc.verification.files;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.sfrc.verification.files.Numbers.Mark;

/** Settles 1,234 and 1.234 by the other numbers of their column, or else of their file. */
final class DecimalMarks {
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
    Set<Mark> marks = EnumSet.copyOf(shownIn(column));
    if (marks.isEmpty()) {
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

  private Set<Mark> shownIn(int column) {
    return shown.computeIfAbsent(column, this::scan);
  }

  private Set<Mark> scan(int column) {
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    for (int row : rows) {
      marks.add(Numbers.markOf(cells.get(row, column)));
    }
    marks.retainAll(EnumSet.of(Mark.POINT, Mark.COMMA));
    return marks;
  }
}
