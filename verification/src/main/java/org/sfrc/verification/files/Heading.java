package org.sfrc.verification.files;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column's name and unit, from "Load (kN)", "Load [kN]", "Load/kN", "load_kN" or two rows. */
record Heading(String name, String unit) {
  private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]\\s*(.*?)\\s*[)\\]]");
  private static final Pattern JOINT = Pattern.compile("(?<=.)( in |[ _/,]+)");
  private static final Set<String> UNITS =
      Set.of(
          "mm",
          "cm",
          "m",
          "\u03bcm",
          "um",
          "in",
          "inch",
          "in/in",
          "pct",
          "n",
          "kn",
          "mn",
          "dan",
          "lb",
          "lbf",
          "kip",
          "kips",
          "kgf",
          "pa",
          "kpa",
          "mpa",
          "gpa",
          "psi",
          "ksi",
          "n/mm2",
          "kg/m3",
          "mm/mm",
          "mm/m",
          "%",
          "\u2030",
          "\u03bc\u03b5",
          "microstrain",
          "s",
          "sec",
          "min",
          "deg",
          "rad",
          "\u00b0",
          "\u00b0c",
          "mv",
          "-");

  static Heading of(String nameCell, String unitCell) {
    String name = plain(nameCell).replaceFirst("^#+\\s*(?=\\S)", "");
    String unit = plain(unitCell).replaceAll("^[(\\[]\\s*|\\s*[)\\]]$", "");
    Heading inline = inline(name);
    String stated = unit.isEmpty() || unit.equals("-") ? inline.unit : unit;
    return new Heading(inline.name, stated.equals("-") ? "" : stated.replace("pct", "%"));
  }

  private static Heading inline(String cell) {
    Matcher bracketed = BRACKETED.matcher(cell);
    if (bracketed.matches()) {
      return new Heading(bracketed.group(1), bracketed.group(2));
    }
    for (Matcher joint = JOINT.matcher(cell); joint.find(); ) {
      if (isUnit(cell.substring(joint.end()))) {
        return new Heading(cell.substring(0, joint.start()), cell.substring(joint.end()));
      }
    }
    return new Heading(cell, "");
  }

  static boolean isUnit(String cell) {
    String text = plain(cell);
    return text.matches("[(\\[].*[)\\]]") || UNITS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether a user who typed {@code wanted} means this column, with or without its unit. */
  boolean answersTo(String wanted) {
    String key = key(wanted);
    return !key.isEmpty() && (key.equals(key(name)) || key.equals(key(name + unit)));
  }

  /** A name without its case, spaces and punctuation: "Crack width" is "-crackWidth". */
  private static String key(String name) {
    return plain(name).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static String plain(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceAll("\\s+", " ").strip();
  }
}
