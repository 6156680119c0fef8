package org.ccplan.ccp.dialect.reading;

import java.util.List;

/**
 * What sets the tokens of one language apart.
 *
 * @param symbols the punctuation, each symbol before its prefixes
 * @param lineComment what starts a comment to the end of the line; empty if nothing does
 * @param blockComments whether there are comments as in C
 */
public record Lexicon(List<String> symbols, String lineComment, boolean blockComments) {
  /** Takes the symbols separated by spaces. */
  public Lexicon(String symbols, String lineComment, boolean blockComments) {
    this(List.of(symbols.split(" ")), lineComment, blockComments);
  }
}
