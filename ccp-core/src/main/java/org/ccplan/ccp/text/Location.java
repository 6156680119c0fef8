package org.ccplan.ccp.text;

import org.ccplan.ccp.input.Diagnostic;
import org.ccplan.ccp.input.Source;

/** A place in a source. Line and column are worked out only when a message needs them. */
public record Location(Source source, int offset) {
  /** The place of statements that a program built rather than read. */
  public static final Location GENERATED = new Location(Source.of("<generated>", ""), 0);

  public Diagnostic diagnostic(String message) {
    return source.diagnostic(offset, message);
  }

  /** Returns the next place where a word stands by itself, or this place if none is near. */
  public Location find(String word) {
    String text = source.text();
    String near =
        text.substring(Math.min(offset, text.length()), Math.min(offset + 4096, text.length()));
    for (int at = near.indexOf(word); at >= 0 && !word.isEmpty(); at = near.indexOf(word, at + 1)) {
      if (!isWordPart(near, at - 1) && !isWordPart(near, at + word.length())) {
        return new Location(source, offset + at);
      }
    }
    return this;
  }

  private static boolean isWordPart(String text, int at) {
    return at >= 0 && at < text.length() && Character.isUnicodeIdentifierPart(text.charAt(at));
  }
}
