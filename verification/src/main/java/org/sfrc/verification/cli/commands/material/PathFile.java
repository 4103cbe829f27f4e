package org.sfrc.verification.cli.commands.material;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sfrc.api.InputException;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Quantity;
import org.sfrc.api.Units;
import org.sfrc.verification.files.Column;
import org.sfrc.verification.files.Table;
import org.sfrc.verification.output.UnitLabels;
import org.sfrc.verification.point.Loading;
import org.sfrc.verification.point.Loading.Imposed;

/** The file of {@code drive --path}: in each row, the strain or the stress of each component. */
final class PathFile {
  /** The strains, and then the stresses. */
  static final Map<Kinematics, List<String>> COMPONENTS =
      Map.of(
          Kinematics.UNIAXIAL, List.of("strain", "stress"),
          Kinematics.PLANE_STRESS,
              List.of("strainX", "strainY", "gamma", "stressX", "stressY", "tau"),
          Kinematics.SOLID,
              List.of(
                  "strainX", "strainY", "strainZ", "gamma", "gammaYZ", "gammaZX", "stressX",
                  "stressY", "stressZ", "tau", "tauYZ", "tauZX"));

  /** The same in words. */
  static final String NAMES =
      "strain and stress; in the plane, strainX, strainY, gamma, stressX, stressY and tau; and with"
          + " --solid also strainZ, gammaYZ, gammaZX, stressZ, tauYZ and tauZX";

  private static final Map<String, List<String>> OTHER_NAMES =
      Map.ofEntries(
          Map.entry("strain", List.of("eps", "epsilon")),
          Map.entry("stress", List.of("sig", "sigma")),
          Map.entry("strainX", normalStrain("X")),
          Map.entry("strainY", normalStrain("Y")),
          Map.entry("strainZ", normalStrain("Z")),
          Map.entry("gamma", shearStrain("XY")),
          Map.entry("gammaYZ", shearStrain("YZ")),
          Map.entry("gammaZX", shearStrain("ZX", "XZ")),
          Map.entry("stressX", normalStress("X")),
          Map.entry("stressY", normalStress("Y")),
          Map.entry("stressZ", normalStress("Z")),
          Map.entry("tau", shearStress("XY")),
          Map.entry("tauYZ", shearStress("YZ")),
          Map.entry("tauZX", shearStress("ZX", "XZ")));

  private static final Map<String, Double> STRAIN_UNITS =
      Map.of(
          "",
          1.0,
          "mm/mm",
          1.0,
          "in/in",
          1.0,
          "rad",
          1.0,
          "%",
          1e-2,
          "\u2030",
          1e-3,
          "mm/m",
          1e-3,
          "microstrain",
          1e-6,
          "\u03bc\u03b5",
          1e-6);

  private final Table table;
  private final Units units;
  private final Map<String, Column> columns = new HashMap<>();
  private final List<Kinematics> possible;
  private final Kinematics kinematics;

  /** Finds the columns by their names, unless {@code chosen} says which holds which component. */
  PathFile(
      Table table,
      Map<String, String> chosen,
      boolean solid,
      Units units,
      Consumer<String> warnings) {
    // A solid must be asked for, since a table for the plane may have other columns too.
    possible =
        solid ? List.of(Kinematics.SOLID) : List.of(Kinematics.UNIAXIAL, Kinematics.PLANE_STRESS);
    this.table = table;
    this.units = units;
    chosen.forEach((component, name) -> use(component, table.column(name)));
    if (chosen.isEmpty()) {
      findColumns(warnings);
    }
    kinematics =
        possible.stream()
            .filter(kind -> !columns.isEmpty())
            .filter(kind -> COMPONENTS.getOrDefault(kind, List.of()).containsAll(columns.keySet()))
            .findFirst()
            .orElseThrow(
                () ->
                    table.error(
                        "name its columns "
                            + NAMES
                            + ". Or choose them, as in --column strain=2."));
  }

  private static List<String> normalStrain(String axis) {
    return spellings(List.of("strain", "eps", "e"), axis, axis + axis);
  }

  private static List<String> normalStress(String axis) {
    return spellings(List.of("stress", "sigma", "sig", "s"), axis, axis + axis);
  }

