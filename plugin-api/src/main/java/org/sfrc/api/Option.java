package org.sfrc.api;

import java.util.ArrayList;
import java.util.List;

/** One option of a material, such as {@code -fy 500}. Immutable. */
public final class Option {
  /** How often an option and its fields may appear. */
  public enum Count {
    /** At most once. */
    OPTIONAL,
    /** Exactly once. */
    REQUIRED,
    /** Any number of times, each with its own fields. */
    REPEATABLE,
    /** At most once, followed by one or more rows of its fields. */
    ROWS
  }

  /**
   * How it is typed.
   *
   * @param mayLead whether its name may be left out
   * @param shorter the counts of numbers, short of all its fields, that it also takes
   * @param placeholder what stands for its choices in the usage, or the empty string
   */
  private record Form(boolean mayLead, List<Integer> shorter, String placeholder) {
    static final Form PLAIN = new Form(false, List.of(), "");
  }

  private final String name;
  private final String meaning;
  private final List<Field> fields;
  private final List<String> choices;
  private final Count count;
  private final String defaultText;
  private final Form form;

  private Option(
      String name,
      String meaning,
      List<Field> fields,
      List<String> choices,
      Count count,
      String defaultText,
      Form form) {
    if (name.length() < 2 || name.charAt(0) != '-' || !Character.isLetter(name.charAt(1))) {
      throw new IllegalArgumentException("an option's name is a dash and a letter, not " + name);
    }
    this.name = name;
    this.meaning = meaning;
    this.fields = fields;
    this.choices = choices;
    this.count = count;
    this.defaultText = defaultText;
    this.form = form;
  }

  /** Returns an option followed by these numbers. With no fields it is a flag. */
  public static Option of(String name, String meaning, Field... fields) {
    return new Option(name, meaning, List.of(fields), List.of(), Count.OPTIONAL, "", Form.PLAIN);
  }

  /** Returns a copy that takes one of these words, in place of its numbers if it has any. */
  public Option choosing(String... words) {
    return new Option(name, meaning, fields, List.of(words), count, defaultText, form);
  }

  /** Returns a copy that may appear as often as {@code times} says. */
  public Option counted(Count times) {
    return new Option(name, meaning, fields, choices, times, defaultText, form);
  }

  /** Returns a copy whose help shows this default. The material applies the default itself. */
  public Option byDefault(String text) {
    return new Option(name, meaning, fields, choices, count, text, form);
  }

  /**
   * Returns a copy whose name may be left out if its numbers come before every option. Of several
   * such options, the count of the numbers picks one. Since API 2.
   */
  public Option leading() {
    return in(new Form(true, form.shorter, form.placeholder));
  }

  /**
   * Returns a copy that also takes only so many of its first numbers, as a host's command may. Its
   * row in {@link Options#rows} is then that short. Not for {@link Count#ROWS}. Since API 3.
   */
  public Option orFirst(int... counts) {
    List<Integer> shorter = new ArrayList<>();
    for (int first : counts) {
      if (first < 1 || first >= fields.size()) {
        throw new IllegalArgumentException(name + " cannot end after " + first + " numbers");
      }
      shorter.add(first);
    }
    return in(new Form(form.mayLead, List.copyOf(shorter), form.placeholder));
  }

  /** Returns a copy whose choices are too many to list in its usage. */
  Option shownAs(String placeholder) {
    return in(new Form(form.mayLead, form.shorter, placeholder));
  }

  private Option in(Form other) {
    return new Option(name, meaning, fields, choices, count, defaultText, other);
  }

  /** Returns whether so many numbers make one row. */
  boolean takes(int numbers) {
    return numbers == fields.size() || form.shorter.contains(numbers);
  }

  boolean mayLead() {
    return form.mayLead;
  }

  /** Returns what the user types, with its dash. */
  public String name() {
    return name;
  }

  /** Returns one line of help. */
  public String meaning() {
    return meaning;
  }

  /** Returns the numbers that follow the name. */
  public List<Field> fields() {
    return fields;
  }

  /** Returns the words that may follow the name. */
  public List<String> choices() {
    return choices;
  }

  /** Returns how often it may appear. */
  public Count count() {
    return count;
  }

  /** Returns the default in words, or the empty string. */
  public String defaultText() {
    return defaultText;
  }

  /** Returns how it is typed, such as {@code -bar ratio db fy}. */
  public String usage() {
    List<String> forms =
        new ArrayList<>(form.placeholder.isEmpty() ? choices : List.of(form.placeholder));
    List<String> names = new ArrayList<>();
    for (Field field : fields) {
      names.add((form.shorter.contains(names.size()) ? "[" : "") + field.name());
    }
    if (!names.isEmpty()) {
      String end = count == Count.ROWS ? " ..." : "]".repeat(form.shorter.size());
      forms.add(String.join(" ", names) + end);
    }
    return (name + " " + String.join("|", forms)).strip();
  }
}
