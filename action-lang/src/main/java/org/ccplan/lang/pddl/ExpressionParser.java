package org.ccplan.lang.pddl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.text.SourceText;

/** Cuts a file into nested lists of words. It does not recurse, so depth is only a limit. */
final class ExpressionParser {
  private record Open(Expression.Word parenthesis, List<Expression> siblings) {}

  private final SourceText source;
  private final String text;
  private final Reading reading;
  private final Map<String, String> spellings = new HashMap<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private List<Expression> items = new ArrayList<>();

  private ExpressionParser(SourceText source, Reading reading) {
    this.source = source;
    this.text = source.text();
    this.reading = reading;
  }

  /** Returns the expressions at the top level of a file. */
  static List<Expression> parse(SourceText source, Reading reading) {
    return new ExpressionParser(source, reading).parse();
  }

  /** Returns the first offset, from a start, that is in neither white space nor a comment. */
  static int skipBlanks(String text, int start) {
    int at = start;
    while (at < text.length()) {
      if (text.charAt(at) == ';') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private List<Expression> parse() {
    int at = skipBlanks(text, 0);
    while (at < text.length()) {
      int end = at + 1;
      switch (text.charAt(at)) {
        case '(' -> openGroup(new Expression.Word("(", source, at));
        case ')' -> closeGroup(new Expression.Word(")", source, at));
        default -> end = word(at);
      }
      at = skipBlanks(text, end);
    }
    if (!open.isEmpty()) {
      reading.error(unclosed(), "this parenthesis is never closed", "Add the missing ')'.");
    }
    return items;
  }

  /** A section that swallowed the next one is the likely culprit, not the outermost list. */
  private Expression unclosed() {
    for (Expression item : items) {
      if (item instanceof Expression.Group section && section.head().startsWith(":")) {
        for (Expression inner : section.tail()) {
          if (inner.head().startsWith(":")) {
            return section;
          }
        }
      }
    }
    return open.element().parenthesis();
  }

  private void openGroup(Expression.Word parenthesis) {
    reading.grow(1, parenthesis);
    reading.limit(ReadOptions.Limit.NESTING, open.size() + 1L, parenthesis, "this list");
    open.push(new Open(parenthesis, items));
    items = new ArrayList<>();
  }

  private void closeGroup(Expression.Word parenthesis) {
    if (open.isEmpty()) {
      reading.error(parenthesis, "this parenthesis closes nothing", "Remove it or an earlier one.");
      return;
    }
    Open group = open.pop();
    group
        .siblings()
        .add(new Expression.Group(List.copyOf(items), source, group.parenthesis().offset()));
    items = group.siblings();
  }

  private int word(int start) {
    int end = start + 1;
    // No name starts with a hyphen, so "?x -block" is a typed variable.
    boolean typeMark =
        text.charAt(start) == '-' && end < text.length() && Character.isLetter(text.charAt(end));
    while (!typeMark && end < text.length() && !endsWord(text.charAt(end))) {
      end++;
    }
    String spelling = text.substring(start, end).toLowerCase(Locale.ROOT);
    String shared = spellings.putIfAbsent(spelling, spelling);
    Expression word = new Expression.Word(shared == null ? spelling : shared, source, start);
    reading.grow(1, word);
    items.add(word);
    return end;
  }

  private static boolean endsWord(char character) {
    return "();?".indexOf(character) >= 0 || Character.isWhitespace(character);
  }
}
