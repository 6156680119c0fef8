package org.ccplan.lang.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Source;
import org.jspecify.annotations.Nullable;

/** Turns a source into text, in whatever encoding it was saved. */
public final class Decoder {
  private Decoder() {}

  /**
   * Reads and decodes a source, and registers it with the diagnostics.
   *
   * @throws InputException if it cannot be read
   */
  public static SourceText read(Source source, ReadOptions options, Diagnostics diagnostics) {
    int limit = options.limit(ReadOptions.Limit.FILE_BYTES);
    SourceText text;
    if (source instanceof Source.Text given) {
      checkSize(source, given.text().length(), options);
      text = new SourceText(source.name(), given.text());
    } else {
      byte[] bytes = bytes(source, Math.min(limit, Integer.MAX_VALUE - 16) + 1);
      checkSize(source, bytes.length, options);
      new Stop(options.stop()).check();
      text = decode(source.name(), bytes, options, diagnostics);
    }
    diagnostics.register(text);
    return text;
  }

  private static void checkSize(Source source, int size, ReadOptions options) {
    Limits.check(
        options, ReadOptions.Limit.FILE_BYTES, size, Location.of(source.name()), "the input");
  }

  private static byte[] bytes(Source source, int most) {
    Location place = Location.of(source.name());
    try {
      if (source instanceof Source.Stream given) {
        return given.stream().readNBytes(most);
      }
      Path path = ((Source.File) source).path();
      if (Files.isDirectory(path)) {
        throw new InputException(place, "this is a folder, not a file", "Name a file in it.");
      }
      try (InputStream stream = Files.newInputStream(path)) {
        return stream.readNBytes(most);
      }
    } catch (NoSuchFileException e) {
      throw new InputException(place, "no such file", "Check the path and its spelling.");
    } catch (AccessDeniedException e) {
      throw new InputException(place, "permission denied", "Make the file readable.");
    } catch (IOException e) {
      new Stop(() -> false).check();
      throw new InputException(place, "cannot be read: " + e.getMessage(), "Check the path.");
    }
  }

  private static SourceText decode(
      String name, byte[] bytes, ReadOptions options, Diagnostics diagnostics) {
    Charset known = marked(bytes);
    if (known == null) {
      known = options.encoding().orElse(wide(bytes));
    }
    Charset charset = known == null ? StandardCharsets.UTF_8 : known;
    CharBuffer chars = CharBuffer.allocate(bytes.length + 1);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true);
    SourceText text = new SourceText(name, chars.flip().toString());
    if (!result.isError()) {
      return text;
    }
    Location place = text.location(text.text().length());
    String remedy = "Save the file as UTF-8, or name its encoding.";
    if (known != null) {
      throw new InputException(place, "the bytes here are not valid " + known.name(), remedy);
    }
    SourceText legacy = new SourceText(name, new String(bytes, Charset.forName("windows-1252")));
    diagnostics.register(legacy);
    diagnostics.guess(place, "the file is not UTF-8, so it was read as windows-1252", remedy);
    return legacy;
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    boolean utf16 = startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF);
    return utf16 ? StandardCharsets.UTF_16 : null;
  }

  /** Our formats start with an ASCII character, so a zero byte beside it shows UTF-16. */
  private static @Nullable Charset wide(byte[] bytes) {
    if (bytes.length < 2 || (bytes[0] == 0) == (bytes[1] == 0)) {
      return null;
    }
    return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
