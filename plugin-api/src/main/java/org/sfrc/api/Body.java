package org.sfrc.api;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.Shape.Corner;

/**
 * The plane elements, shells and solids of a model, with the bars that the host models itself. All
 * is in the model's axes, and a material sees it in N and mm. Use it on one thread. Since API 3.
 */
public final class Body {
  /**
   * One element.
   *
   * @param corners their numbers among the nodes, in the host's usual order: 3 or 4 of a plane
   *     element or a shell, and 4 or 8 of a solid
   * @param x the unit vector of the material's x
   * @param y that of its y
   */
  public record Cell(List<Integer> corners, Corner x, Corner y, Layup layup) {
    /** Copies the list. */
    public Cell {
      corners = List.copyOf(corners);
    }
  }

  /**
   * What lies across an element's thickness. A plane element has one layer, and a solid one with no
   * thickness. Give cells that are alike the same object.
   */
  public record Layup(List<Layer> layers, List<Sheet> sheets) {
    /** Copies the lists. */
    public Layup {
      layers = List.copyOf(layers);
      sheets = List.copyOf(sheets);
    }
  }

  /**
   * One layer that is not of bars.
   *
   * @param definition null if its material is the host's own
   * @param height of its middle, above the corners
   */
  public record Layer(@Nullable Definition definition, double height, double thickness) {
    /** Returns its material, or null. */
    public @Nullable Material material() {
      return definition == null ? null : definition.material();
    }
  }

  /**
   * A shell's layer of parallel bars. Its modulus and strength are as in {@link Section.Fiber}.
   *
   * @param thickness the bars' area per unit width
   * @param angle from the material's x, in degrees
   */
  public record Sheet(
      double height, double thickness, double angle, double modulus, double strength) {}

  /**
   * A truss, or a beam if it bends, wherever it lies. Its modulus and strength are as in a sheet.
   */
  public record Bar(
      Corner from, Corner to, double area, double modulus, double strength, boolean bends) {}

  private final List<Corner> nodes;
  private final List<Cell> cells;
  private final List<Bar> bars;
  private final IdentityHashMap<Function<Body, ?>, Object> derived = new IdentityHashMap<>();

  /**
   * Copies the lists.
   *
   * @throws InputException if a cell is impossible, or a place is not finite
   */
  public Body(List<Corner> nodes, List<Cell> cells, List<Bar> bars) {
    this.nodes = List.copyOf(nodes);
    this.cells = List.copyOf(cells);
    this.bars = List.copyOf(bars);
    nodes.forEach(Body::requireFinite);
    for (Bar bar : bars) {
      requireFinite(bar.from);
      requireFinite(bar.to);
    }
    cells.forEach(this::check);
  }

  public List<Corner> nodes() {
    return nodes;
  }

  public List<Cell> cells() {
    return cells;
  }

  public List<Bar> bars() {
    return bars;
  }

  /**
   * Returns what a function makes of this body, and calls it only the first time. Keep the function
   * in a constant: all materials then share one search.
   */
  @SuppressWarnings("unchecked") // The object came from this same function.
  public <T> T derive(Function<Body, T> source) {
    Object value = derived.get(source);
    if (value == null) {
      value = source.apply(this);
      derived.put(source, value);
    }
    return (T) value;
  }

  /**
   * Returns what each layer of each cell becomes, one cell after another: see {@link
   * Material#inBody}. This body is in the user's units.
   *
   * @param news takes each warning that the user has not heard from a material
   * @throws InputException if a material fails
   */
  public List<@Nullable Definition> place(Consumer<String> news) {
    Map<Units, Body> converted = new EnumMap<>(Units.class);
    IdentityHashMap<Material, Definition> known = new IdentityHashMap<>();
    List<@Nullable Definition> placed = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      List<Layer> layers = cells.get(cell).layup.layers;
      for (int layer = 0; layer < layers.size(); layer++) {
        Definition held = layers.get(layer).definition;
        if (held != null) {
          Body inBase = converted.computeIfAbsent(held.units(), this::toBase);
          held = held.inBody(inBase, cell, layer, known, news);
        }
        placed.add(held);
      }
    }
    return placed;
  }

  private void check(Cell cell) {
    int count = cell.corners.size();
    if (count != 3 && count != 4 && count != 8) {
      throw new InputException("A cell of a body has 3, 4 or 8 corners, not " + count + ".");
    }
    for (int corner : cell.corners) {
      if (corner < 0 || corner >= nodes.size()) {
        throw new InputException("A cell of a body has the node " + corner + ", which it lacks.");
      }
    }
    requireFinite(cell.x);
    requireFinite(cell.y);
  }

  private static void requireFinite(Corner place) {
    if (!Double.isFinite(place.x() + place.y() + place.z())) {
      throw new InputException("A body has a coordinate that is not finite.");
    }
  }

  private Body toBase(Units units) {
    if (units == Units.N_MM) {
      return this;
    }
    double length = units.toBase(1, Quantity.LENGTH);
    double stress = units.toBase(1, Quantity.STRESS);
    Function<Corner, Corner> moved =
        at -> new Corner(length * at.x(), length * at.y(), length * at.z());
    IdentityHashMap<Layup, Layup> layups = new IdentityHashMap<>();
    List<Cell> newCells = new ArrayList<>();
    for (Cell cell : cells) {
      Layup layup = layups.computeIfAbsent(cell.layup, one -> scaled(one, length, stress));
      newCells.add(new Cell(cell.corners, cell.x, cell.y, layup));
    }
    List<Bar> newBars = new ArrayList<>();
    for (Bar bar : bars) {
      newBars.add(
          new Bar(
              moved.apply(bar.from),
              moved.apply(bar.to),
              length * length * bar.area,
              stress * bar.modulus,
              stress * bar.strength,
              bar.bends));
    }
    return new Body(nodes.stream().map(moved).toList(), newCells, newBars);
  }

  private static Layup scaled(Layup layup, double length, double stress) {
    return new Layup(
        layup.layers.stream()
            .map(one -> new Layer(one.definition, length * one.height, length * one.thickness))
            .toList(),
        layup.sheets.stream()
            .map(
                one ->
                    new Sheet(
                        length * one.height,
                        length * one.thickness,
                        one.angle,
                        stress * one.modulus,
                        stress * one.strength))
            .toList());
  }
}
