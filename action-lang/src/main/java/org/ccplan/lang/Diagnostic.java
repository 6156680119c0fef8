package org.ccplan.lang;

/**
 * An error or a warning about an input.
 *
 * @param location where it is
 * @param message what is wrong
 * @param sourceLine the line at that place, or empty
 * @param remedy what to do about it, or empty
 */
public record Diagnostic(Location location, String message, String sourceLine, String remedy) {
  private static final int CONTEXT = 80;

  /** Returns {@code file:line:column: message}, then the line with a caret, then the remedy. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(location).append(": ").append(message);
    if (!sourceLine.isBlank()) {
      appendExcerpt(text);
    }
    if (!remedy.isEmpty()) {
      text.append("\n  ").append(remedy);
    }
    // Input may hold control characters, which must not reach a terminal.
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != '\n' && Character.isISOControl(text.charAt(i))) {
        text.setCharAt(i, ' ');
      }
    }
    return text.toString();
  }

  private void appendExcerpt(StringBuilder text) {
    int length = sourceLine.codePointCount(0, sourceLine.length());
    int caret = Math.min(Math.max(location.column() - 1, 0), length);
    int from = Math.max(0, caret - CONTEXT);
    int to = Math.min(length, caret + CONTEXT);
    String lead = from > 0 ? "..." : "";
    text.append("\n    ")
        .append(lead)
        .append(
            sourceLine,
            sourceLine.offsetByCodePoints(0, from),
            sourceLine.offsetByCodePoints(0, to))
        .append(to < length ? "..." : "")
        .append("\n    ")
        .append(" ".repeat(lead.length() + caret - from))
        .append('^');
  }
}
