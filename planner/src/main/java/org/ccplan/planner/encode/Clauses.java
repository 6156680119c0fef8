package org.ccplan.planner.encode;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.sat.Period;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.base.Tuples;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Task;

/**
 * The constraints of one step while they are written. The step has a block of variables: first the
 * fluents of the state after it, with the task's own literals, then the operators, then helpers. A
 * literal marked by {@link #before} belongs to the block of the step before.
 */
final class Clauses {
  private static final int BEFORE = 1 << 30;

  /** A head that holds exactly when enough of the literals do. */
  record Threshold(int head, int[] literals, int bound) {}

  private final Circuit circuit;
  private final Meter meter;
  private final int firstOperator;
  private final int[] gateLiterals;
  private final IntList binary = new IntList();

  /** The other clauses, each as its length and its literals. */
  private final IntList longer = new IntList();

  private final List<int[]> groups = new ArrayList<>();
  private final List<Threshold> thresholds = new ArrayList<>();
  private final Tuples conjunctions = new Tuples();
  private final IntList conjunctionLiterals = new IntList();
  private final IntList scratch = new IntList();
  private int nextLiteral;

  Clauses(Task task, Meter meter) {
    this.circuit = task.circuit();
    this.meter = meter;
    firstOperator = task.literals();
    nextLiteral = firstOperator + 2 * task.operators().length;
    gateLiterals = new int[circuit.signedGates() / 2];
  }

  static int before(int literal) {
    return literal <= Circuit.FALSE ? literal : literal | BEFORE;
  }

  /** Returns the solver's literal for one of these, in the block with the given shift. */
  static int place(int literal, int shift, int blockSize) {
    if (literal <= Circuit.FALSE) {
      return literal;
    }
    return literal >= BEFORE ? literal - BEFORE + shift - 2 * blockSize : literal + shift;
  }

  int operator(int index) {
    return firstOperator + 2 * index;
  }

  int fresh() {
    nextLiteral += 2;
    return nextLiteral - 2;
  }

  int blockSize() {
    return nextLiteral / 2 - 1;
  }

  /** Returns the literal that holds exactly when a formula does in the state after the step. */
  int of(int formula) {
    if (!Circuit.isGate(formula)) {
      return formula;
    }
    int gate = formula & ~1;
    int number = Circuit.index(gate) >> 1;
    if (gateLiterals[number] == 0) {
      int[] inputs = new int[circuit.size(gate)];
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] = of(circuit.input(gate, i));
      }
      if (circuit.isAnd(gate)) {
        gateLiterals[number] = defineAll(inputs);
      } else {
        gateLiterals[number] = fresh();
        thresholds.add(new Threshold(gateLiterals[number], inputs, circuit.need(gate)));
      }
    }
    return gateLiterals[number] ^ (formula & 1);
  }

  /** Returns a literal that holds exactly when all of these do. Equal lists share it. */
  int all(int... literals) {
    if (literals.length <= 1) {
      return literals.length == 0 ? Circuit.TRUE : literals[0];
    }
    int number = conjunctions.intern(literals);
    if (number == conjunctionLiterals.size()) {
      conjunctionLiterals.add(defineAll(literals));
    }
    return conjunctionLiterals.get(number);
  }

  /** Returns a literal that holds exactly when one of these does. Equal lists share it. */
  int any(IntList literals) {
    int[] negated = literals.toArray();
    for (int i = 0; i < negated.length; i++) {
      negated[i] ^= 1;
    }
    return all(negated) ^ 1;
  }

  /** As {@link #any}, but the result is in this step's block, which is all that loops can name. */
  int anyHere(IntList literals) {
    int literal = any(literals);
    return literal >= BEFORE ? defineAll(new int[] {literal}) : literal;
  }

  private int defineAll(int[] literals) {
    int head = fresh();
    int[] back = new int[literals.length + 1];
    for (int i = 0; i < literals.length; i++) {
      implies(head, literals[i]);
      back[i] = literals[i] ^ 1;
    }
    back[literals.length] = head;
    add(back);
    return head;
  }

  void implies(int premise, int conclusion) {
    if (premise > Circuit.FALSE && conclusion > Circuit.FALSE && (premise ^ conclusion) > 1) {
      meter.spend(4);
      binary.add(premise ^ 1, conclusion);
    } else {
      add(premise ^ 1, conclusion);
    }
  }

  void add(int... literals) {
    meter.spend(8L * literals.length);
    scratch.clear();
    for (int literal : literals) {
      if (literal != Circuit.FALSE) {
        scratch.add(literal);
      }
    }
    scratch.sortDistinct(0);
    for (int i = 0; i < scratch.size(); i++) {
      if (scratch.get(i) == Circuit.TRUE || (i > 0 && scratch.get(i) == (scratch.get(i - 1) ^ 1))) {
        return;
      }
    }
    IntList target = scratch.size() == 2 ? binary : longer;
    if (scratch.size() != 2) {
      longer.add(scratch.size());
    }
    for (int i = 0; i < scratch.size(); i++) {
      target.add(scratch.get(i));
    }
  }

  void atMostOne(IntList literals) {
    if (literals.size() == 2) {
      implies(literals.get(0), literals.get(1) ^ 1);
    } else if (literals.size() > 2) {
      groups.add(literals.toArray());
    }
  }

  int[] gateLiterals() {
    return gateLiterals;
  }

  int[] longer() {
    return longer.toArray();
  }

  List<Threshold> thresholds() {
    return thresholds;
  }

  int binaryCount() {
    return binary.size() / 2;
  }

  /** Returns the binary clauses and the groups as the table that all steps share. */
  Period period() {
    List<int[]> placed = new ArrayList<>();
    for (int[] group : groups) {
      placed.add(local(group.clone()));
    }
    return new Period(blockSize(), local(binary.toArray()), placed);
  }

  private int[] local(int[] literals) {
    meter.spend(literals.length);
    for (int i = 0; i < literals.length; i++) {
      literals[i] = place(literals[i], 2 * blockSize(), blockSize()) - 2;
    }
    return literals;
  }
}
