package org.sfrc.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** One run of the command. */
record Sfrc(int code, String out, String err) {
  /** Strings are cut into words at spaces; a path stays whole. */
  static Sfrc run(Object... parts) {
    List<String> words =
        Arrays.stream(parts)
            .flatMap(
                p ->
                    p instanceof String text
                        ? Stream.of(text.split(" +"))
                        : Stream.of(p.toString()))
            .filter(word -> !word.isEmpty())
            .toList();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    assertThat(out.toString()).doesNotContain("NaN,", ",NaN", "Infinity");
    return new Sfrc(code, out.toString(), err.toString());
  }

  /** A run that must succeed. */
  static Sfrc ok(Object... parts) {
    Sfrc run = run(parts);
    assertThat(run.code).as(run.err).isZero();
    return run;
  }

  List<String> texts(String column) {
    try (CSVParser rows = CSVParser.parse(out, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return rows.stream().map(row -> row.get(column)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double[] numbers(String column) {
    return texts(column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  double last(String column) {
    double[] all = numbers(column);
    return all[all.length - 1];
  }

  double max(String column) {
    return Arrays.stream(numbers(column)).max().orElseThrow();
  }
}
