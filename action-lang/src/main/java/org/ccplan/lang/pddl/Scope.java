package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Term;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one action, rule or goal. Each declaration gets a name of its own in the model's
 * spelling, so that no law has a variable that shadows another.
 */
final class Scope {
  private record Binding(String word, Term.Variable variable) {}

  private final Reading reading;
  private final Universe universe;
  private final List<Binding> visible = new ArrayList<>();
  private final Map<String, String> types = new HashMap<>();

  Scope(Reading reading, Universe universe) {
    this.reading = reading;
    this.universe = universe;
  }

  /** Tells whether an expression is a variable, and reports it if not. */
  static boolean isVariable(Expression expression, Reading reading) {
    boolean variable = expression.word().startsWith("?") && expression.word().length() > 1;
    if (!variable) {
      reading.expected(expression, "a variable such as ?x");
    }
    return variable;
  }

  /** Makes the variables of a typed list visible until {@link #leave}. */
  List<Parameter> enter(Expression list) {
    List<Parameter> parameters = new ArrayList<>();
    if (!(list instanceof Expression.Group group)) {
      reading.expected(list, "a list of variables such as (?x - block)");
      return parameters;
    }
    Set<String> words = new HashSet<>();
    for (Typed entry : Typed.list(group.items(), reading)) {
      String word = entry.item().word();
      if (isVariable(entry.item(), reading)) {
        if (!words.add(word)) {
          reading.error(entry.item(), "'" + word + "' is declared twice", "Rename one.");
        }
        Parameter parameter = fresh(spelling(word), universe.typeOf(entry));
        parameters.add(parameter);
        visible.add(new Binding(word, new Term.Variable(parameter.name())));
        reading.limit(ReadOptions.Limit.NESTING, visible.size(), list, "the number of variables");
      }
    }
    return parameters;
  }

  void leave(List<Parameter> parameters) {
    visible.subList(visible.size() - parameters.size(), visible.size()).clear();
  }

  Parameter fresh(String stem, String type) {
    String name = stem;
    for (int number = types.size(); types.containsKey(name); number++) {
      name = stem + "_" + number;
    }
    types.put(name, type);
    return new Parameter(name, List.of(type));
  }

  private static String spelling(String word) {
    StringBuilder name = new StringBuilder();
    for (int i = 1; i < word.length(); i++) {
      char character = word.charAt(i);
      name.append(character < 128 && Character.isLetterOrDigit(character) ? character : '_');
    }
    if (!Character.isLetter(name.charAt(0))) {
      name.insert(0, 'v');
    }
    name.setCharAt(0, Character.toUpperCase(name.charAt(0)));
    return name.toString();
  }

  /** Returns a variable or an object, or null after reporting that the expression is neither. */
  @Nullable Term term(Expression expression) {
    if (!expression.word().startsWith("?")) {
      return universe.object(expression);
    }
    for (int i = visible.size() - 1; i >= 0; i--) {
      if (visible.get(i).word().equals(expression.word())) {
        return visible.get(i).variable();
      }
    }
    List<String> words = visible.stream().map(Binding::word).toList();
    reading.unknown(expression, "variable", words, ":parameters or a quantifier");
    return null;
  }

  String typeOf(Term term) {
    return term instanceof Term.Name object
        ? universe.declaredType(object)
        : Objects.requireNonNull(types.get(term.toString()));
  }

  /** Tells whether every value of a term is in a type. */
  boolean isWithin(Term term, String type) {
    return term instanceof Term.Name object
        ? universe.contains(type, object)
        : universe.includes(type, typeOf(term));
  }

  /** Tells whether their types allow two terms to have the same value. */
  boolean canMeet(Term one, Term other) {
    if (one instanceof Term.Name) {
      return other instanceof Term.Name ? one.equals(other) : isWithin(one, typeOf(other));
    }
    return other instanceof Term.Name
        ? isWithin(other, typeOf(one))
        : !universe.areDisjoint(typeOf(one), typeOf(other));
  }
}
