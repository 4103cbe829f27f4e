package org.sfrc.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Builds jars from the text in the folder {@code released}. */
final class Jars {
  static final Path RELEASED = Path.of("released");

  private static final Pattern TYPE = Pattern.compile("(?:class|interface|enum|record) (\\w+)");

  private Jars() {}

  /** Returns the name of each release's folder: its commit. */
  static List<String> releases() {
    return List.of("205570f", "f07ba8e");
  }

  /** Returns the declarations of a release's classes, which have no bodies. */
  static String releasedApi(String release) throws IOException {
    return Files.readString(RELEASED.resolve(release).resolve("api.txt"));
  }

  /** Compiles declarations that are parted by empty lines, and returns their jar. */
  static Path ofApi(String api, Path folder) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String unit : api.strip().split("\n\n", -1)) {
      Matcher type = TYPE.matcher(unit);
      assertThat(type.find()).isTrue();
      Path own = Files.createTempDirectory(folder, "source");
      sources.add(Files.writeString(own.resolve(type.group(1) + ".java"), unit));
    }
    return pack(compile(sources, folder, folder), folder);
  }

  /** Compiles against one jar or folder alone, and returns the folder of the classes. */
  static Path compile(List<Path> sources, Path classPath, Path folder) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    List<Object> words = new ArrayList<>(List.of("-proc:none", "-cp", classPath, "-d", classes));
    words.addAll(sources);
    run("javac", words);
    return classes;
  }

  static Path pack(Path classes, Path folder) {
    Path jar = folder.resolve(System.nanoTime() + ".jar");
    run("jar", List.of("--create", "--file", jar, "-C", classes, "."));
    return jar;
  }

  /** Returns today's jar of the module that has this class. */
  static Path holding(Class<?> type, Path folder) throws URISyntaxException {
    Path place = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    return Files.isDirectory(place) ? pack(place, folder) : place;
  }

  private static void run(String tool, List<Object> words) {
    String[] arguments = words.stream().map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
