package org.ccplan.lang.syntax;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.text.Suggestions;

/** The declared names of a problem. Types, objects, fluents and actions are separate spaces. */
record Signature(
    Map<String, Set<Term.Value>> types,
    Set<String> objects,
    Map<String, Fluent> fluents,
    Map<String, Action> actions) {

  Signature() {
    this(
        new LinkedHashMap<>(), new LinkedHashSet<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  static Signature of(Description description) {
    Signature signature = new Signature();
    description.types().forEach((name, all) -> signature.addType(name, new LinkedHashSet<>(all)));
    description.fluents().forEach(fluent -> signature.fluents.put(fluent.name(), fluent));
    description.actions().forEach(action -> signature.actions.put(action.name(), action));
    return signature;
  }

  void addType(String name, Set<Term.Value> members) {
    types.put(name, members);
    for (Term.Value member : members) {
      if (member instanceof Term.Name object) {
        objects.add(object.text());
      }
    }
  }

  Set<Term.Value> members(String type) {
    return types.getOrDefault(type, Set.of());
  }

  /** Reads the name of a type, and reports it if there is none such. */
  String readType(Tokens tokens) {
    Tokens.Token type = tokens.name("a type");
    if (!types.containsKey(type.text())) {
      tokens.error(
          type,
          "unknown type '" + type.text() + "'",
          Suggestions.remedy(type.text(), types.keySet(), "Declare it under 'types'."));
    }
    return type.text();
  }

  /** Tells whether each of the types has members, yet no object is in all of them. */
  boolean areDisjoint(List<String> names) {
    Set<Term.Value> smallest = members(names.get(0));
    for (String name : names) {
      smallest = members(name).size() < smallest.size() ? members(name) : smallest;
    }
    for (Term.Value candidate : smallest) {
      boolean shared = true;
      for (String name : names) {
        shared &= members(name).contains(candidate);
      }
      if (shared) {
        return false;
      }
    }
    return !smallest.isEmpty();
  }
}
