package org.sfrc.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns words into {@link Options}, or into a message that says what to type instead. */
final class OptionParser {
  private static final int MAX_WORDS = 100_000;
  private static final int MAX_WORD_LENGTH = 200;

  private static final String UNITS_USAGE = "-units N-mm or another pair: " + Options.UNIT_PAIRS;

  /** An option and the words between it and the next option. */
  private record Phrase(Option option, List<String> values) {
    String typed() {
      String shown = String.join(" ", values.subList(0, Math.min(values.size(), 8)));
      return (option.name() + " " + shown + (values.size() > 8 ? " ..." : "")).strip();
    }
  }

  private OptionParser() {}

  static Options parse(List<Option> declared, List<String> words) {
    List<Option> known = new ArrayList<>(declared);
    known.add(Options.UNITS);
    List<Phrase> phrases = split(known, words);
    Options options = new Options(units(phrases));
    for (Phrase phrase : phrases) {
      read(phrase, options);
    }
    for (Option option : known) {
      if (option.count() == Option.Count.REQUIRED && !options.has(option)) {
        throw Options.missing(option);
      }
    }
    return options;
  }

  private static List<Phrase> split(List<Option> known, List<String> words) {
    if (words.size() > MAX_WORDS) {
      throw new InputException(words.size() + " words were given: the limit is " + MAX_WORDS + ".");
    }
    List<Phrase> phrases = new ArrayList<>();
    List<String> unnamed = new ArrayList<>();
    for (String word : words) {
      if (word.length() > MAX_WORD_LENGTH) {
        throw new InputException(
            "'" + word.substring(0, 20) + "...' is over " + MAX_WORD_LENGTH + " characters long.");
      }
      if (isOptionName(word)) {
        phrases.add(new Phrase(find(known, word), new ArrayList<>()));
      } else if (phrases.isEmpty()) {
        unnamed.add(word);
      } else {
        phrases.get(phrases.size() - 1).values().add(word);
      }
    }
    if (!unnamed.isEmpty()) {
      phrases.add(0, new Phrase(leader(known, unnamed), unnamed));
    }
    return phrases;
  }

  /** Finds the option that the words before the first name belong to. */
  private static Option leader(List<Option> known, List<String> unnamed) {
    StringBuilder forms = new StringBuilder();
    StringBuilder named = new StringBuilder();
    for (Option option : known) {
      if (!option.mayLead() && unnamed.size() > 1 && option.takes(unnamed.size())) {
        named.append(named.isEmpty() ? " So many numbers may follow " : " or ");
        named.append(option.name());
      }
      if (option.mayLead()) {
        if (option.takes(unnamed.size())) {
          return option;
        }
        forms.append(forms.isEmpty() ? " Or begin with the " : ", or the ");
        forms.append(option.fields().size()).append(" numbers of ").append(option.usage());
      }
    }
    throw new InputException(
        ("'" + unnamed.get(0) + "' follows no option. Name each value, as in ")
            + (known.get(0).usage() + ".")
            + (forms.isEmpty() ? "" : forms + ": you gave " + unnamed.size() + ".")
            + (named.isEmpty() ? "" : named + "."));
  }

  private static boolean isOptionName(String word) {
    return word.length() > 1
        && word.charAt(0) == '-'
        && (Character.isLetter(word.charAt(1)) || word.charAt(1) == '-')
        && !word.regionMatches(true, 1, "infinity", 0, Math.max(3, word.length() - 1))
        && !word.equalsIgnoreCase("-nan");
  }

  private static Option find(List<Option> known, String word) {
    List<String> names = new ArrayList<>();
    String guess = "";
    for (Option option : known) {
      if (option.name().equals(word)) {
        return option;
      }
      if (option.name().equalsIgnoreCase(word.replace("--", "-").replace("fibre", "fiber"))) {
        guess = " Did you mean " + option.name() + "?";
      }
      names.add(option.name());
    }
    throw new InputException(
        word + " is not an option." + guess + " The options are " + String.join(" ", names) + ".");
  }

  private static Units units(List<Phrase> phrases) {
    for (Phrase phrase : phrases) {
      if (phrase.option().name().equals(Options.UNITS.name())) {
        String word = chosen(phrase);
        for (Units units : Units.values()) {
          if (units.word().equals(word)) {
            return units;
          }
        }
        throw malformed(phrase, UNITS_USAGE);
      }
    }
    return Units.N_MM;
  }

  private static void read(Phrase phrase, Options options) {
    Option option = phrase.option();
    if (options.has(option) && option.count() != Option.Count.REPEATABLE) {
      throw new InputException(
          phrase.typed() + ": " + option.name() + " is given twice. Keep one.");
    }
    String word = chosen(phrase);
    if (word != null) {
      options.choose(option, word);
      return;
    }
    int width = option.fields().size();
    int given = phrase.values().size();
    boolean fits =
        option.count() == Option.Count.ROWS
            ? given > 0 && width > 0 && given % width == 0
            : option.takes(given) && (width > 0 || option.choices().isEmpty());
    if (!fits) {
      throw malformed(phrase, option.usage());
    }
    double[] numbers = new double[given];
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < given; i++) {
      numbers[i] = number(phrase, option.fields().get(i % width), phrase.values().get(i), options);
    }
    for (int start = 0; start < given; start += width) {
      rows.add(Arrays.copyOfRange(numbers, start, Math.min(given, start + width)));
    }
    options.add(option, rows);
  }

  private static @Nullable String chosen(Phrase phrase) {
    for (String choice : phrase.option().choices()) {
      if (phrase.values().size() == 1 && choice.equalsIgnoreCase(phrase.values().get(0))) {
        return choice;
      }
    }
    return null;
  }

  private static double number(Phrase phrase, Field field, String word, Options options) {
    Units units = options.units();
    Quantity quantity = field.quantity();
    double typed = decimal(word);
    if (!Double.isFinite(typed)) {
      String advice = word.contains(",") ? "with a decimal point" : phrase.option().usage();
      throw new InputException(
          phrase.typed() + ": '" + word + "' is not a finite number. Type " + advice + ".");
    }
    double value = units.toBase(field.ignoresSign() ? Math.abs(typed) : typed, quantity);
    if (!field.possible().contains(value)) {
      String bounds = field.possible().show(units, quantity);
      throw new InputException(
          (subject(phrase, field) + " must be " + bounds + ", not " + word + ". " + field.hint())
                  .strip()
              + (quantity != Quantity.NUMBER && value > 0 ? unitAdvice(units) : ""));
    }
    if (!field.tested().contains(value)) {
      String bounds = field.tested().show(units, quantity);
      options.warn(subject(phrase, field) + " is outside the tested range, " + bounds + ".");
    }
    return value;
  }

  private static String subject(Phrase phrase, Field field) {
    return phrase.typed() + ": " + field.name();
  }

  /** Reads a plain decimal, else gives NaN. Java alone would also take "5d" and "0x1p3". */
  private static double decimal(String word) {
    for (int i = 0; i < word.length(); i++) {
      if ("0123456789+-.eE".indexOf(word.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static String unitAdvice(Units units) {
    return " It was read in " + units.word() + ": for others type " + UNITS_USAGE + ".";
  }

  private static InputException malformed(Phrase phrase, String usage) {
    String fault = phrase.values().isEmpty() ? "a value is missing" : "this does not fit";
    return new InputException(phrase.typed() + ": " + fault + ". Type " + usage + ".");
  }
}
