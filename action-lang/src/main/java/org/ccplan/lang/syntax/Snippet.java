package org.ccplan.lang.syntax;

import java.util.Arrays;
import java.util.List;
import org.ccplan.lang.Location;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.SourceText;

/** A piece of input, freed of quoting and folding, that knows where each character came from. */
public final class Snippet {
  private final SourceText source;
  private final String text;
  private final int[] offsets;

  /** Takes the source offset of each character of the text, and of its end. */
  public Snippet(SourceText source, String text, int[] offsets) {
    this.source = source;
    this.text = text;
    this.offsets = offsets;
  }

  /** Returns text that an application gave as a snippet of its own source. */
  public static Snippet of(String name, String text, Diagnostics diagnostics) {
    SourceText source = new SourceText(name, text);
    diagnostics.register(source);
    int[] offsets = new int[source.text().length() + 1];
    Arrays.setAll(offsets, i -> i);
    return new Snippet(source, source.text(), offsets);
  }

  /** Joins snippets of one source, with a separator between them. */
  public static Snippet join(List<Snippet> pieces, String separator) {
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    int length = 0;
    for (Snippet piece : pieces) {
      length += piece.text.length() + separator.length();
    }
    StringBuilder text = new StringBuilder(length);
    int[] offsets = new int[length + 1];
    for (Snippet piece : pieces) {
      System.arraycopy(piece.offsets, 0, offsets, text.length(), piece.offsets.length);
      int end = text.append(piece.text).length();
      Arrays.fill(offsets, end, text.append(separator).length(), offsets[end]);
    }
    return new Snippet(
        pieces.get(0).source, text.substring(0, length - separator.length()), offsets);
  }

  public String text() {
    return text;
  }

  /** Returns the empty snippet at the start of this one. */
  public Snippet start() {
    return new Snippet(source, "", new int[] {offsets[0]});
  }

  public Location location(int index) {
    return source.location(offsets[index]);
  }
}
