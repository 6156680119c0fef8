package org.ccplan.ccp.input;

/**
 * One remark about a program, with its place.
 *
 * @param file the name of the source
 * @param line the line, from 1; 0 when the remark is about the source as a whole
 * @param column the column in code points, from 1; 0 when there is no line
 * @param message what is wrong, and what to do about it
 * @param excerpt the text around the place, on one line; empty when there is no line
 * @param caret how many code points of the excerpt come before the place
 */
public record Diagnostic(
    String file, int line, int column, String message, String excerpt, int caret) {
  /** A remark about a source as a whole. */
  public Diagnostic(String file, String message) {
    this(file, 0, 0, message, "", 0);
  }

  /** Returns {@code file:line:column: message}, then the excerpt with a caret under the place. */
  public String render() {
    return excerpt.isEmpty()
        ? toString()
        : this + "\n  " + excerpt + "\n  " + " ".repeat(caret) + "^";
  }

  /** Returns {@code file:line:column: message}. */
  @Override
  public String toString() {
    return line == 0 ? file + ": " + message : file + ":" + line + ":" + column + ": " + message;
  }
}
