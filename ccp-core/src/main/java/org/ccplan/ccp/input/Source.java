package org.ccplan.ccp.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The text of a program, with the name that messages call it by. Lines end in {@code \n}. */
public final class Source {
  private static final int EXCERPT_REACH = 60;

  private final String name;
  private final String text;
  private final @Nullable Path path;

  private final @Nullable Charset encoding;
  private final boolean guessed;

  private Source(
      String name, String text, @Nullable Path path, @Nullable Charset encoding, boolean guessed) {
    this.encoding = encoding;
    this.guessed = guessed;
    this.name = name;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    this.path = path;
  }

  /** Returns a source held in memory. It cannot include files. */
  public static Source of(String name, String text) {
    return new Source(
        name, text.startsWith("\uFEFF") ? text.substring(1) : text, null, null, false);
  }

  /**
   * Reads a file in UTF-8, UTF-16 or UTF-32, or else in Windows-1252.
   *
   * @throws ProgramException if it cannot be read
   * @throws LimitReachedException if it is too large
   */
  public static Source read(Path file, Limits limits) {
    return read(file, limits, null);
  }

  /** Reads a file in a given encoding, unless that is null or the file has a byte-order mark. */
  public static Source read(Path file, Limits limits, @Nullable Charset encoding) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new ProgramException(new Diagnostic(name, "this is a folder; name a program file"));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return decode(name, bytes(name, in, limits), file, encoding);
    } catch (NoSuchFileException e) {
      throw new ProgramException(new Diagnostic(name, "no such file; check its name and folder"));
    } catch (AccessDeniedException e) {
      throw new ProgramException(new Diagnostic(name, "no permission to read this file"));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads a stream to its end, as {@link #read(Path, Limits)} does. It cannot include files. */
  public static Source read(String name, InputStream in, Limits limits) {
    return read(name, in, limits, null);
  }

  /** Reads a stream in a given encoding, unless that is null or it has a byte-order mark. */
  public static Source read(
      String name, InputStream in, Limits limits, @Nullable Charset encoding) {
    try {
      return decode(name, bytes(name, in, limits), null, encoding);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static ProgramException unreadable(String name, IOException cause) {
    return new ProgramException(new Diagnostic(name, "cannot be read: " + cause.getMessage()));
  }

  private static Source decode(
      String name, byte[] bytes, @Nullable Path path, @Nullable Charset encoding) {
    String text = Decoder.decode(name, bytes, encoding);
    return text == null
        ? new Source(name, new String(bytes, Charset.forName("windows-1252")), path, null, true)
        : new Source(name, text, path, encoding, false);
  }

  private static byte[] bytes(String name, InputStream in, Limits limits) throws IOException {
    int most = (int) Math.min(limits.sourceBytes(), Integer.MAX_VALUE - 16);
    byte[] bytes = in.readNBytes(most + 1);
    if (bytes.length > most) {
      throw tooLarge(name, most);
    }
    return bytes;
  }

  /**
   * Checks the length of the text against the limit on a source's size.
   *
   * @throws LimitReachedException if it is longer
   */
  public void checkSize(Limits limits) {
    if (text.length() > limits.sourceBytes()) {
      throw tooLarge(name, limits.sourceBytes());
    }
  }

  private static LimitReachedException tooLarge(String name, long most) {
    return new LimitReachedException(
        LimitReachedException.Kind.SIZE,
        name + ": larger than the limit of " + most + " bytes for a source; raise that limit");
  }

  /** Returns the name used in messages. */
  public String name() {
    return name;
  }

  /** Returns the text. */
  public String text() {
    return text;
  }

  /** Returns the file that the text came from, if any. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns the encoding that was asked for, if any. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns a warning if it is an empty file, or if the encoding had to be guessed. */
  public Optional<Diagnostic> remark() {
    if (path != null && text.isBlank()) {
      return Optional.of(new Diagnostic(name, "this file is empty; check that it was saved"));
    }
    int at = 0;
    while (guessed && at < text.length() && text.charAt(at) < 128) {
      at++;
    }
    return guessed
        ? Optional.of(
            diagnostic(
                at,
                "this is not UTF-8, so it is read as Windows-1252; if that is wrong, name the encoding"))
        : Optional.empty();
  }

  /** Returns a remark about the character at an offset into {@link #text()}. */
  public Diagnostic diagnostic(int offset, String message) {
    if (text.isEmpty()) {
      return new Diagnostic(name, message);
    }
    int at = Math.min(offset, text.length());
    int line = 1;
    int start = 0;
    for (int i = text.indexOf('\n'); i >= 0 && i < at; i = text.indexOf('\n', i + 1)) {
      line++;
      start = i + 1;
    }
    int end = text.indexOf('\n', at);
    int from = Math.max(start, at - EXCERPT_REACH);
    char[] excerpt =
        text.substring(from, Math.min(end < 0 ? text.length() : end, at + EXCERPT_REACH))
            .toCharArray();
    for (int i = 0; i < excerpt.length; i++) {
      excerpt[i] = Character.isISOControl(excerpt[i]) ? ' ' : excerpt[i];
    }
    int column = text.codePointCount(start, at) + 1;
    return new Diagnostic(
        name, line, column, message, new String(excerpt), text.codePointCount(from, at));
  }

  @Override
  public String toString() {
    return name;
  }
}
