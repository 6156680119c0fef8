package org.ccplan.lang;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A ground fluent or action, such as {@code on(a,b)}. Atoms sort by name, then by arguments.
 *
 * @param name the fluent's or action's name
 * @param arguments the objects, with integers in decimal
 */
public record Atom(String name, List<String> arguments) implements Comparable<Atom> {
  /** Copies the arguments. */
  public Atom {
    arguments = List.copyOf(arguments);
  }

  /** Returns the atom with a name and arguments. */
  public static Atom of(String name, String... arguments) {
    return new Atom(name, List.of(arguments));
  }

  /**
   * Reads {@code name} or {@code name(a, b)}.
   *
   * @throws IllegalArgumentException if the text has another form
   */
  public static Atom parse(String text) {
    String atom = text.strip();
    int open = atom.indexOf('(');
    if (open < 0 || !atom.endsWith(")")) {
      return new Atom(word(atom, text), List.of());
    }
    List<String> arguments = new ArrayList<>();
    String inside = atom.substring(open + 1, atom.length() - 1);
    if (!inside.isBlank()) {
      for (String argument : inside.split(",", -1)) {
        arguments.add(word(argument, text));
      }
    }
    return new Atom(word(atom.substring(0, open), text), arguments);
  }

  private static String word(String part, String whole) {
    String word = part.strip();
    boolean wellFormed = !word.isEmpty();
    for (int i = 0; i < word.length(); i++) {
      wellFormed &= "(),".indexOf(word.charAt(i)) < 0 && !Character.isWhitespace(word.charAt(i));
    }
    if (!wellFormed) {
      throw new IllegalArgumentException("'" + whole + "' is not an atom like on(a,b)");
    }
    return word;
  }

  @Override
  public int compareTo(Atom other) {
    int order = name.compareTo(other.name);
    int shared = Math.min(arguments.size(), other.arguments.size());
    for (int i = 0; order == 0 && i < shared; i++) {
      order = arguments.get(i).compareTo(other.arguments.get(i));
    }
    return order != 0 ? order : Integer.compare(arguments.size(), other.arguments.size());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Atom that && name.equals(that.name) && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    // Objects are often numbered alike (p1, p2), which a multiplier of 31 maps to few codes.
    int hash = name.hashCode();
    for (int i = 0; i < arguments.size(); i++) {
      hash = hash * 0x01000193 + arguments.get(i).hashCode();
    }
    return hash;
  }

  /** Returns the atom with no spaces, as {@link #parse} reads it. */
  @Override
  public String toString() {
    return arguments.isEmpty() ? name : name + "(" + String.join(",", arguments) + ")";
  }
}
