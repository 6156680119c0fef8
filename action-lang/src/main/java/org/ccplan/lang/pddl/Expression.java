package org.ccplan.lang.pddl;

import java.util.List;
import org.ccplan.lang.Location;
import org.ccplan.lang.text.SourceText;

/** A word or a parenthesised list, with its place. */
sealed interface Expression {
  SourceText source();

  int offset();

  default Location location() {
    return source().location(offset());
  }

  /** Returns the text of a word, or an empty string for a list. */
  default String word() {
    return this instanceof Word word ? word.text() : "";
  }

  /** Returns the word that a list starts with, or an empty string. */
  default String head() {
    return this instanceof Group group && group.size() > 0 ? group.get(0).word() : "";
  }

  /** Returns the expression on one line, cut short where it is too long for a message. */
  default String excerpt() {
    StringBuilder text = new StringBuilder();
    append(this, text, 300);
    return text.toString();
  }

  private static void append(Expression expression, StringBuilder text, int room) {
    if (!(expression instanceof Group group)) {
      text.append(expression.word());
      return;
    }
    text.append('(');
    for (int i = 0; i < group.size(); i++) {
      text.append(i > 0 ? " " : "");
      if (text.length() > room) {
        text.append("...");
        break;
      }
      append(group.get(i), text, room);
    }
    text.append(')');
  }

  /** A name, variable, keyword or number, in lower case. */
  record Word(String text, SourceText source, int offset) implements Expression {}

  /** A list. Its offset is that of the opening parenthesis. */
  record Group(List<Expression> items, SourceText source, int offset) implements Expression {
    int size() {
      return items.size();
    }

    Expression get(int index) {
      return items.get(index);
    }

    /** Returns the items after the first. */
    List<Expression> tail() {
      return items.subList(Math.min(1, size()), size());
    }
  }
}
