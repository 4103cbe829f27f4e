package org.sfrc.verification.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.sfrc.api.InputException;

/** A file's bytes and their encoding. It is read once, so that a pipe serves as well. */
final class TextFile {
  static final int MAX_BYTES = 200_000_000;
  static final int MAX_LINES = 5_000_000;
  static final int MAX_LINE_BYTES = 100_000;

  /** Separators and digits are the same in every Windows code page: only names can differ. */
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final String name;
  private final byte[] bytes;
  private final Charset charset;

  TextFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
    if (startsWith('P', 'K', 3, 4) || startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(name + " is a workbook or an archive: save the sheet as CSV.");
    }
    this.charset = detectCharset();
    checkLines();
  }

  static TextFile read(Path path) {
    try (InputStream stream = Files.newInputStream(path)) {
      boolean regular = Files.isRegularFile(path);
      checkSize(path, regular ? Files.size(path) : 0);
      byte[] bytes = regular ? Files.readAllBytes(path) : stream.readNBytes(MAX_BYTES + 1);
      checkSize(path, bytes.length);
      return new TextFile(path.toString(), bytes);
    } catch (NoSuchFileException e) {
      throw new InputException("There is no file " + path + ".");
    } catch (AccessDeniedException e) {
      throw new InputException("Cannot read " + path + ": permission denied.");
    } catch (IOException e) {
      throw new InputException("Cannot read " + path + ": " + e.getMessage() + ".");
    }
  }

  String name() {
    return name;
  }

  /** Whether the file is not Unicode, so that its letters beyond ASCII are a guess. */
  boolean usesCodePage() {
    return charset.equals(WINDOWS);
  }

  /** The text from its start, without the byte-order mark. */
  BufferedReader open() throws IOException {
    var reader =
        new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset));
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  private static void checkSize(Path path, long size) {
    if (size > MAX_BYTES) {
      throw new InputException(
          path
              + " is larger than the limit of "
              + MAX_BYTES / 1_000_000
              + " MB: export fewer readings or channels.");
    }
  }

  private void checkLines() {
    int feeds = 0;
    int returns = 0;
    int length = 0;
    for (byte b : bytes) {
      feeds += b == '\n' ? 1 : 0;
      returns += b == '\r' ? 1 : 0;
      length = b == '\n' || b == '\r' ? 0 : length + 1;
      if (length > MAX_LINE_BYTES) {
        throw new InputException(
            name
                + " has a line longer than the limit of "
                + MAX_LINE_BYTES
                + " bytes: save it as text, with one reading or case on each line.");
      }
    }
    if (Math.max(feeds, returns) > MAX_LINES) {
      throw new InputException(
          name + " has more than the limit of " + MAX_LINES + " lines: export fewer readings.");
    }
  }

  private Charset detectCharset() {
    if (startsWith(0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(0xFF, 0xFE) || mostlyZeroFrom(1)) {
      return UTF_16LE;
    }
    if (startsWith(0xFE, 0xFF) || mostlyZeroFrom(0)) {
      return UTF_16BE;
    }
    return startsWith(0xEF, 0xBB, 0xBF) || isUtf8() ? UTF_8 : WINDOWS;
  }

  /** Digits and Latin letters in UTF-16 leave every second byte zero. */
  private boolean mostlyZeroFrom(int offset) {
    int sample = Math.min(bytes.length, 4096);
    int zeros = 0;
    for (int i = offset; i < sample; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > sample / 4;
  }

  private boolean isUtf8() {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 16);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private boolean startsWith(int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
