package org.ccplan.lang;

import org.jspecify.annotations.Nullable;

/**
 * A place in an input.
 *
 * @param file the name of the file or in-memory source
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1 in characters, or 0 for the file as a whole
 */
public record Location(String file, int line, int column) {
  /** Returns the place that stands for a whole file. */
  public static Location of(String file) {
    return new Location(file, 0, 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location that
        && line == that.line
        && column == that.column
        && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return (file.hashCode() * 31 + line) * 31 + column;
  }

  /** Returns {@code file:line:column}, or the name alone for a whole file. */
  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
