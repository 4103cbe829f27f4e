package org.sfrc.verification.files;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Numbers as people write them: either decimal mark, grouped thousands, a typographic minus. Only
 * the form 1,234 or 1.234 has two readings, and the other cells of its file must choose one.
 */
final class Numbers {
  /** Which character a cell shows to be the decimal mark. */
  enum Mark {
    POINT,
    COMMA,
    /** A whole number, or no number. */
    NONE,
    /** Like 1,234: either a fraction or a thousand times more. */
    EITHER
  }

  private static final int QUICK_DIGITS = 30;
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'])\\d{3}(\\1\\d{3}){0,5}((?!\\1)[.,]\\d+)?");

  private Numbers() {}

  static boolean isNumber(String cell) {
    return !Double.isNaN(parse(cell, Mark.POINT));
  }

  /** The value, or NaN for what is not a finite number. {@code mark} settles only 1,234. */
  static double parse(String cell, Mark mark) {
    String text = ascii(cell);
    if (isPlain(text)) {
      boolean comma = text.indexOf(',') >= 0;
      boolean groups = comma == (mark == Mark.POINT) && hasTwoReadings(text);
      double value =
          Double.parseDouble(groups ? text.replaceAll("[.,]", "") : text.replace(',', '.'));
      return Double.isFinite(value) ? value : Double.NaN;
    }
    var grouped = GROUPED.matcher(text);
    return grouped.matches()
        ? Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'))
        : Double.NaN;
  }

  /**
   * The commonest cell of a long curve, straight from its bytes and good to about 15 digits: a
   * minus, digits with this decimal mark, an exponent. Anything else gives NaN, for {@link #parse}.
   */
  static double quick(byte[] bytes, int start, int end, char mark) {
    boolean negative = start < end && bytes[start] == '-';
    int at = negative ? start + 1 : start;
    double digits = 0;
    double scale = 0;
    int count = 0;
    for (; at < end && bytes[at] != 'e' && bytes[at] != 'E'; at++) {
      if (bytes[at] >= '0' && bytes[at] <= '9') {
        digits = 10 * digits + (bytes[at] - '0');
        scale *= 10;
        count++;
      } else if (bytes[at] == mark && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    double size =
        count == 0 || count > QUICK_DIGITS ? Double.NaN : scale == 0 ? digits : digits / scale;
    return (negative ? -size : size) * (at == end ? 1 : powerOfTen(bytes, at + 1, end));
  }

  /** For an exponent of a sign and two digits, as C and Python write it; or else NaN. */
  private static double powerOfTen(byte[] bytes, int start, int end) {
    if (end - start != 3 || (bytes[start] != '-' && bytes[start] != '+')) {
      return Double.NaN;
    }
    int tens = Character.digit(bytes[start + 1] & 0xFF, 10);
    int ones = Character.digit(bytes[start + 2] & 0xFF, 10);
    return tens < 0 || ones < 0
        ? Double.NaN
        : Math.pow(10, (bytes[start] == '-' ? -1 : 1) * (10 * tens + ones));
  }

  static Mark markOf(String cell) {
    String text = ascii(cell);
    if (hasTwoReadings(text)) {
      return Mark.EITHER;
    }
    if (isPlain(text)) {
      return markIn(text);
    }
    var grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return Mark.NONE;
    }
    return switch (grouped.group(1)) {
      case "," -> Mark.POINT;
      case "." -> Mark.COMMA;
      default -> markIn(text);
    };
  }

  /** One to three digits that do not start with zero, a mark, and three digits. */
  static boolean hasTwoReadings(String cell) {
    int mark = cell.length() - 4;
    if (mark < 1 || mark > 4) {
      return false;
    }
    String text = ascii(cell);
    int start = afterSign(text, 0);
    return afterDigits(text, start) == mark
        && mark > start
        && mark - start <= 3
        && afterDigits(text, mark + 1) == mark + 4
        && isMark(text.charAt(mark))
        && text.charAt(start) != '0';
  }

  private static Mark markIn(String text) {
    if (text.indexOf(',') >= 0) {
      return Mark.COMMA;
    }
    return text.indexOf('.') >= 0 ? Mark.POINT : Mark.NONE;
  }

  /** Sign, digits, at most one mark, exponent. A scan, as it runs on every cell of a long curve. */
  private static boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int at = afterDigits(text, start);
    int digits = at - start;
    if (at < text.length() && isMark(text.charAt(at))) {
      start = at + 1;
      at = afterDigits(text, start);
      digits += at - start;
    }
    if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
      start = afterSign(text, at + 1);
      at = afterDigits(text, start);
      digits = Math.min(digits, at - start);
    }
    return digits > 0 && at == text.length();
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static boolean isMark(char c) {
    return c == '.' || c == ',';
  }

  /**
   * Full-width digits and typographic signs as ASCII. A no-break space groups thousands; a plain
   * one does not, as it also separates the values of a list such as "200 550".
   */
  private static String ascii(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > '~') {
        String kept = cell.replaceAll("[\u00A0\u202F\u2009\u2019]", "'").replace('\u2212', '-');
        return kept.matches(".*\\p{No}.*") // 10² is not 102
            ? cell
            : Normalizer.normalize(kept, Normalizer.Form.NFKC);
      }
    }
    return cell;
  }
}
