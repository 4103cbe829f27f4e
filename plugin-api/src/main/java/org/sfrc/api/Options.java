package org.sfrc.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the user typed, checked against its bounds and converted to N and mm. */
public final class Options {
  /** The words of {@link #UNITS}, in short. */
  static final String UNIT_PAIRS =
      "N, kN, MN, kgf, tf, lb or kip with mm, cm, m, in or ft, as in kip-in";

  /** The option that every material takes without declaring it. */
  public static final Option UNITS =
      Option.of("-units", "units of every input and output: " + Options.UNIT_PAIRS)
          .choosing(unitWords())
          .shownAs("FORCE-LENGTH")
          .byDefault(Units.N_MM.word());

  private final Units units;
  private final Map<String, List<double[]>> numbers = new HashMap<>();
  private final Map<String, String> choices = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  Options(Units units) {
    this.units = units;
  }

  /**
   * Reads words such as {@code -fy 500 -units N-mm}. Every host and command uses this one parser.
   *
   * @throws InputException if a word is unknown, missing, repeated or out of bounds
   */
  public static Options parse(List<Option> known, List<String> words) {
    return OptionParser.parse(known, words);
  }

  /** Returns the units in which the user typed, and expects answers. */
  public Units units() {
    return units;
  }

  /** Returns whether the option was given. */
  public boolean has(Option option) {
    return numbers.containsKey(option.name()) || choices.containsKey(option.name());
  }

  /**
   * Returns the option's first number.
   *
   * @throws InputException if it was not given
   */
  public double number(Option option) {
    List<double[]> rows = rows(option);
    if (rows.isEmpty()) {
      throw missing(option);
    }
    return rows.get(0)[0];
  }

  /** Returns the option's first number, or {@code otherwise}, which is in N and mm. */
  public double number(Option option, double otherwise) {
    return numbers.containsKey(option.name()) ? number(option) : otherwise;
  }

  /** Returns one array of the option's fields for each time that they were given. */
  public List<double[]> rows(Option option) {
    List<double[]> copies = new ArrayList<>();
    for (double[] row : numbers.getOrDefault(option.name(), List.of())) {
      copies.add(row.clone());
    }
    return copies;
  }

  /** Returns the chosen word as the option spells it, or {@code otherwise}. */
  public String choice(Option option, String otherwise) {
    return choices.getOrDefault(option.name(), otherwise);
  }

  /** Records something possible but doubtful, which the user is told once. */
  public void warn(String message) {
    if (!warnings.contains(message)) {
      warnings.add(message);
    }
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  void add(Option option, List<double[]> rows) {
    List<double[]> earlier = numbers.putIfAbsent(option.name(), rows);
    if (earlier != null) {
      earlier.addAll(rows);
    }
  }

  void choose(Option option, String word) {
    choices.put(option.name(), word);
  }

  static InputException missing(Option option) {
    return new InputException(
        option.name() + " is missing (" + option.meaning() + "). Add " + option.usage() + ".");
  }

  private static String[] unitWords() {
    Units[] all = Units.values();
    String[] words = new String[all.length];
    for (int i = 0; i < all.length; i++) {
      words[i] = all[i].word();
    }
    return words;
  }
}
