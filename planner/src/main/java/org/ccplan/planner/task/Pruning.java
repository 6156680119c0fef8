package org.ccplan.planner.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.jspecify.annotations.Nullable;

/** A task without the operators that cannot occur or matter, and the fluents that cannot change. */
public final class Pruning {
  private final Task source;
  private final Meter meter;
  private final Circuit circuit = new Circuit();

  /** What each old fluent has become: a positive literal or a constant. */
  private final int[] fluentImage;

  private final int[] gateImage;
  private final IntList survivors = new IntList();
  private final IntList stack = new IntList();
  private final Task task;

  private Pruning(Task source, Reachability reachable, Meter meter) {
    this.source = source;
    this.meter = meter;
    fluentImage = new int[source.fluents()];
    gateImage = new int[source.circuit().signedGates() / 2];
    Arrays.fill(gateImage, -1);
    survivors.add(0);
    for (int fluent = 1; fluent < source.fluents(); fluent++) {
      if (!reachable.canHold(2 * fluent)) {
        fluentImage[fluent] = Circuit.FALSE;
      } else if (reachable.canHold(2 * fluent + 1)) {
        fluentImage[fluent] = 2 * survivors.size();
        survivors.add(fluent);
      }
    }
    task = rewrite(reachable);
  }

  /** Keeps what can occur and can matter to the goal. */
  public static Pruning forGoal(Task task, Reachability reachable, Meter meter) {
    BitSet needless = Relevance.needless(task, reachable, meter);
    return new Pruning(task, reachable.without(needless, meter), meter);
  }

  /** Keeps all that can occur. */
  public static Pruning forAnyGoal(Task task, Reachability reachable, Meter meter) {
    return new Pruning(task, reachable, meter);
  }

  public Task task() {
    return task;
  }

  /** Returns a state of the old task in the new one, or null if pruning had ruled it out. */
  public long @Nullable [] image(long[] state) {
    for (int fluent = 1; fluent < fluentImage.length; fluent++) {
      if (image(Circuit.literalIn(fluent, state)) == Circuit.FALSE) {
        return null;
      }
    }
    return project(state);
  }

  private long[] project(long[] state) {
    long[] projected = Bits.ofSize(survivors.size());
    for (int fluent = 0; fluent < survivors.size(); fluent++) {
      if (Bits.get(state, survivors.get(fluent))) {
        Bits.set(projected, fluent);
      }
    }
    return projected;
  }

  private Task rewrite(Reachability reachable) {
    int[] atoms = new int[survivors.size()];
    Persistence[] persistence = new Persistence[2 * atoms.length];
    int[] causes = new int[persistence.length];
    for (int literal = 0; literal < persistence.length; literal++) {
      int old = 2 * survivors.get(literal >> 1) + (literal & 1);
      atoms[literal >> 1] = source.atoms()[old >> 1];
      persistence[literal] = source.persistence()[old];
      causes[literal] = image(source.causes()[old]);
    }
    int[] operatorImage = new int[source.operators().length];
    return new Task(
        circuit,
        atoms,
        persistence,
        causes,
        constraints(),
        operators(reachable, operatorImage),
        events(),
        exclusions(operatorImage),
        project(source.initial()),
        images(source.subgoals()),
        image(source.atRest()));
  }

  private int[][] constraints() {
    List<int[]> clauses = new ArrayList<>();
    IntList parts = new IntList();
    for (int[] clause : source.constraints()) {
      parts.clear();
      for (int formula : clause) {
        circuit.disjuncts(image(formula), parts);
      }
      parts.sortDistinct(0);
      if (!parts.containsSorted(Circuit.TRUE)) {
        clauses.add(parts.toArray());
      }
    }
    return clauses.toArray(new int[0][]);
  }

  private Operator[] operators(Reachability reachable, int[] operatorImage) {
    List<Operator> kept = new ArrayList<>();
    OperatorDraft draft = new OperatorDraft(circuit);
    for (int index = 0; index < operatorImage.length; index++) {
      Operator operator = reachable.canTake(index) ? image(source.operators()[index], draft) : null;
      operatorImage[index] = operator == null ? -1 : kept.size();
      if (operator != null) {
        kept.add(operator);
      }
    }
    return kept.toArray(new Operator[0]);
  }

  private Effect[] events() {
    List<Effect> kept = new ArrayList<>();
    for (Effect event : source.events()) {
      int condition = image(event.condition());
      if (condition != Circuit.FALSE) {
        IntList literals = new IntList();
        for (int literal : event.literals()) {
          if (image(literal) != Circuit.TRUE) {
            literals.add(image(literal));
          }
        }
        kept.add(new Effect(condition, literals.toArray()));
      }
    }
    return kept.toArray(new Effect[0]);
  }

  private Exclusion[] exclusions(int[] operatorImage) {
    List<Exclusion> kept = new ArrayList<>();
    for (Exclusion exclusion : source.exclusions()) {
      int[] operators = exclusion.operators().clone();
      boolean possible = image(exclusion.condition()) != Circuit.FALSE;
      for (int i = 0; i < operators.length; i++) {
        operators[i] = operatorImage[operators[i]];
        possible &= operators[i] >= 0;
      }
      if (possible) {
        kept.add(new Exclusion(operators, image(exclusion.condition())));
      }
    }
    return kept.toArray(new Exclusion[0]);
  }

  private int[] images(int[] formulas) {
    int[] images = new int[formulas.length];
    for (int i = 0; i < images.length; i++) {
      images[i] = image(formulas[i]);
    }
    return images;
  }

  private @Nullable Operator image(Operator operator, OperatorDraft draft) {
    for (int formula : operator.precondition()) {
      draft.require(image(formula));
    }
    for (int literal : operator.effects()) {
      draft.cause(image(literal), Circuit.TRUE);
    }
    for (Effect effect : operator.conditional()) {
      for (int literal : effect.literals()) {
        draft.cause(image(literal), image(effect.condition()));
      }
    }
    return draft.finish(operator.action(), operator.cost());
  }

  private int image(int formula) {
    meter.spend(4);
    if (!Circuit.isGate(formula)) {
      return fluentImage[formula >> 1] ^ (formula & 1);
    }
    int gate = formula & ~1;
    int number = Circuit.index(gate) >> 1;
    if (gateImage[number] < 0) {
      int from = stack.size();
      for (int i = 0; i < source.circuit().size(gate); i++) {
        stack.add(image(source.circuit().input(gate, i)));
      }
      gateImage[number] = circuit.atLeast(source.circuit().need(gate), stack, from);
    }
    return gateImage[number] ^ (formula & 1);
  }
}
