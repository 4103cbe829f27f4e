package org.sfrc.verification.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Every published comparison. */
public final class Comparisons {
  private static final List<Supplier<List<Comparison>>> GROUPS =
      List.of(
          SpacingChecks::run,
          BridgingChecks::run,
          TieChecks::run,
          LawChecks::run,
          PanelChecks::run,
          BeamChecks::run,
          WidthChecks::run,
          PrismChecks::run,
          CalibrationChecks::run,
          EstimateChecks::run);

  private Comparisons() {}

  /** Runs them all, and tells {@code progress} which group of how many is next. */
  public static List<Comparison> run(BiConsumer<Integer, Integer> progress) {
    List<Comparison> all = new ArrayList<>();
    for (int i = 0; i < GROUPS.size(); i++) {
      progress.accept(i + 1, GROUPS.size());
      all.addAll(GROUPS.get(i).get());
    }
    all.sort(Comparator.comparing(Comparison::kind));
    return all;
  }
}
