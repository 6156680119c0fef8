package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Problem;

/** A random ADL task as text, with its meaning computed straight from the definition of PDDL. */
final class RandomTask {
  private static final List<String> TYPES = List.of("object", "s", "t", "none", "(either s t)");
  private static final Map<String, List<String>> MEMBERS =
      Map.of(
          "object", List.of("a", "b", "c", "d"),
          "s", List.of("a", "b"),
          "t", List.of("c"),
          "none", List.of(),
          "(either s t)", List.of("a", "b", "c"));

  private record Condition(String text, BiPredicate<Set<Atom>, Map<String, String>> holds) {}

  private interface Change {
    void collect(Set<Atom> state, Map<String, String> values, Set<Atom> adds, Set<Atom> deletes);
  }

  private record Effect(String text, Change change) {}

  private final Random random;
  private final Condition precondition;
  private final Effect effect;
  private final List<String> parameterTypes;
  final Set<Atom> initial = new TreeSet<>();

  RandomTask(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    parameterTypes = List.of(pick(TYPES.subList(0, 2)), pick(TYPES.subList(0, 3)));
    List<String> terms = List.of("?x", "?y", "a", "c");
    precondition = condition(terms, 2);
    effect = both(both(effect(terms, 3), effect(terms, 3)), effect(terms, 3));
    for (int i = 0; i < 12; i++) {
      initial.add(atom(MEMBERS.get("object")));
    }
  }

  Problem read() {
    return Tasks.task(
        """
        (:types s t none) (:constants a b - s c - t d) (:predicates (p ?x) (q ?x ?y))
        (:action act :parameters (?x - %s ?y - %s) :precondition %s :effect %s)
        (:action touch :effect (and (p a) (q a a)))
        """
            .formatted(
                parameterTypes.get(0), parameterTypes.get(1), precondition.text, effect.text),
        "(:goal (p a)) (:init "
            + initial.stream().map(RandomTask::text).collect(Collectors.joining(" "))
            + ")");
  }

  List<Atom> actions() {
    List<Atom> actions = new ArrayList<>();
    for (String x : MEMBERS.get(parameterTypes.get(0))) {
      MEMBERS.get(parameterTypes.get(1)).forEach(y -> actions.add(Atom.of("act", x, y)));
    }
    return actions;
  }

  /** Returns the one successor of the initial state, or none. */
  List<Set<Atom>> successors(Atom action) {
    Map<String, String> values =
        Map.of("?x", action.arguments().get(0), "?y", action.arguments().get(1));
    if (!precondition.holds.test(initial, values)) {
      return List.of();
    }
    Set<Atom> adds = new TreeSet<>();
    Set<Atom> deletes = new TreeSet<>();
    effect.change.collect(initial, values, adds, deletes);
    Set<Atom> next = new TreeSet<>(initial);
    next.removeAll(deletes);
    next.addAll(adds);
    return List.of(next);
  }

  private Condition condition(List<String> terms, int depth) {
    int kind = random.nextInt(depth == 0 ? 2 : 8);
    if (kind == 0) {
      Atom atom = atom(terms);
      return new Condition(text(atom), (state, values) -> state.contains(ground(atom, values)));
    } else if (kind == 1) {
      String left = pick(terms);
      String right = pick(terms);
      return new Condition(
          "(not (= " + left + " " + right + "))",
          (state, values) ->
              !values.getOrDefault(left, left).equals(values.getOrDefault(right, right)));
    } else if (kind > 5) {
      return quantified(terms, depth, kind == 6);
    }
    Condition one = condition(terms, depth - 1);
    Condition other = condition(terms, depth - 1);
    String operands = one.text + " " + other.text + ")";
    return switch (kind) {
      case 2 -> new Condition("(not " + one.text + ")", one.holds.negate());
      case 3 -> new Condition("(and " + operands, one.holds.and(other.holds));
      case 4 -> new Condition("(or " + operands, one.holds.or(other.holds));
      default -> new Condition("(imply " + operands, one.holds.negate().or(other.holds));
    };
  }

  private Condition quantified(List<String> terms, int depth, boolean all) {
    String variable = pick(List.of("?x", "?u", "?v"));
    String type = pick(TYPES);
    Condition body = condition(Formulas.concat(terms, List.of(variable, variable)), depth - 1);
    return new Condition(
        (all ? "(forall (" : "(exists (") + variable + " - " + type + ") " + body.text + ")",
        (state, values) ->
            all
                == bindings(values, variable, type)
                    .allMatch(v -> body.holds.test(state, v) == all));
  }

  private Effect effect(List<String> terms, int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(5);
    if (kind == 0) {
      Atom atom = atom(terms);
      boolean add = random.nextBoolean();
      return new Effect(
          add ? text(atom) : "(not " + text(atom) + ")",
          (state, values, adds, deletes) -> (add ? adds : deletes).add(ground(atom, values)));
    } else if (kind == 1) {
      Condition condition = condition(terms, 2);
      Effect body = effect(terms, depth - 1);
      return new Effect(
          "(when " + condition.text + " " + body.text + ")",
          (state, values, adds, deletes) -> {
            if (condition.holds.test(state, values)) {
              body.change.collect(state, values, adds, deletes);
            }
          });
    } else if (kind == 2) {
      return both(effect(terms, depth - 1), effect(terms, depth - 1));
    }
    String variable = pick(List.of("?x", "?u", "?v"));
    String type = pick(TYPES);
    Effect body = effect(Formulas.concat(terms, List.of(variable, variable, variable)), depth - 1);
    return new Effect(
        "(forall (" + variable + " - " + type + ") " + body.text + ")",
        (state, values, adds, deletes) ->
            bindings(values, variable, type)
                .forEach(v -> body.change.collect(state, v, adds, deletes)));
  }

  private static Effect both(Effect one, Effect other) {
    return new Effect(
        "(and " + one.text + " " + other.text + ")",
        (state, values, adds, deletes) -> {
          one.change.collect(state, values, adds, deletes);
          other.change.collect(state, values, adds, deletes);
        });
  }

  private static Stream<Map<String, String>> bindings(
      Map<String, String> values, String variable, String type) {
    return MEMBERS.get(type).stream()
        .map(
            object -> {
              Map<String, String> extended = new HashMap<>(values);
              extended.put(variable, object);
              return extended;
            });
  }

  private Atom atom(List<String> terms) {
    return random.nextBoolean()
        ? Atom.of("p", pick(terms))
        : Atom.of("q", pick(terms), pick(terms));
  }

  private static Atom ground(Atom atom, Map<String, String> values) {
    return new Atom(
        atom.name(),
        atom.arguments().stream().map(term -> values.getOrDefault(term, term)).toList());
  }

  private static String text(Atom atom) {
    return "(" + atom.name() + " " + String.join(" ", atom.arguments()) + ")";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
