package org.ccplan.lang;

import java.io.InputStream;
import java.nio.file.Path;

/** An input to read: a file, or named content in memory. Only a file may include others. */
public sealed interface Source {
  /** Returns the name that messages show. */
  String name();

  /** Returns a file as a source. */
  static Source of(Path path) {
    return new File(path);
  }

  /** Returns text as a source. */
  static Source of(String name, String text) {
    return new Text(name, text);
  }

  /** Returns a stream, such as standard input, as a source. It is read once and left open. */
  static Source of(String name, InputStream stream) {
    return new Stream(name, stream);
  }

  /**
   * A file.
   *
   * @param path where it is
   */
  record File(Path path) implements Source {
    @Override
    public String name() {
      return path.toString();
    }
  }

  /**
   * Text that is already decoded.
   *
   * @param name the name that messages show
   * @param text the content
   */
  record Text(String name, String text) implements Source {}

  /**
   * Bytes that are decoded as those of a file are.
   *
   * @param name the name that messages show
   * @param stream the content
   */
  record Stream(String name, InputStream stream) implements Source {}
}
