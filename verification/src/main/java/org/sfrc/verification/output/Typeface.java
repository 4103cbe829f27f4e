package org.sfrc.verification.output;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The font of every plot. It travels in our jars, since a server often has no fonts at all. */
final class Typeface {
  private static final String ROBOTO = "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";

  private Typeface() {}

  /** Loads the font, with no display and whatever fonts the system has or lacks. */
  static Font load() {
    System.setProperty("java.awt.headless", "true");
    try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(ROBOTO))) {
      // Java refuses to load any font when fontconfig finds none, unless it has a configuration of
      // its own. An empty one will do, and spares us the scan of the system's fonts.
      Path configuration = Files.createTempFile("sfrc-fonts", ".properties");
      try {
        Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
        System.setProperty("sun.awt.fontconfig", configuration.toString());
        return Font.createFont(Font.TRUETYPE_FONT, in);
      } finally {
        Files.delete(configuration);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot unpack the plot's font: " + e.getMessage(), e);
    } catch (FontFormatException e) {
      throw new IllegalStateException("the packaged font is damaged", e);
    }
  }
}
