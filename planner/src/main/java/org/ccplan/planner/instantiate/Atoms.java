package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ccplan.lang.Atom;
import org.ccplan.planner.base.Tuples;
import org.jspecify.annotations.Nullable;

/** Numbers ground fluents, or ground actions. A key is the number of a name, then its objects. */
public final class Atoms {
  private static final int UNNAMED = -1;

  private final Universe universe;
  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Tuples keys = new Tuples();

  Atoms(Universe universe, List<String> names) {
    this.universe = universe;
    this.names = names;
    for (String name : names) {
      numbers.put(name, numbers.size());
    }
  }

  int size() {
    return keys.size();
  }

  public int schemaNamed(String name) {
    return Objects.requireNonNull(numbers.get(name), name);
  }

  /** Returns the position of an atom's name among the declarations, or -1 if it has no name. */
  public int schema(int atom) {
    return keys.get(atom, 0);
  }

  int argument(int atom, int position) {
    return keys.get(atom, position + 1);
  }

  int find(int[] key) {
    return keys.find(key, 0, key.length);
  }

  int add(int[] key) {
    return keys.intern(key);
  }

  /** Adds an atom that the user did not write. */
  int addUnnamed() {
    return keys.intern(UNNAMED, size());
  }

  int[] key(Atom atom) {
    int[] key = new int[atom.arguments().size() + 1];
    key[0] = schemaNamed(atom.name());
    for (int i = 1; i < key.length; i++) {
      key[i] = universe.object(atom.arguments().get(i - 1));
    }
    return key;
  }

  /** Returns an atom in the user's names, or null if it is one of ours. */
  public @Nullable Atom named(int atom) {
    if (schema(atom) == UNNAMED) {
      return null;
    }
    List<String> arguments = new ArrayList<>();
    for (int i = 1; i < keys.length(atom); i++) {
      arguments.add(universe.value(keys.get(atom, i)).toString());
    }
    return new Atom(names.get(schema(atom)), arguments);
  }
}
