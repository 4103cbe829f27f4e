package org.sfrc.bridge;

import java.util.List;
import org.sfrc.api.Definition;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Materials;
import org.sfrc.api.Point;
import org.sfrc.api.Section;

/** Run by the build, to learn which classes of the JDK a host's start and first model will load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] unused) {
    long neverCalled = 1;
    Bridge.connect(neverCalled, 0);
    Upcall.address();
    List<String> words = List.of("-fc", "40", "-Vf", "0.005", "-lf", "60", "-df", "0.9");
    Definition concrete = Materials.load("").define("SFRC", Kinematics.UNIAXIAL, words);
    List<Section.Fiber> fibers =
        List.of(
            new Section.Fiber(-200, 0, 3e4, 3e4, 2),
            new Section.Fiber(-160, 0, 3e4, 3e4, 2),
            new Section.Fiber(200, 0, 3e4, 3e4, 2),
            new Section.Fiber(-180, 0, 300, 2e5, 500));
    for (Definition placed :
        concrete.inSection(new Section(Section.Layout.DISCRETE, fibers), warning -> {})) {
      Point point = placed.newPoint(0);
      point.trial(1e-3);
      point.trial(-1e-2);
    }
  }
}
