package org.sfrc.verification.output;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sfrc.api.InputException;

/** The font of every plot. It travels in our jars, since a server often has no fonts at all. */
final class Typeface {
  private static final String ROBOTO = "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";

  private static @Nullable Font font;

  private Typeface() {}

  /** Returns the font, with no display and whatever fonts the system has or lacks. */
  static synchronized Font get() {
    if (font == null) {
      System.setProperty("java.awt.headless", "true");
      try {
        System.setProperty("sun.awt.fontconfig", asFile("fonts.properties").toString());
        font = Font.createFont(Font.TRUETYPE_FONT, asFile(ROBOTO).toFile());
      } catch (IOException | FontFormatException | URISyntaxException e) {
        throw new IllegalStateException("the packaged font is damaged", e);
      }
    }
    return font;
  }

  /** The installed package has these as files. Elsewhere they are copied out of their jars. */
  private static Path asFile(String name) throws URISyntaxException {
    URL resource = Objects.requireNonNull(Typeface.class.getResource(name));
    if (resource.getProtocol().equals("file")) {
      return Path.of(resource.toURI());
    }
    String chosen = System.getenv().getOrDefault("TMPDIR", "");
    Path folder = Path.of(chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
    try (InputStream in = resource.openStream()) {
      Path copy = Files.createTempFile(folder, "sfrc-", "-" + Path.of(name).getFileName());
      copy.toFile().deleteOnExit();
      return Files.write(copy, in.readAllBytes());
    } catch (IOException e) {
      throw new InputException(
          "The plot's font cannot be unpacked into the temporary folder %s (%s). Make room there, or set TMPDIR."
              .formatted(folder, e.getMessage()));
    }
  }
}
