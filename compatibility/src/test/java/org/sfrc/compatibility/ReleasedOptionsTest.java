package org.sfrc.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sfrc.api.Description;
import org.sfrc.api.Field;
import org.sfrc.api.Materials;
import org.sfrc.api.Option;

/** Words that a release took are still taken, in the same units, and its responses are given. */
class ReleasedOptionsTest {
  private static final List<Description> TODAY = Materials.load("").descriptions();

  /** Each row has a material, its kind, and an option or a response. */
  static Stream<List<String>> rows() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String release : Jars.releases()) {
      lines.addAll(Files.readAllLines(Jars.RELEASED.resolve(release).resolve("options.tsv")));
    }
    return lines.stream().distinct().map(line -> List.of((line + "\t\t").split("\t", -1)));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void holds(List<String> row) {
    Description material =
        TODAY.stream()
            .filter(
                one -> one.name().equals(row.get(0)) && one.kinematics().name().equals(row.get(1)))
            .findFirst()
            .orElseThrow();
    String name = row.get(2);
    if (name.startsWith("-")) {
      assertThat(material.options()).extracting(Option::name).contains(name);
      Option option =
          material.options().stream()
              .filter(one -> one.name().equals(name))
              .findFirst()
              .orElseThrow();
      takesWhatItTook(option, Option.Count.valueOf(row.get(3)), list(row.get(4)), list(row.get(5)));
    } else {
      assertThat(material.responses())
          .extracting(one -> one.name() + " " + one.quantity())
          .contains(name + " " + row.get(3));
    }
  }

  private static void takesWhatItTook(
      Option option, Option.Count count, List<String> fields, List<String> choices) {
    assertThat(option.count())
        .isIn(count, count == Option.Count.REQUIRED ? Option.Count.OPTIONAL : count);
    assertThat(option.choices()).containsAll(choices);
    assertThat(option.fields()).hasSameSizeAs(fields);
    for (int i = 0; i < fields.size(); i++) {
      String[] released = fields.get(i).split(" ", -1);
      Field field = option.fields().get(i);
      assertThat(field.quantity().name()).isEqualTo(released[0]);
      assertThat(field.possible().low()).isLessThanOrEqualTo(Double.parseDouble(released[1]));
      assertThat(field.possible().high()).isGreaterThanOrEqualTo(Double.parseDouble(released[2]));
    }
  }

  private static List<String> list(String cell) {
    return cell.isEmpty() ? List.of() : Arrays.asList(cell.split(", ", -1));
  }
}
