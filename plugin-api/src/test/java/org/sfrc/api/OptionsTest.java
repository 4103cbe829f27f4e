package org.sfrc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static final Option YIELD =
      Option.of(
              "-fy",
              "yield stress",
              Field.of("fy", Quantity.STRESS, 1, 2000).testedOver(200, 600).eitherSign())
          .counted(Option.Count.REQUIRED);
  private static final Option GAP =
      Option.of("-gap", "gap", Field.of("gap", Quantity.LENGTH, Range.POSITIVE)).choosing("auto");
  private static final Option CURVE =
      Option.of(
              "-curve",
              "points",
              Field.of("x", Quantity.NUMBER, Range.ANY),
              Field.of("y", Quantity.NUMBER, Range.ANY))
          .counted(Option.Count.ROWS);
  private static final Option LAYER =
      Option.of("-layer", "a layer", Field.of("angle", Quantity.NUMBER, -90, 90))
          .counted(Option.Count.REPEATABLE);
  private static final Option FAST = Option.of("-fast", "a flag");

  @Test
  void everyFormOfOptionIsRead() {
    Options options = parse("-layer -30 -fy -4e2 -fast -gap AUTO -curve 1 -.5 2 3 -layer +45");
    assertThat(options.number(YIELD)).isEqualTo(400);
    assertThat(options.has(FAST)).isTrue();
    assertThat(options.choice(GAP, "")).isEqualTo("auto");
    assertThat(options.number(GAP, 7)).isEqualTo(7);
    assertThat(options.rows(CURVE)).containsExactly(new double[] {1, -0.5}, new double[] {2, 3});
    assertThat(options.rows(LAYER)).containsExactly(new double[] {-30}, new double[] {45});
    assertThat(options.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "N-m, 4e8, 0.0254",
    "kN-m, 4e5, 0.0254",
    "kN-mm, 0.4, 25.4",
    "kip-in, 58.01509509, 1",
    "lb-in, 58015.09509, 1",
    "MN-m, 400, 0.0254",
    "kgf-cm, 4078.864852, 2.54",
    "tf-m, 40788.64852, 0.0254",
    "kN-cm, 40, 2.54",
    "KIP-FT, 8354.173693, 0.08333333333333333"
  })
  void unitsApplyWhereverTheyAreGiven(String units, String stress, String inch) {
    Options options = parse("-fy " + stress + " -gap " + inch + " -units " + units);
    assertThat(options.number(YIELD)).isCloseTo(400, within(1e-7));
    assertThat(options.number(GAP)).isCloseTo(25.4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -fast                 | -fy is missing
      -fy                   | a value is missing. Type -fy fy
      -fy -fast             | a value is missing
      400                   | follows no option
      -Fy 400               | Did you mean -fy?
      -fy NaN               | not a finite number
      -fy -inf              | not a finite number
      -fy 1e999             | not a finite number
      -fy 400d              | not a finite number
      -fy 400,5             | decimal point
      -fy 4e8               | -units N-mm
      -fy 400 -fy 500       | given twice
      -fy 400 500           | Type -fy fy
      -fy 400 -fast 1       | Type -fast.
      -fy 400 -gap 0        | above zero
      -fy 400 -gap wide     | -gap auto
      -fy 400 -curve 1 2 3  | Type -curve x y ...
      -fy 400 -units SI     | kip-in
      """)
  void badWordsAreRefusedWithWhatToType(String line, String message) {
    assertThatThrownBy(() -> parse(line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyForceGoesWithEveryLength() {
    for (String force : List.of("N", "kN", "MN", "kgf", "tf", "lb", "kip")) {
      for (String length : List.of("mm", "cm", "m", "in", "ft")) {
        String word = force + "-" + length;
        Units units = Options.parse(List.of(), List.of("-units", word)).units();
        assertThat(units.word()).isEqualTo(word);
        assertThat(Options.UNITS.meaning()).contains(force, length);
      }
    }
    assertThat(Units.KGF_CM.show(0.0980665, Quantity.STRESS)).isEqualTo("1 kgf/cm2");
  }

  @Test
  void anOptionMayEndEarlyOnlyWhereItSaysSo() {
    Field any = Field.of("x", Quantity.NUMBER, Range.ANY);
    List<Option> known = List.of(Option.of("-a", "", any, any, any, any).orFirst(1, 3));
    assertThat(Options.parse(known, List.of("-a", "1", "2", "3")).rows(known.get(0)))
        .containsExactly(new double[] {1, 2, 3});
    assertThatThrownBy(() -> Options.parse(known, List.of("-a", "1", "2")))
        .hasMessageContaining("Type -a x [x x [x]].");
  }

  @Test
  void aValueOutsideTheTestedRangeWarnsInTheUsersUnits() {
    assertThat(parse("-fy 0.1 -units kN-mm").warnings())
        .containsExactly("-fy 0.1: fy is outside the tested range, from 0.2 GPa to 0.6 GPa.");
  }

  @Test
  void tooManyWordsAreRefusedAtOnce() {
    assertThatThrownBy(() -> Options.parse(List.of(CURVE), Collections.nCopies(100_001, "1")))
        .hasMessageContaining("limit");
  }

  private static Options parse(String line) {
    return Options.parse(List.of(YIELD, GAP, CURVE, LAYER, FAST), List.of(line.split(" ", -1)));
  }
}
