package org.ccplan.lang.pddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.State;

/** Small PDDL tasks for tests, and what happens in them. */
final class Tasks {
  private Tasks() {}

  static String domain(String sections) {
    return "(define (domain d)\n" + sections + ")";
  }

  static String problem(String sections) {
    return "(define (problem t) (:domain d)\n" + sections + ")";
  }

  static Problem task(String domain, String problem) {
    return Problem.parse(domain(domain), problem(problem));
  }

  static List<Diagnostic> errors(String domain, String problem) {
    return catchThrowableOfType(InputException.class, () -> task(domain, problem)).diagnostics();
  }

  static List<String> names(List<Atom> atoms) {
    return atoms.stream().map(Atom::toString).toList();
  }

  static List<String> possible(Problem task) {
    return names(Simulator.of(task).possibleActions(task.initialState()));
  }

  static List<String> after(Problem task, String action) {
    List<State> next =
        Simulator.of(task).successors(task.initialState(), List.of(Atom.parse(action)));
    assertThat(next).hasSize(1);
    return names(next.get(0).changeableFluents());
  }

  static boolean startsAtGoal(Problem task) {
    return Simulator.of(task).isGoal(task.initialState());
  }
}
