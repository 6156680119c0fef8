package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;
import org.jspecify.annotations.Nullable;

/** The declared predicates, or the declared functions, and the check of their uses. */
final class Signatures {
  private final String kind;
  private final Reading reading;
  private final Universe universe;
  private final Map<String, Signature> declared = new LinkedHashMap<>();

  /** The types grow when a use needs it, and are final only when the whole task is read. */
  record Signature(String name, List<String> types, Expression declaration) {}

  /** The kind is "predicate" or "function". */
  Signatures(String kind, Reading reading, Universe universe) {
    this.kind = kind;
    this.reading = reading;
    this.universe = universe;
  }

  void declare(Expression declaration) {
    if (!(declaration instanceof Expression.Group group) || group.size() == 0) {
      reading.expected(declaration, "a " + kind + " such as (name ?x - type)");
      return;
    }
    List<String> types = new ArrayList<>();
    for (Typed entry : Typed.list(group.tail(), reading)) {
      Scope.isVariable(entry.item(), reading);
      types.add(universe.typeOf(entry));
    }
    reading.limit(ReadOptions.Limit.NESTING, types.size(), group, "the number of arguments");
    if (reading.isName(group.get(0), "a " + kind)) {
      Signature first =
          declared.putIfAbsent(group.head(), new Signature(group.head(), types, group));
      if (first != null && !first.types().equals(types)) {
        String remedy = "The first declaration is at " + first.declaration().location() + ".";
        reading.error(group, "the " + kind + " '" + group.head() + "' is declared twice", remedy);
      }
    }
  }

  Collection<Signature> all() {
    return declared.values();
  }

  boolean declares(String name) {
    return declared.containsKey(name);
  }

  /** Tells whether a list has the shape of an atom, which wins over a keyword of the same name. */
  boolean matches(Expression.Group group) {
    Signature signature = declared.get(group.head());
    boolean matches = signature != null && signature.types().size() == group.size() - 1;
    for (int i = 1; matches && i < group.size(); i++) {
      matches = group.get(i) instanceof Expression.Word;
    }
    return matches;
  }

  /**
   * Returns an atom, or null after reporting its errors.
   *
   * @param asserted whether the atom is made true or false, so that all its instances must exist
   */
  @Nullable Pattern pattern(Expression expression, Scope scope, boolean asserted) {
    reading.poll();
    if (!(expression instanceof Expression.Group atom) || atom.head().isEmpty()) {
      reading.expected(expression, "a " + kind + " with its arguments, such as (name a b)");
      return null;
    }
    Signature signature = declared.get(atom.head());
    if (signature == null) {
      reading.unknown(atom.get(0), kind, declared.keySet(), ":" + kind + "s");
      return null;
    }
    int arity = signature.types().size();
    if (arity != atom.size() - 1) {
      String takes = "' takes " + arity + (arity == 1 ? " argument" : " arguments");
      String remedy = "It is declared as " + signature.declaration().excerpt() + ".";
      reading.error(atom, "'" + atom.head() + takes + ", not " + (atom.size() - 1), remedy);
      return null;
    }
    List<Term> arguments = new ArrayList<>(arity);
    for (int position = 0; position < arity; position++) {
      Expression argument = atom.get(position + 1);
      Term term = scope.term(argument);
      if (term != null) {
        arguments.add(term);
        String type = signature.types().get(position);
        if ((asserted || term instanceof Term.Name) && !scope.isWithin(term, type)) {
          widen(signature, position, scope.typeOf(term), argument);
        }
      }
    }
    return arguments.size() == arity ? new Pattern(signature.name(), arguments) : null;
  }

  /** Other planners ignore the types of predicates, and published tasks rely on that. */
  private void widen(Signature signature, int position, String actual, Expression argument) {
    String type = signature.types().get(position);
    reading.warning(
        argument,
        "'"
            + argument.word()
            + "' has type "
            + actual
            + ", but '"
            + signature.name()
            + "' is declared with "
            + type
            + " there",
        "The declaration is widened to admit it.");
    signature.types().set(position, universe.union(type, actual, argument));
  }
}
