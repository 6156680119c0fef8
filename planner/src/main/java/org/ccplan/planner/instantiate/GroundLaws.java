package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.base.Tuples;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Exclusion;
import org.ccplan.planner.task.Operator;
import org.ccplan.planner.task.OperatorDraft;

/** Collects the instances of laws in any order, and puts them together by action and by literal. */
final class GroundLaws {
  private final Vocabulary vocabulary;
  private final Circuit circuit;
  private final Meter meter;

  /** Pairs of an action and a formula, of which one must hold. */
  private final IntList permits = new IntList();

  /** Pairs of an action and the position of a literal and its condition in {@link #effects}. */
  private final IntList effectsByAction = new IntList();

  private final IntList effects = new IntList();

  /** Pairs of an action and a formula that must not hold. */
  private final IntList bans = new IntList();

  private final IntList causes = new IntList();
  private final IntList violations = new IntList();

  /** Each is a set of actions followed by a condition. */
  private final Tuples exclusions = new Tuples();

  private final IntList stack = new IntList();

  GroundLaws(Vocabulary vocabulary, Circuit circuit, Meter meter) {
    this.vocabulary = vocabulary;
    this.circuit = circuit;
    this.meter = meter;
  }

  void permit(int action, int condition) {
    permits.add(action, condition);
  }

  void effect(int action, int literal, int condition) {
    effectsByAction.add(action, effects.size());
    effects.add(literal == Scope.OUTSIDE ? Circuit.FALSE : literal, condition);
  }

  void cause(int literal, int condition) {
    if (literal == Circuit.FALSE) {
      violations.add(condition);
    } else if (literal != Circuit.TRUE && literal != Scope.OUTSIDE) {
      causes.add(literal, condition);
    }
  }

  /** Forbids a set of actions, and empties the list that holds them. */
  void exclude(IntList actions, int condition) {
    actions.sortDistinct(0);
    if (actions.size() == 1) {
      bans.add(actions.get(0), condition);
    } else {
      actions.add(condition);
      exclusions.intern(actions.items(), 0, actions.size());
    }
    actions.clear();
  }

  /**
   * Returns the operators of the actions that are not plainly impossible.
   *
   * @param guarded the action names that have an {@code executable} law
   */
  Operator[] operators(BitSet guarded, int[] costs, Timers timers) {
    int actions = vocabulary.actions().size();
    Groups permitsOf = Groups.of(actions, permits);
    Groups effectsOf = Groups.of(actions, effectsByAction);
    Groups bansOf = Groups.of(actions, bans);
    OperatorDraft draft = new OperatorDraft(circuit);
    List<Operator> operators = new ArrayList<>();
    for (int action = 0; action < actions; action++) {
      meter.spend(32L + 16L * effectsOf.size(action));
      if (guarded.get(vocabulary.actions().schema(action))) {
        draft.require(anyOf(permitsOf, action));
      }
      draft.require(anyOf(bansOf, action) ^ 1);
      draft.require(vocabulary.running(action) ^ 1);
      for (int i = effectsOf.start(action); i < effectsOf.end(action); i++) {
        int condition = effects.get(effectsOf.at(i) + 1);
        draft.cause(effects.get(effectsOf.at(i)), condition);
        if (!vocabulary.description().allowsNoOps()) {
          stack.add(condition);
        }
      }
      if (!vocabulary.description().allowsNoOps()) {
        draft.require(circuit.or(stack, 0));
      }
      Operator operator = draft.finish(action, costs[action]);
      if (operator != null) {
        operators.add(timers.isTimed(action) ? timers.delay(operator) : operator);
      }
    }
    return operators.toArray(new Operator[0]);
  }

  private int anyOf(Groups formulas, int key) {
    for (int i = formulas.start(key); i < formulas.end(key); i++) {
      stack.add(formulas.at(i));
    }
    return circuit.or(stack, 0);
  }

  int[] causes(int literals) {
    Groups bodies = Groups.of(literals, causes);
    int[] formulas = new int[literals];
    for (int literal = 0; literal < literals; literal++) {
      meter.spend(4L + 8L * bodies.size(literal));
      formulas[literal] = anyOf(bodies, literal);
    }
    return formulas;
  }

  int[][] constraints() {
    violations.sortDistinct(0);
    int[][] clauses = new int[violations.size()][];
    for (int i = 0; i < clauses.length; i++) {
      meter.spend(8);
      circuit.disjuncts(violations.get(i) ^ 1, stack);
      clauses[i] = stack.toArray();
      stack.clear();
    }
    return clauses;
  }

  Exclusion[] exclusions(Operator[] operators) {
    int[] operatorOf = new int[vocabulary.actions().size()];
    Arrays.fill(operatorOf, -1);
    for (int index = 0; index < operators.length; index++) {
      operatorOf[operators[index].action()] = index;
    }
    List<Exclusion> result = new ArrayList<>();
    for (int tuple = 0; tuple < exclusions.size(); tuple++) {
      meter.spend(8);
      int[] members = new int[exclusions.length(tuple) - 1];
      boolean possible = true;
      for (int i = 0; i < members.length; i++) {
        members[i] = operatorOf[exclusions.get(tuple, i)];
        possible &= members[i] >= 0;
      }
      if (possible) {
        result.add(new Exclusion(members, exclusions.get(tuple, members.length)));
      }
    }
    return result.toArray(new Exclusion[0]);
  }
}
