package org.sfrc.verification.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sfrc.api.InputException;

/**
 * The rows of a file that are not empty, split into cells. All text shares one buffer: a string for
 * each cell would take ten times the memory.
 */
final class Cells {
  private static final Pattern COMMENT = Pattern.compile("\\s*(```|#[ #]|#$)");
  private static final Pattern PADDING = Pattern.compile("^[\\p{Z}\\p{C}]+|[\\p{Z}\\p{C}]+$");

  private final String file;
  private final Separator separator;
  private final StringBuilder text = new StringBuilder();
  private final Ints cellEnds = new Ints();
  private final Ints rowEnds = new Ints();
  private final Ints lines = new Ints();

  private Cells(String file, Separator separator) {
    this.file = file;
    this.separator = separator;
  }

  static Cells of(TextFile file) {
    int line = 0;
    try {
      Cells cells = new Cells(file.name(), Separator.of(file));
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(cells.separator.character)
              .setIgnoreEmptyLines(false)
              .setIgnoreSurroundingSpaces(cells.separator != Separator.SPACES)
              .setTrailingData(true)
              .get();
      try (CSVParser parser = format.parse(file.open())) {
        for (CSVRecord record : parser) {
          cells.add(record.values(), line + 1);
          line = (int) parser.getCurrentLineNumber();
        }
      }
      return cells;
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file.name() + ", line " + (line + 1) + ": a quotation mark is never closed.");
    }
  }

  /** A remark or a code fence. "#3" and "#DIV/0!" are cells. */
  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  String file() {
    return file;
  }

  Separator separator() {
    return separator;
  }

  int rows() {
    return rowEnds.size;
  }

  /** The line of the file, from 1, on which a row starts. */
  int line(int row) {
    return lines.values[row];
  }

  /** The number of cells up to the last one that is filled. */
  int width(int row) {
    return rowEnds.values[row] - rowEnds.before(row);
  }

  String get(int row, int column) {
    if (column >= width(row)) {
      return "";
    }
    int cell = rowEnds.before(row) + column;
    return text.substring(cellEnds.before(cell), cellEnds.values[cell]);
  }

  List<String> row(int row) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < width(row); column++) {
      cells.add(get(row, column));
    }
    return cells;
  }

  boolean isComment(int row) {
    int start = cellEnds.before(rowEnds.before(row));
    char first = text.charAt(start);
    if (first != '#' && first != '`') {
      return false;
    }
    // Among commas, a lone "#" heads a column of row numbers.
    String cell = get(row, 0);
    return isComment(cell)
        && (cell.length() > 1 || width(row) == 1 || separator == Separator.SPACES);
  }

  InputException error(int row, String problem) {
    return new InputException(file + ", line " + line(row) + ": " + problem);
  }

  private void add(String[] record, int line) {
    int first = cellEnds.size;
    int filled = first;
    for (String raw : record) {
      String cell = clean(raw);
      if (!cell.isEmpty() || separator != Separator.SPACES) {
        cellEnds.add(text.append(cell).length());
        filled = cell.isEmpty() ? filled : cellEnds.size;
      }
    }
    cellEnds.size = filled;
    if (filled > first) {
      rowEnds.add(filled);
      lines.add(line);
    }
  }

  private static String clean(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > '~') {
        return PADDING.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll("");
      }
    }
    return cell.trim();
  }

  /** A growing list of unboxed offsets. */
  private static final class Ints {
    private int[] values = new int[64];
    private int size;

    void add(int value) {
      if (size == values.length) {
        values = Arrays.copyOf(values, size + size / 2);
      }
      values[size++] = value;
    }

    int before(int index) {
      return index == 0 ? 0 : values[index - 1];
    }
  }
}
