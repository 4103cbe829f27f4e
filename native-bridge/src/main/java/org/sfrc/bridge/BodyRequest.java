package org.sfrc.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.Body;
import org.sfrc.api.Definition;
import org.sfrc.api.Shape.Corner;

/** Serves {@code sfrc_enter_body}, from the numbers that {@code library/body.cpp} lists. */
final class BodyRequest {
  private final Numbers numbers;
  private final Body body;

  BodyRequest(Numbers numbers) {
    this.numbers = numbers;
    List<Corner> nodes = new ArrayList<>();
    for (int left = numbers.integer(); left > 0; left--) {
      nodes.add(numbers.corner());
    }
    List<Body.Layup> layups = new ArrayList<>();
    for (int left = numbers.integer(); left > 0; left--) {
      layups.add(layup());
    }
    Integer[] boxed = new Integer[nodes.size()]; // Cells share what they can, to spare the heap.
    Arrays.setAll(boxed, node -> node);
    Corner x = new Corner(1, 0, 0);
    Corner y = new Corner(0, 1, 0);
    List<Body.Cell> cells = new ArrayList<>();
    for (int left = numbers.integer(); left > 0; left--) {
      Integer[] corners = new Integer[numbers.integer()];
      for (int i = 0; i < corners.length; i++) {
        corners[i] = boxed[numbers.integer()];
      }
      x = cornerLike(x);
      y = cornerLike(y);
      cells.add(new Body.Cell(List.of(corners), x, y, layups.get(numbers.integer())));
    }
    List<Body.Bar> bars = new ArrayList<>();
    for (int left = numbers.integer(); left > 0; left--) {
      bars.add(
          new Body.Bar(
              numbers.corner(),
              numbers.corner(),
              numbers.next(),
              numbers.next(),
              numbers.next(),
              numbers.integer() != 0));
    }
    body = new Body(nodes, cells, bars);
  }

  /**
   * Returns two numbers for each layer of each cell: a handle, or -1 where its material stays as it
   * is; and whether the new one acts between steps.
   */
  int[] place() {
    List<@Nullable Definition> placed = body.place(Replies::warn);
    IdentityHashMap<Definition, Integer> known = new IdentityHashMap<>();
    int[] handles = new int[2 * placed.size()];
    int at = 0;
    for (Body.Cell cell : body.cells()) {
      for (Body.Layer layer : cell.layup().layers()) {
        Definition one = placed.get(at);
        boolean stays = one == null || one.equals(layer.definition());
        handles[2 * at] = stays ? -1 : known.computeIfAbsent(one, Bridge.DEFINITIONS::add);
        handles[2 * at++ + 1] = one != null && one.actsBetweenSteps() ? 1 : 0;
      }
    }
    return handles;
  }

  private Body.Layup layup() {
    List<Body.Layer> layers = new ArrayList<>();
    for (int left = numbers.integer(); left > 0; left--) {
      layers.add(new Body.Layer(numbers.definition(), numbers.next(), numbers.next()));
    }
    List<Body.Sheet> sheets = new ArrayList<>();
    for (int left = numbers.integer(); left > 0; left--) {
      sheets.add(
          new Body.Sheet(
              numbers.next(), numbers.next(), numbers.next(), numbers.next(), numbers.next()));
    }
    return new Body.Layup(layers, sheets);
  }

  private Corner cornerLike(Corner last) {
    Corner own = numbers.corner();
    return own.x() == last.x() && own.y() == last.y() && own.z() == last.z() ? last : own;
  }
}
