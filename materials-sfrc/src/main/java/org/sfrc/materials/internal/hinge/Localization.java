package org.sfrc.materials.internal.hinge;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.sfrc.api.Stations;
import org.sfrc.api.Stations.Part;
import org.sfrc.api.Stations.Station;
import org.sfrc.api.Step;

/** What concrete with no bars does between steps. It sorts the stations for the rules. */
public final class Localization {
  public static final Stations.Rule RULE = Localization::bind;

  private static final String MIXED =
      "SFRC shares a section that has no bars with another material. Each crack is then as wide as"
          + " its element's length makes it, so the strength follows the mesh. Make all of the"
          + " section SFRC, or give -lch half its depth.";

  private Localization() {}

  private static Runnable bind(Stations stations) {
    IdentityHashMap<List<Part>, Layout> known = new IdentityHashMap<>();
    Step step = new Step();
    List<Segment> segments = new ArrayList<>();
    List<EvenCracking.Face> planes = new ArrayList<>();
    List<Station> all = stations.all();
    for (int number = 0; number < all.size(); number++) {
      Station station = all.get(number);
      List<Layout> layouts = new ArrayList<>();
      for (List<Part> parts : station.sections()) {
        layouts.add(known.computeIfAbsent(parts, Layout::new));
      }
      if (!layouts.stream().allMatch(layout -> layout.isAlone)) {
        continue;
      }
      Layout first = layouts.get(0);
      Readings readings = new Readings(stations, number, layouts);
      if (layouts.stream().anyMatch(layout -> layout.isMixed)) {
        readings.warn(MIXED);
      } else if (layouts.stream().allMatch(layout -> layout.bends)) {
        segments.add(new Segment(station, layouts, readings, step));
      } else if (station.corners().size() > 2 && first.isUnsaid) {
        planes.add(new EvenCracking.Face(new Outline(station), readings, first.crackingStrain));
      }
    }
    Hinges hinges = new Hinges(segments);
    EvenCracking even = new EvenCracking(planes);
    return () -> {
      hinges.review();
      even.review();
    };
  }
}
