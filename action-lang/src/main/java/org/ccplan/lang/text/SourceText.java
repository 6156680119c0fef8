package org.ccplan.lang.text;

import java.text.Normalizer;
import java.util.Arrays;
import org.ccplan.lang.Location;

/** Decoded input whose lines all end in a line feed. Places in it are offsets of chars. */
public final class SourceText {
  private final String name;
  private final String text;
  private final int[] lineStarts;
  private final boolean hasSurrogates;

  /** Drops a byte-order mark, unifies line ends and composes accents. */
  public SourceText(String name, String content) {
    this.name = name;
    this.text = normalize(content);
    this.hasSurrogates = text.codePointCount(0, text.length()) != text.length();
    int lines = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lines++;
    }
    lineStarts = new int[lines];
    for (int line = 1; line < lines; line++) {
      lineStarts[line] = text.indexOf('\n', lineStarts[line - 1]) + 1;
    }
  }

  private static String normalize(String content) {
    String text = content.startsWith("\uFEFF") ? content.substring(1) : content;
    // DOS editors end a file with Ctrl-Z.
    text = text.endsWith("\032") ? text.substring(0, text.length() - 1) : text;
    text = text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' ');
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public Location location(int offset) {
    int at = Math.max(0, Math.min(offset, text.length()));
    int found = Arrays.binarySearch(lineStarts, at);
    int line = found >= 0 ? found : -found - 2;
    int start = lineStarts[line];
    int column = hasSurrogates ? text.codePointCount(start, at) : at - start;
    return new Location(name, line + 1, column + 1);
  }

  /** Returns a line, counted from 1, without its end; empty if there is no such line. */
  public String line(int number) {
    if (number < 1 || number > lineStarts.length) {
      return "";
    }
    int end = number < lineStarts.length ? lineStarts[number] - 1 : text.length();
    return text.substring(lineStarts[number - 1], end);
  }
}
