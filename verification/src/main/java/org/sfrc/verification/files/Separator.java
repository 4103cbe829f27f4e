package org.sfrc.verification.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the cells of a line. */
enum Separator {
  TAB('\t', "(?<![,;])\t"),
  SEMICOLON(';', ";"),
  COMMA(',', ","),
  /** Any run of spaces. A file of one column falls here too. */
  SPACES(' ', "\\s+");

  private static final int SAMPLE_LINES = 600;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?");

  final char character;
  private final Pattern pattern;

  Separator(char character, String pattern) {
    this.character = character;
    this.pattern = Pattern.compile(pattern);
  }

  /** Tabs and semicolons come first, as commas and spaces also occur inside cells. */
  static Separator of(TextFile file) {
    List<String> lines = sample(file);
    var hint = EXCEL_HINT.matcher(lines.isEmpty() ? "" : lines.get(0));
    for (Separator separator : values()) {
      if (hint.matches() && hint.group(1).charAt(0) == separator.character) {
        return separator;
      }
    }
    long most = Math.max(TAB.votes(lines), Math.max(SEMICOLON.votes(lines), COMMA.votes(lines)));
    for (Separator separator : List.of(TAB, SEMICOLON)) {
      if (2 * separator.votes(lines) > most) {
        return separator;
      }
    }
    return commasSeparate(lines) ? COMMA : SPACES;
  }

  private static List<String> sample(TextFile file) {
    return file.head()
        .filter(line -> !line.isBlank() && !Cells.isComment(line))
        .limit(SAMPLE_LINES)
        .map(Separator::maskQuoted)
        .toList();
  }

  /** Keeps of a quoted cell only whether it is a number. */
  private static String maskQuoted(String line) {
    if (EXCEL_HINT.matcher(line).matches()) {
      return line;
    }
    return QUOTED
        .matcher(line)
        .replaceAll(cell -> Numbers.isNumber(cell.group().replace("\"", "")) ? "0" : "text");
  }

  /** Lines that this separator splits; those in which it sets a number apart count for more. */
  private long votes(List<String> lines) {
    return lines.stream()
        .map(this::split)
        .filter(cells -> cells.size() > 1)
        .mapToLong(cells -> cells.stream().anyMatch(Numbers::isNumber) ? 4 : 1)
        .sum();
  }

  /** Tells "1,5" as two cells from "1,5" and "1,5 2,5" as numbers with a decimal comma. */
  private static boolean commasSeparate(List<String> lines) {
    String header = "";
    List<String> data = new ArrayList<>();
    for (String line : lines) {
      if (SPACES.split(line).stream().allMatch(Numbers::isNumber)) {
        data.add(line);
      } else if (data.isEmpty()) {
        header = line;
      }
    }
    long split = lines.stream().filter(line -> line.contains(",")).count();
    long whole = data.stream().filter(line -> line.contains(",")).count();
    if (whole == 0) {
      return split > data.size() || (data.size() < 2 && header.contains(","));
    }
    if (data.stream().allMatch(line -> SPACES.split(line).size() > 1 && !line.contains(", "))) {
      return false;
    }
    return header.isEmpty() || header.contains(",") || split > 2 * whole;
  }

  private List<String> split(String line) {
    String text = this == SPACES ? line.strip() : line;
    return List.of(pattern.split(text, -1)).stream().map(String::strip).toList();
  }
}
