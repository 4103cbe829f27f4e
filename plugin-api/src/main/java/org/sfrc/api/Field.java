package org.sfrc.api;

/** One number that follows an option. Bounds are in N and mm. Immutable. */
public final class Field {
  private final String name;
  private final Quantity quantity;
  private final Range possible;
  private final Range tested;
  private final String hint;
  private final boolean ignoresSign;

  private Field(
      String name, Quantity quantity, Range possible, Range tested, String hint, boolean unsigned) {
    this.name = name;
    this.quantity = quantity;
    this.possible = possible;
    this.tested = tested;
    this.hint = hint;
    this.ignoresSign = unsigned;
  }

  /** Returns a field that refuses a value outside {@code possible}. */
  public static Field of(String name, Quantity quantity, Range possible) {
    return new Field(name, quantity, possible, possible, "", false);
  }

  /** Returns a field that refuses a value outside {@code low} to {@code high}. */
  public static Field of(String name, Quantity quantity, double low, double high) {
    return of(name, quantity, new Range(low, high));
  }

  /** Returns a copy that warns of a value outside {@code low} to {@code high}. */
  public Field testedOver(double low, double high) {
    return new Field(name, quantity, possible, new Range(low, high), hint, ignoresSign);
  }

  /** Returns a copy whose refusals end with this advice. */
  public Field withHint(String advice) {
    return new Field(name, quantity, possible, tested, advice, ignoresSign);
  }

  /** Returns a copy that takes either sign and keeps the magnitude. */
  public Field eitherSign() {
    return new Field(name, quantity, possible, tested, hint, true);
  }

  /** Returns the name shown in usage text. */
  public String name() {
    return name;
  }

  /** Returns the physical dimension. */
  public Quantity quantity() {
    return quantity;
  }

  /** Returns the values that are accepted. */
  public Range possible() {
    return possible;
  }

  /** Returns the values that are accepted with no warning. */
  public Range tested() {
    return tested;
  }

  String hint() {
    return hint;
  }

  boolean ignoresSign() {
    return ignoresSign;
  }
}
