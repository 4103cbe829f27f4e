package org.sfrc.bridge;

import java.nio.DoubleBuffer;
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
  private final DoubleBuffer numbers;
  private final Body body;

  BodyRequest(DoubleBuffer numbers) {
    this.numbers = numbers;
    List<Corner> nodes = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      nodes.add(corner());
    }
    List<Body.Layup> layups = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      layups.add(layup());
    }
    Integer[] boxed = new Integer[nodes.size()]; // Cells share what they can, to spare the heap.
    Arrays.setAll(boxed, node -> node);
    Corner x = new Corner(1, 0, 0);
    Corner y = new Corner(0, 1, 0);
    List<Body.Cell> cells = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      Integer[] corners = new Integer[integer()];
      for (int i = 0; i < corners.length; i++) {
        corners[i] = boxed[integer()];
      }
      x = cornerLike(x);
      y = cornerLike(y);
      cells.add(new Body.Cell(List.of(corners), x, y, layups.get(integer())));
    }
    List<Body.Bar> bars = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      bars.add(
          new Body.Bar(
              corner(), corner(), numbers.get(), numbers.get(), numbers.get(), integer() != 0));
    }
    body = new Body(nodes, cells, bars);
  }

  /** Returns a handle for each layer of each cell, or -1 where its material stays as it is. */
  int[] place() {
    List<@Nullable Definition> placed = body.place(Replies::warn);
    IdentityHashMap<Definition, Integer> known = new IdentityHashMap<>();
    int[] handles = new int[placed.size()];
    int at = 0;
    for (Body.Cell cell : body.cells()) {
      for (Body.Layer layer : cell.layup().layers()) {
        Definition one = placed.get(at);
        boolean stays = one == null || one.equals(layer.definition());
        handles[at++] = stays ? -1 : known.computeIfAbsent(one, Bridge.DEFINITIONS::add);
      }
    }
    return handles;
  }

  private Body.Layup layup() {
    List<Body.Layer> layers = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      int handle = integer();
      Definition definition = handle < 0 ? null : Bridge.DEFINITIONS.get(handle);
      layers.add(new Body.Layer(definition, numbers.get(), numbers.get()));
    }
    List<Body.Sheet> sheets = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      sheets.add(
          new Body.Sheet(
              numbers.get(), numbers.get(), numbers.get(), numbers.get(), numbers.get()));
    }
    return new Body.Layup(layers, sheets);
  }

  private Corner corner() {
    return new Corner(numbers.get(), numbers.get(), numbers.get());
  }

  private Corner cornerLike(Corner last) {
    Corner own = corner();
    return own.x() == last.x() && own.y() == last.y() && own.z() == last.z() ? last : own;
  }

  private int integer() {
    return (int) numbers.get();
  }
}
