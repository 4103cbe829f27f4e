package org.sfrc.materials.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sfrc.materials.Mixes.FIBERS;
import static org.sfrc.materials.Mixes.read;
import static org.sfrc.materials.Mixes.uniaxial;
import static org.sfrc.materials.Mixes.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfrc.api.Definition;
import org.sfrc.api.Point;
import org.sfrc.api.Section;
import org.sfrc.api.Section.Fiber;
import org.sfrc.api.Section.Layout;

/** The concrete of a host's section learns of the bars in it. */
class SectionTest {
  private static final double BAR = Math.PI * 100; // Of 20 mm.

  private final List<String> warnings = new ArrayList<>();

  /** 300 by 500 mm, in rows of 10 mm from the bottom up, with three bars 50 mm above it. */
  private static Section beam(int columns, double barArea, double yield) {
    List<Fiber> fibers = new ArrayList<>();
    for (int i = 0; i < 50 * columns; i++) {
      int row = i / columns;
      double z = 300 * (i % columns + 0.5) / columns - 150;
      fibers.add(new Fiber(5 + 10 * row, z, 3000.0 / columns, 27_000, 2));
    }
    for (int z = -100; z <= 100; z += 100) {
      fibers.add(new Fiber(50, columns > 1 ? z : 0, barArea, 200_000, yield));
    }
    return new Section(Layout.DISCRETE, fibers);
  }

  /** The effective depth is a + 5 db = 150 mm, so the ratio is 3 x 314.16 / 45 000 = 0.0209. */
  @ParameterizedTest
  @ValueSource(strings = {FIBERS, "-fc 30", "-fc 40 -fR 3 4", FIBERS + " -spacing moffatt"})
  void theEffectiveAreaIsAsWithNearBar(String line) {
    List<Definition> placed = uniaxial(line).inSection(beam(1, BAR, 500), warnings::add);
    assertThat(placed.subList(0, 15)).containsOnly(placed.get(0));
    Point found = placed.get(0).newPoint(2000);
    Point typed = uniaxial(line + " -nearBar 0.0209 20 500").newPoint(50);
    for (double strain = 1e-5; strain < 0.5; strain *= 1.05) {
      walk(found, 1, strain);
      walk(typed, 1, strain);
      assertThat(found.stress()[0]).isCloseTo(typed.stress()[0], within(0.005)).isNotNegative();
      assertThat(read(found, "crackWidth")).isCloseTo(read(typed, "crackWidth"), within(1e-9));
    }
    assertThat(warnings).isEmpty();
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void furtherOffThereIsNoStiffeningAndTheSpacingGrowsWithTheDistance() {
    List<Definition> placed = uniaxial(FIBERS).inSection(beam(1, BAR, 500), warnings::add);
    double near = read(placed.get(0).newPoint(0), "crackSpacing");
    for (int row = 15; row < 50; row++) {
      Point point = placed.get(row).newPoint(3000);
      walk(point, 1, 0.001);
      double expected = near + 1.25 * (5 + 10 * row - 150);
      assertThat(read(point, "crackSpacing")).isCloseTo(expected, within(0.05 * expected));
      assertThat(read(point, "tensionStiffening")).isZero();
    }
  }

  /** Bars of 10 mm at 200 reach only 50 mm, but as a row they control all between them. */
  @ParameterizedTest
  @CsvSource({"20, 1", "20, 2", "7, 5", "3, 25", "50, 40"})
  void aSlabHasOneRatioAndOneEffectiveAreaHoweverItIsDivided(int rows, int columns) {
    List<Fiber> fibers = new ArrayList<>();
    for (int i = 0; i < rows * columns; i++) {
      int row = i / columns;
      double z = 1000 * (i % columns + 0.5) / columns;
      fibers.add(new Fiber(200 * (row + 0.5) / rows, z, 200e3 / rows / columns, 27_000, 2));
    }
    for (int z = 100; z < 1000; z += 200) {
      fibers.add(new Fiber(30, z, BAR / 4, 200_000, 500));
    }
    List<Definition> placed =
        uniaxial("-fc 40").inSection(new Section(Layout.DISCRETE, fibers), warnings::add);
    Point typed = uniaxial("-fc 40 -nearBar 0.00491 10 500").newPoint(0);
    walk(typed, 1, 1e-3);
    double stiffened = 0;
    for (int i = 0; i < rows * columns; i++) {
      Point point = placed.get(i).newPoint(0);
      walk(point, 1, 1e-3);
      stiffened += fibers.get(i).area() * read(point, "tensionStiffening");
    }
    assertThat(read(placed.get(0).newPoint(0), "crackSpacing"))
        .isEqualTo(read(typed, "crackSpacing"));
    assertThat(stiffened / read(typed, "tensionStiffening")).isCloseTo(80e3, within(1e3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-lch 80", "-nearBar 0.01 12 500", "-bar 0.01 12 500"})
  void whatTheUserSaysWins(String option) {
    Definition material = uniaxial(FIBERS + " " + option);
    assertThat(material.inSection(beam(1, BAR, 500), warnings::add)).containsOnly(material);
    material.inSection(new Section(Layout.UNKNOWN, List.of()), warnings::add);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"20000, 500, not recognise", "314, 60, -units", "3000, 500, 32 mm"})
  void whatIsNoBarIsSaidOnce(double area, double yield, String text) {
    Definition material = uniaxial(FIBERS);
    material.inSection(beam(1, area, yield), warnings::add);
    material.inSection(beam(1, area * 1.01, yield), warnings::add);
    assertThat(warnings).singleElement().asString().contains(text, "-nearBar");
  }

  @Test
  void aSectionWithNoBarsKeepsItsLawUntilAHostShowsItsStations() {
    Definition material = uniaxial(FIBERS);
    Section plain = new Section(Layout.DISCRETE, beam(1, BAR, 500).fibers().subList(0, 50));
    Point alone = material.newPoint(80);
    alone.trial(0.01);
    for (Definition placed : material.inSection(plain, warnings::add)) {
      Point point = placed.newPoint(80);
      point.trial(0.01);
      assertThat(point.stress()).isEqualTo(alone.stress());
      assertThat(placed.actsBetweenSteps()).isTrue();
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void noCycleOfAnyFiberCreatesEnergy() {
    SplittableRandom random = new SplittableRandom(5);
    for (Definition fiber : uniaxial(FIBERS).inSection(beam(1, BAR, 500), warnings::add)) {
      Point point = fiber.newPoint(200);
      double scale = Math.pow(10, random.nextDouble(-4, -1.5));
      double work = 0;
      for (int leg = 0; leg < 5; leg++) {
        work += walk(point, 200, leg < 4 ? scale * random.nextGaussian() : 0);
      }
      assertThat(work).isGreaterThan(-1e-12);
      assertThat(read(point, "energy")).isCloseTo(work, within(1e-9));
    }
  }
}
