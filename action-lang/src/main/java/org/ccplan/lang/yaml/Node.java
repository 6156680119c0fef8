package org.ccplan.lang.yaml;

import java.util.List;
import org.ccplan.lang.syntax.Snippet;
import org.ccplan.lang.text.SourceText;

/** A YAML value. Every scalar is text. */
public sealed interface Node {
  /** Returns the offset in the source at which it starts. */
  int start();

  /** Text; the style is its opening character, or a space if it is plain. */
  record Scalar(String text, char style, int start, int end) implements Node {
    public boolean isPlain() {
      return style == ' ';
    }

    /** Finds each character in the source, past quotes, escapes and folded lines. */
    public Snippet snippet(SourceText source) {
      String raw = source.text();
      int[] offsets = new int[text.length() + 1];
      int at = isPlain() ? start : start + 1;
      if (style == '|' || style == '>') {
        at = Math.max(at, raw.indexOf('\n', start));
      }
      for (int i = 0; i < text.length(); i++) {
        boolean visible = !Character.isWhitespace(text.charAt(i));
        while (visible && at < end && isPadding(raw, at)) {
          at += raw.charAt(at) == '\\' ? 2 : 1;
        }
        offsets[i] = Math.min(at, end);
        at += visible && at < end ? width(raw, at) : 0;
      }
      offsets[text.length()] = Math.min(at, end);
      return new Snippet(source, text, offsets);
    }

    private boolean isPadding(String raw, int at) {
      return Character.isWhitespace(raw.charAt(at))
          || (isEscape(raw, at) && "nrt \n".indexOf(raw.charAt(at + 1)) >= 0);
    }

    private boolean isEscape(String raw, int at) {
      return style == '"' && raw.charAt(at) == '\\' && at + 1 < end;
    }

    private int width(String raw, int at) {
      if (isEscape(raw, at)) {
        return switch (raw.charAt(at + 1)) {
          case 'U' -> 10;
          case 'u' -> 6;
          case 'x' -> 4;
          default -> 2;
        };
      }
      return style == '\'' && raw.charAt(at) == '\'' ? 2 : 1;
    }
  }

  /** A list; a flow list is one in brackets. */
  record Sequence(List<Node> items, boolean flow, int start) implements Node {}

  /** Keys with values, in the order written. A key may occur twice. */
  record Mapping(List<Entry> entries, boolean flow, int start) implements Node {}

  /** A key with its value. */
  record Entry(Scalar key, Node value) {}

  /** Tells whether nothing is written here. */
  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isBlank();
  }
}
