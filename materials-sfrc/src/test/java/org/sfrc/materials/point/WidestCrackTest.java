package org.sfrc.materials.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sfrc.materials.Mixes.FIBERS;
import static org.sfrc.materials.Mixes.plane;
import static org.sfrc.materials.Mixes.read;
import static org.sfrc.materials.Mixes.solid;
import static org.sfrc.materials.Mixes.uniaxial;
import static org.sfrc.materials.Mixes.walk;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sfrc.api.Definition;
import org.sfrc.api.Point;

/** The widest crack while cracks still form. */
class WidestCrackTest {
  private static final String TIE = " -ft 3 -Ec 30000 -nu 0 -spacing 100 -bar 0.01 16 500 0";
  private static final double GAIN = 1 + 0.01 * 200_000 / 30_000;

  /** Twice the slip at which Lee's bond law anchors this stress of a 16 mm bar, for fc 50. */
  private static double lone(double barStress) {
    double bond = 2.57 * Math.sqrt(50) / Math.pow(1.5, 0.3);
    return 2 * Math.pow(1.3 * 16 * barStress * barStress / (8 * GAIN * 200_000 * bond), 1 / 1.3);
  }

  private static Point pulled(Definition material, double length, double strain) {
    Point point = material.newPoint(length);
    double[] to = new double[point.strain().length];
    to[0] = strain;
    walk(point, 1, to);
    return point;
  }

  @Test
  void aFirstCrackOpensUntilItsBarsCarryTheCrackingLoad() {
    String line = "-fc 50" + TIE;
    Definition tie = uniaxial("-fc 50 -ft 3 -Ec 30000 -spacing 100 -bar 0.01 16 500");
    for (Definition material : List.of(tie, plane(line), solid(line))) {
      assertThat(read(pulled(material, 2000, 8e-4), "maxCrackWidth"))
          .isCloseTo(lone(3 * GAIN / 0.01), withinPercentage(1e-6));
    }
  }

  @Test
  void fibersTakeTheirShareAtThatWidth() {
    String weak = "-fc 50 -table 0.01 0.3 5 0.3 6 0";
    double first = read(pulled(plane(weak + TIE), 2000, 8e-4), "maxCrackWidth");
    assertThat(first).isCloseTo(lone((3 * GAIN - 0.3) / 0.01), withinPercentage(1e-6));
  }

  @Test
  void aSlantedBarSlipsLessAndCarriesLess() {
    String line = "-fc 50 -ft 3 -Ec 30000 -nu 0 -spacing 100 -bar 0.04 16 500 60";
    double gain = 1 + 0.04 / 16 * 200_000 / 30_000;
    double along = lone(3 * gain / (0.04 / 4)) * Math.pow(GAIN / gain, 1 / 1.3);
    assertThat(read(pulled(plane(line), 4000, 3e-3), "maxCrackWidth"))
        .isCloseTo(along / 0.5, withinPercentage(1e-6));
  }

  /** Under a power law of bond the bar slips over 2 s / ((1 - 0.3) strain), either way. */
  @Test
  void itGathersTheOpeningOfItsTransferLengthInAnyElement() {
    double stress = 3 * GAIN / 0.01;
    double transfer = lone(stress) / (0.7 * stress / 200_000);
    for (double length : new double[] {1, 100, 3000}) {
      Point early = pulled(plane("-fc 50" + TIE), length, 1.5e-4);
      double opening = read(early, "crackWidth") / read(early, "crackSpacing");
      assertThat(read(early, "maxCrackWidth"))
          .isCloseTo(opening * 2 * transfer, withinPercentage(1e-6));
    }
  }

  @Test
  void onceAllHaveFormedItIsDelucesMultipleOfTheMean() {
    Point point = pulled(plane(FIBERS + TIE), 2000, 2e-3);
    assertThat(read(point, "maxCrackWidth") / read(point, "crackWidth"))
        .isCloseTo(1.7 + 3.4 * 0.01 * 50 / 0.62, withinPercentage(1e-6));
  }

  @Test
  void itClosesWithTheOthers() {
    Point point = pulled(plane("-fc 50" + TIE), 2000, 4e-4);
    double ratio = read(point, "maxCrackWidth") / read(point, "crackWidth");
    walk(point, 1, 2e-4, 0, 0);
    assertThat(read(point, "maxCrackWidth"))
        .isCloseTo(ratio * read(point, "crackWidth"), withinPercentage(1e-6));
  }
}
