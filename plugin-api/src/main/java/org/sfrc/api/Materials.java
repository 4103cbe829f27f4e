package org.sfrc.api;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.zip.ZipFile;

/**
 * The materials that can be called by name: those on the class path, then those of {@code
 * SFRC_PLUGINS}. A faulty plugin is left out, and {@link #problems} says why.
 */
public final class Materials {
  /** A service file that cannot be read fails again at each try, so tries are counted. */
  private static final int MAX_FAULTS = 100;

  private final Map<String, MaterialType> types = new LinkedHashMap<>();
  private final List<Description> descriptions = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  private Materials() {}

  /** Finds the materials on the class path and in the environment's {@code SFRC_PLUGINS}. */
  public static Materials load() {
    String plugins = System.getenv("SFRC_PLUGINS");
    return load(plugins == null ? "" : plugins);
  }

  /**
   * Finds the materials on the class path and in {@code plugins}: jars, or folders of jars,
   * separated as on a class path.
   */
  public static Materials load(String plugins) {
    Materials materials = new Materials();
    ClassLoader own = Materials.class.getClassLoader();
    materials.discover(own, true);
    for (String entry : plugins.split(File.pathSeparator, -1)) {
      if (!entry.isBlank()) {
        materials.discover(new URLClassLoader(materials.jars(new File(entry)), own), false);
      }
    }
    return materials;
  }

  /** Returns the description of every material found. */
  public List<Description> descriptions() {
    return List.copyOf(descriptions);
  }

  /** Returns a message for each plugin that was left out. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /**
   * Defines the material of this name from the user's words.
   *
   * @throws InputException if there is no such material, or the words are bad
   */
  public Definition define(String name, Kinematics kinematics, List<String> words) {
    MaterialType type = types.get(key(name, kinematics));
    if (type == null) {
      String known = String.join(", ", types.keySet());
      throw new InputException(
          ("There is no material "
                  + key(name, kinematics)
                  + ". There are: "
                  + known
                  + ". "
                  + String.join(" ", problems))
              .strip());
    }
    return Definition.of(type, words);
  }

  private URL[] jars(File entry) {
    File[] listed = entry.listFiles();
    File[] files = listed == null ? new File[] {entry} : listed;
    Arrays.sort(files);
    List<URL> jars = new ArrayList<>();
    for (File file : files) {
      if (listed == null || file.getName().endsWith(".jar")) {
        try {
          new ZipFile(file).close(); // A class loader would skip a broken jar in silence.
          jars.add(file.toURI().toURL());
        } catch (IOException e) {
          problems.add("SFRC_PLUGINS: " + file + " is not a folder or a readable jar (" + e + ").");
        }
      }
    }
    return jars.toArray(new URL[0]);
  }

  private void discover(ClassLoader loader, boolean inherited) {
    Iterator<MaterialType> found = ServiceLoader.load(MaterialType.class, loader).iterator();
    for (int faults = 0; faults < MAX_FAULTS; ) {
      try {
        if (!found.hasNext()) {
          return;
        }
        MaterialType type = found.next();
        if (inherited || type.getClass().getClassLoader() == loader) {
          register(type);
        }
      } catch (Throwable e) { // A plugin may throw anything, and the host must live.
        faults++;
        Throwable cause = e.getCause();
        String why = Definition.fault(e) + (cause == null ? "" : ": " + Definition.fault(cause));
        problem("A plugin was left out, because it failed to load: " + why + ".");
      }
    }
  }

  private void register(MaterialType type) {
    String leftOut = "The plugin " + type.getClass().getName() + " was left out: ";
    int needed = type.requiredApiVersion();
    if (needed > MaterialType.API_VERSION) {
      problem(
          leftOut
              + "it needs plugin API "
              + needed
              + ", and this sfrc has "
              + MaterialType.API_VERSION
              + ". Upgrade sfrc.");
      return;
    }
    Description description = type.description();
    String key = key(description.name(), description.kinematics());
    MaterialType earlier = types.putIfAbsent(key, type);
    if (earlier == null) {
      descriptions.add(description);
    } else {
      problem(
          leftOut
              + "the name "
              + key
              + " is taken by "
              + earlier.getClass().getName()
              + ". Rename one of them.");
    }
  }

  private void problem(String message) {
    if (!problems.contains(message)) {
      problems.add(message);
    }
  }

  private static String key(String name, Kinematics kinematics) {
    return "'" + name + "' (" + kinematics.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")";
  }
}
