package org.sfrc.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Material;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Materials;
import org.sfrc.api.Point;
import org.sfrc.contract.MaterialContract;
import org.sfrc.materials.Mix;

/** Code that was built against a release still links, and still compiles. */
class ReleasedApiTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.sfrc.compatibility.Jars#releases")
  void everyPromisedClassIsAsItWasReleased(String release) throws Exception {
    assertThat(breaks(Jars.releasedApi(release))).isEmpty();
  }

  @Test
  void aMethodThatHasGoneIsNoticed() throws Exception {
    String withMore =
        Jars.releasedApi("205570f").replace("class Step {", "class Step { public void gone() {}");
    assertThat(breaks(withMore)).singleElement().asString().contains("Step", "gone");
  }

  @ParameterizedTest
  @MethodSource("org.sfrc.compatibility.Jars#releases")
  void theReleasedExamplePluginStillRuns(String release) throws Exception {
    Path api = Jars.ofApi(Jars.releasedApi(release), folder);
    Path classes = Jars.compile(List.of(Jars.RELEASED.resolve("HardeningBar.java")), api, folder);
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve(MaterialType.class.getName()), "com.example.HardeningBar");

    Materials materials = Materials.load(Jars.pack(classes, folder).toString());
    List<String> words = List.of("-fy", "500", "-b", "0.02");
    Point bar = materials.define("HardeningBar", Kinematics.UNIAXIAL, words).newPoint(0);
    assertThat(bar.trial(0.0125)).isTrue();
    // It yields at 0.0025, and hardens at 4000 MPa.
    assertThat(bar.stress()[0]).isCloseTo(540, within(1e-9));
  }

  /** Returns what japicmp finds in today's classes that would break a user of these. */
  private List<String> breaks(String api) throws Exception {
    List<JApiCmpArchive> today = new ArrayList<>();
    for (Class<?> type : List.of(Material.class, MaterialContract.class, Mix.class)) {
      today.add(new JApiCmpArchive(Jars.holding(type, folder).toFile(), "today"));
    }
    JApiCmpArchive released = new JApiCmpArchive(Jars.ofApi(api, folder).toFile(), "released");
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    List<String> found = new ArrayList<>();
    for (JApiClass type : new JarArchiveComparator(options).compare(List.of(released), today)) {
      if (type.getOldClass().isPresent() && !holds(type)) {
        Stream<? extends JApiCompatibility> members =
            Stream.of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(List::stream);
        List<String> broken = members.filter(one -> !holds(one)).map(String::valueOf).toList();
        found.add(
            type.getFullyQualifiedName() + " " + type.getCompatibilityChanges() + " " + broken);
      }
    }
    return found;
  }

  private static boolean holds(JApiCompatibility part) {
    return part.isBinaryCompatible() && part.isSourceCompatible();
  }
}
