package org.sfrc.verification.checks;

import java.util.List;
import org.sfrc.verification.output.Plot;

/**
 * Checks that belong together.
 *
 * @param source where the references come from
 * @param remark what a reviewer should know: the method, what is assumed, and any known gap
 */
public record Comparison(
    Kind kind, String title, String source, String remark, List<Check> checks, List<Plot> plots) {

  /** The question that a comparison answers. */
  public enum Kind {
    COMPUTATION("computation", "Do we compute what the papers computed?"),
    EXPERIMENT("experiment", "Does that match the experiments?"),
    OWN("own", "Your own cases");

    public final String word;
    final String question;

    Kind(String word, String question) {
      this.word = word;
      this.question = question;
    }
  }

  /** How many checks came out this way. */
  public long count(Check.Status status) {
    return checks.stream().filter(check -> check.status() == status).count();
  }
}
