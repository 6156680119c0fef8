package org.ccplan.lang.pddl;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Draft;
import org.ccplan.lang.model.Term;
import org.jspecify.annotations.Nullable;

/** The types and objects of a task. A union of types is a type of its own, named {@code a|b}. */
final class Universe {
  private static final String OBJECT = "object";

  private final Reading reading;
  private final Map<String, Set<String>> parents = new LinkedHashMap<>();
  private final Map<String, Set<Term.Value>> members = new LinkedHashMap<>();
  private final Map<String, Term.Name> objects = new LinkedHashMap<>();
  private final Map<String, String> declaredTypes = new HashMap<>();
  private long memberships;

  Universe(Reading reading) {
    this.reading = reading;
    declareType(OBJECT);
  }

  /** Declares types. One that occurs only as a parent is declared by that. */
  void declareTypes(List<Expression> list) {
    for (Typed entry : Typed.list(list, reading)) {
      if (reading.isName(entry.item(), "a type")) {
        Set<String> above = declareType(entry.item().word());
        for (Expression parent : entry.types()) {
          declareType(parent.word());
          above.add(parent.word());
        }
      }
    }
  }

  private Set<String> declareType(String name) {
    reading.poll();
    Set<String> above = parents.get(name);
    if (above == null) {
      above = new LinkedHashSet<>();
      above.add(OBJECT);
      parents.put(name, above);
      members.put(name, new LinkedHashSet<>());
    }
    return above;
  }

  /** Declares objects. One that is declared with several types belongs to each. */
  void declareObjects(List<Expression> list) {
    for (Typed entry : Typed.list(list, reading)) {
      if (reading.isName(entry.item(), "an object")) {
        Term.Name object = new Term.Name(entry.item().word());
        SortedSet<String> types = known(entry.types());
        objects.putIfAbsent(object.text(), object);
        declaredTypes.putIfAbsent(object.text(), types.first());
        Deque<String> pending = new ArrayDeque<>(types);
        while (!pending.isEmpty()) {
          String type = pending.pop();
          if (join(members(type), object, entry.item())) {
            pending.addAll(parents.getOrDefault(type, Set.of()));
          }
        }
      }
    }
  }

  private boolean join(Set<Term.Value> type, Term.Value object, Expression place) {
    reading.poll();
    boolean added = type.add(object);
    memberships += added ? 1 : 0;
    reading.limit(ReadOptions.Limit.OBJECTS, memberships, place, "the members of all types");
    return added;
  }

  private SortedSet<String> known(List<Expression> types) {
    SortedSet<String> names = new TreeSet<>();
    for (Expression type : types) {
      if (parents.containsKey(type.word())) {
        names.add(type.word());
      } else {
        reading.unknown(type, "type", parents.keySet(), ":types");
      }
    }
    if (names.isEmpty()) {
      names.add(OBJECT);
    }
    return names;
  }

  /** Returns the type of a variable. All objects must have been declared. */
  String typeOf(Typed entry) {
    return union(known(entry.types()), entry.item());
  }

  /** Returns a type with the members of both. */
  String union(String one, String other, Expression place) {
    if (includes(other, one)) {
      return other;
    }
    SortedSet<String> names = new TreeSet<>();
    Collections.addAll(names, (one + "|" + other).split("\\|", -1));
    return union(names, place);
  }

  private String union(SortedSet<String> types, Expression place) {
    String name = String.join("|", types);
    if (!members.containsKey(name)) {
      reading.grow(types.size(), place);
      Set<Term.Value> all = new LinkedHashSet<>();
      for (String type : types) {
        for (Term.Value object : members(type)) {
          join(all, object, place);
        }
      }
      members.put(name, all);
    }
    return name;
  }

  /** Returns the object that a word names, or null after reporting that there is none. */
  Term.@Nullable Name object(Expression word) {
    Term.Name object = objects.get(word.word());
    if (object == null && reading.isName(word, "an object")) {
      reading.unknown(word, "object", objects.keySet(), ":objects or :constants");
    }
    return object;
  }

  String declaredType(Term.Name object) {
    return declaredTypes.getOrDefault(object.text(), OBJECT);
  }

  boolean contains(String type, Term.Value object) {
    return members(type).contains(object);
  }

  boolean includes(String outer, String inner) {
    return outer.equals(inner) || outer.equals(OBJECT) || all(inner, outer, true);
  }

  boolean areDisjoint(String one, String other) {
    return all(one, other, false);
  }

  private boolean all(String type, String other, boolean inside) {
    Set<Term.Value> others = members(other);
    for (Term.Value object : members(type)) {
      reading.poll();
      if (others.contains(object) != inside) {
        return false;
      }
    }
    return true;
  }

  private Set<Term.Value> members(String type) {
    return Objects.requireNonNull(members.get(type));
  }

  void addTo(Draft draft) {
    for (Map.Entry<String, Set<Term.Value>> type : members.entrySet()) {
      draft.type(type.getKey(), type.getValue());
    }
  }
}
