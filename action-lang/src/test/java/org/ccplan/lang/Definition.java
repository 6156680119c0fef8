package org.ccplan.lang;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;

/** The meaning of a description, read off its definition: try every state against the equation. */
final class Definition {
  record Literal(Atom atom, boolean positive) {}

  record Pending(int remaining, Set<Literal> effects) {}

  record Point(Set<Atom> trueFluents, Map<Atom, Pending> running) {
    static Point of(State state) {
      Map<Atom, Pending> running = new HashMap<>();
      for (State.Running action : state.running()) {
        Set<Literal> effects = new HashSet<>();
        action.makesTrue().forEach(atom -> effects.add(new Literal(atom, true)));
        action.makesFalse().forEach(atom -> effects.add(new Literal(atom, false)));
        running.put(action.action(), new Pending(action.remaining(), effects));
      }
      return new Point(new HashSet<>(state.trueFluents()), running);
    }

    boolean has(Atom atom, boolean positive) {
      if (atom.name().startsWith("running ")) {
        return running.keySet().stream().map(GroundFormulas::running).anyMatch(atom::equals)
            == positive;
      }
      return trueFluents.contains(atom) == positive;
    }
  }

  private record Ground(Law law, Map<String, Term.Value> binding) {
    Atom atom(Pattern pattern) {
      return GroundFormulas.atom(pattern, binding);
    }

    Literal literal(Formula.Literal literal) {
      return new Literal(atom(literal.pattern()), literal.positive());
    }
  }

  final List<Atom> actions = new ArrayList<>();
  private final Description problem;
  private final GroundFormulas formulas;
  private final List<Ground> laws = new ArrayList<>();
  private final Map<String, Fluent.Kind> kinds = new HashMap<>();
  private final Map<List<Object>, Set<Point>> known = new HashMap<>();
  private final Map<Map<Atom, Pending>, List<Point>> states = new HashMap<>();
  private final Map<Point, List<Ground>> applicable = new HashMap<>();

  Definition(Description problem) {
    this.problem = problem;
    formulas = new GroundFormulas(problem);
    problem.fluents().forEach(fluent -> kinds.put(fluent.name(), fluent.kind()));
    problem.actions().forEach(a -> actions.addAll(formulas.instances(a.name(), a.types())));
    for (Law law : problem.laws()) {
      formulas.bindings(law.parameters(), Map.of()).forEach(all -> laws.add(new Ground(law, all)));
    }
  }

  /** Assumes that no law defines a fixed fluent. */
  Set<Point> initialStates() {
    Set<Literal> listed = new HashSet<>();
    problem.initial().forEach(literal -> listed.add(new Ground(null, Map.of()).literal(literal)));
    return solutions(listed, Map.of(), null);
  }

  private Set<Point> solutions(Set<Literal> caused, Map<Atom, Pending> running, Point before) {
    List<Atom> open = new ArrayList<>();
    Set<Atom> fixed = new HashSet<>();
    for (Atom atom : formulas.fluents()) {
      if (kinds.get(atom.name()) != Fluent.Kind.FIXED) {
        open.add(atom);
      } else if (before == null
          ? caused.contains(new Literal(atom, true))
          : before.has(atom, true)) {
        fixed.add(atom);
      }
    }
    Set<Point> solutions = new HashSet<>();
    for (Point candidate : states.computeIfAbsent(running, key -> states(open, fixed, running))) {
      if (caused.stream().allMatch(literal -> candidate.has(literal.atom, literal.positive))
          && isSolution(candidate, caused, before)) {
        solutions.add(candidate);
      }
    }
    return solutions;
  }

  private List<Point> states(List<Atom> open, Set<Atom> fixed, Map<Atom, Pending> running) {
    List<Point> all = new ArrayList<>();
    for (List<Atom> chosen : subsets(open)) {
      Point candidate = new Point(new HashSet<>(chosen), running);
      candidate.trueFluents.addAll(fixed);
      if (applying(Law.Constraint.class, candidate::has).isEmpty()) {
        all.add(candidate);
      }
    }
    return all;
  }

  private boolean isSolution(Point candidate, Set<Literal> caused, Point before) {
    Set<Literal> whole = new HashSet<>();
    Set<Literal> closure = new HashSet<>(caused);
    for (Atom atom : formulas.fluents()) {
      boolean value = candidate.trueFluents.contains(atom);
      whole.add(new Literal(atom, value));
      boolean uncaused =
          switch (kinds.get(atom.name())) {
            case DEFAULT_FALSE -> !value;
            case DEFAULT_TRUE -> value;
            case FREE -> before != null || !value;
            default -> before == null ? !value : before.has(atom, value);
          };
      if (uncaused) {
        closure.add(new Literal(atom, value));
      }
    }
    GroundFormulas.Literals derived =
        (atom, positive) ->
            formulas.fluents().contains(atom)
                ? closure.contains(new Literal(atom, positive))
                : candidate.has(atom, positive);
    for (int size = -1; size < closure.size() && whole.containsAll(closure); ) {
      size = closure.size();
      for (Ground ground : applying(Law.Static.class, derived)) {
        Literal head = ground.literal(((Law.Static) ground.law).head());
        if (formulas.fluents().contains(head.atom)) {
          closure.add(head);
        }
      }
    }
    return closure.equals(whole);
  }

