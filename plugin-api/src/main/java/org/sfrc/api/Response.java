package org.sfrc.api;

/**
 * Something that a recorder can ask of a point.
 *
 * @param name what the user types
 * @param quantity its dimension
 * @param meaning one line of help
 */
public record Response(String name, Quantity quantity, String meaning) {}