  private static List<String> shearStrain(String... axes) {
    return spellings(List.of("gamma", "g"), axes);
  }

  private static List<String> shearStress(String... axes) {
    return spellings(List.of("tau", "stress", "sigma", "sig", "t", "s"), axes);
  }

  private static List<String> spellings(List<String> symbols, String... subscripts) {
    return symbols.stream().flatMap(one -> Stream.of(subscripts).map(one::concat)).toList();
  }

  /** Whether one of these names is that of a strain or a stress. */
  static boolean isHeader(List<String> names) {
    return OTHER_NAMES.entrySet().stream()
        .flatMap(entry -> Stream.concat(Stream.of(entry.getKey()), entry.getValue().stream()))
        .anyMatch(known -> names.stream().anyMatch(known::equalsIgnoreCase));
  }

  /** The column and the unit of each component, in words. */
  String reading() {
    return columns.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(
            one ->
                one.getKey()
                    + " from column "
                    + one.getValue()
                    + (one.getValue().unit().isEmpty() ? "" : " [" + one.getValue().unit() + "]"))
        .collect(Collectors.joining("; "));
  }

  Kinematics kinematics() {
    return kinematics;
  }

  /** What a row imposes. A component that has no column is free of stress. */
  Loading loading(int row) {
    List<String> names = COMPONENTS.getOrDefault(kinematics, List.of());
    int size = kinematics.size();
    List<Imposed> parts = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Column strain = columns.get(names.get(i));
      Column stress = columns.get(names.get(size + i));
      boolean byStrain = strain != null && !strain.text(row).isEmpty();
      boolean byStress = stress != null && !stress.text(row).isEmpty();
      if (byStrain == byStress && (strain != null || stress != null)) {
        throw table.error(
            row, "give exactly one of " + names.get(i) + " and " + names.get(size + i) + ".");
      }
      double value = 0;
      if (strain != null && byStrain) {
        value = strain(strain, row);
      } else if (stress != null) {
        value = stress(stress, row);
      }
      parts.add(Imposed.component(i, size, !byStrain, value));
    }
    return new Loading(parts);
  }

  private double strain(Column column, int row) {
    Double factor = STRAIN_UNITS.get(column.unit().toLowerCase(Locale.ROOT));
    if (factor == null) {
      throw table.error("column " + column + " is in " + column.unit() + ", which is no strain.");
    }
    double strain = factor * column.number(row);
    if (Math.abs(strain) > 1) {
      throw table.error(row, "a strain of " + strain + " is over 100 %. Write 1 % as 0.01.");
    }
    return strain;
  }

  private double stress(Column column, int row) {
    String unit = column.unit().equalsIgnoreCase("N/mm2") ? "MPa" : column.unit();
    if (!unit.isEmpty() && !unit.equalsIgnoreCase(UnitLabels.of(units, Quantity.STRESS))) {
      throw table.error(
          "column %s is in %s, but the units are %s. Convert it, or give -units."
              .formatted(column, unit, units.word()));
    }
    return column.number(row);
  }

  private void findColumns(Consumer<String> warnings) {
    for (Column column : table.columns()) {
      OTHER_NAMES.forEach(
          (component, others) -> {
            if (isPossible(component)
                && (column.answersTo(component) || others.stream().anyMatch(column::answersTo))) {
              use(component, column);
            }
          });
      if (table.columns().size() == 1 && column.name().isEmpty()) {
        use("strain", column);
      } else if (!columns.containsValue(column)) {
        warnings.accept(
            "--path: column "
                + column
                + " names no strain or stress, and is not used. The columns are "
                + NAMES
                + ".");
      }
    }
  }

  private boolean isPossible(String component) {
    return possible.stream()
        .anyMatch(kind -> COMPONENTS.getOrDefault(kind, List.of()).contains(component));
  }

  private void use(String component, Column column) {
    if (!isPossible(component)) {
      throw new InputException("--column " + component + ": the components are " + NAMES + ".");
    }
    if (columns.put(component, column) != null) {
      throw table.error(
          "two columns give " + component + ". Choose one, as in --column " + component + "=2.");
    }
  }
}