  private List<Ground> applying(Class<? extends Law> sort, GroundFormulas.Literals literals) {
    return laws.stream()
        .filter(
            g -> sort.isInstance(g.law) && formulas.holds(g.law.condition(), g.binding, literals))
        .toList();
  }

  Set<Point> successors(Point state, List<Atom> step) {
    return known.computeIfAbsent(List.of(state, Set.copyOf(step)), key -> solve(state, step));
  }

  private Set<Point> solve(Point state, List<Atom> step) {
    Map<Atom, Pending> all = new HashMap<>(state.running);
    for (Atom action : step) {
      Pending started = start(action, state);
      if (started == null || all.put(action, started) != null) {
        return Set.of();
      }
    }
    for (Ground ground : applying(Law.Nonexecutable.class, state::has)) {
      if (((Law.Nonexecutable) ground.law)
          .actions().stream().map(ground::atom).allMatch(step::contains)) {
        return Set.of();
      }
    }
    Set<Literal> effects = new HashSet<>();
    Map<Atom, Pending> running = new HashMap<>();
    all.forEach(
        (action, pending) -> {
          if (pending.remaining == 1) {
            effects.addAll(pending.effects);
          } else {
            running.put(action, new Pending(pending.remaining - 1, pending.effects));
          }
        });
    return solutions(effects, running, state);
  }

  private Pending start(Atom action, Point state) {
    boolean executable =
        problem.laws().stream()
            .noneMatch(
                law -> law instanceof Law.Executable e && e.action().name().equals(action.name()));
    Set<Literal> effects = new HashSet<>();
    int duration = 1;
    for (Ground ground : applicable.computeIfAbsent(state, key -> applying(Law.class, key::has))) {
      if (ground.law instanceof Law.Executable law) {
        executable |= ground.atom(law.action()).equals(action);
      } else if (ground.law instanceof Law.Dynamic law
          && ground.atom(law.action()).equals(action)) {
        law.effects().forEach(effect -> effects.add(ground.literal(effect)));
      } else if (ground.law instanceof Law.Takes law && ground.atom(law.action()).equals(action)) {
        duration = ((Term.Int) GroundFormulas.value(law.amount(), ground.binding)).value();
      }
    }
    boolean typed = effects.stream().allMatch(effect -> formulas.fluents().contains(effect.atom));
    return executable && typed && !effects.isEmpty() ? new Pending(duration, effects) : null;
  }

  Set<Point> successors(Point state, List<Atom> step, Steps kind) {
    Set<Point> admitted = new HashSet<>(successors(state, step));
    if (step.size() > 1 && kind != Steps.PARALLEL) {
      for (List<Atom> order : kind == Steps.FORALL ? orders(step) : List.of(step)) {
        admitted.retainAll(kind == Steps.SEQUENTIAL ? Set.of() : oneAtATime(state, order));
      }
    }
    return admitted;
  }

  private Set<Point> oneAtATime(Point state, List<Atom> order) {
    Set<Point> reached = Set.of(state);
    for (Atom action : order) {
      Set<Point> next = new HashSet<>();
      reached.forEach(point -> next.addAll(successors(point, List.of(action))));
      reached = next;
    }
    return reached;
  }

  boolean isGoal(Point state) {
    return state.running.isEmpty()
        && problem.goals().stream()
            .allMatch(g -> formulas.holds(g.formula(), Map.of(), state::has));
  }

  static List<List<Atom>> subsets(List<Atom> atoms) {
    List<List<Atom>> subsets = new ArrayList<>();
    for (int mask = 0; mask < 1 << atoms.size(); mask++) {
      subsets.add(BitSet.valueOf(new long[] {mask}).stream().mapToObj(atoms::get).toList());
    }
    return subsets;
  }

  static List<List<Atom>> orders(List<Atom> atoms) {
    List<List<Atom>> orders = new ArrayList<>();
    for (Atom last : atoms) {
      for (List<Atom> order : orders(atoms.stream().filter(atom -> atom != last).toList())) {
        List<Atom> longer = new ArrayList<>(order);
        longer.add(last);
        orders.add(longer);
      }
    }
    return atoms.isEmpty() ? List.of(List.of()) : orders;
  }
}
