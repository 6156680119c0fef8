package org.ccplan.lang.transition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Fault;
import org.ccplan.lang.Steps;
import org.jspecify.annotations.Nullable;

/** The distinct ground actions that a list of atoms names, or what is wrong with the list. */
record Step(List<Instance> actions, @Nullable Fault fault) {
  static Step of(List<Atom> atoms, Steps kind, World world) {
    Map<Atom, Instance> actions = new LinkedHashMap<>();
    for (Atom atom : atoms) {
      Instance action = world.instance(atom);
      if (action == null) {
        return new Step(List.of(), unknown(atom));
      }
      actions.putIfAbsent(action.atom(), action);
    }
    List<Instance> distinct = List.copyOf(actions.values());
    if (kind == Steps.SEQUENTIAL && distinct.size() > 1) {
      String message = "a sequential step holds one action, but this has " + distinct.size();
      return new Step(
          List.of(), Faults.of(Fault.Kind.TOO_MANY_ACTIONS, message, distinct.get(1).atom()));
    }
    return new Step(distinct, null);
  }

  static Fault unknown(Atom atom) {
    return Faults.of(Fault.Kind.UNKNOWN_ACTION, atom + " is not an action of this problem", atom);
  }
}
