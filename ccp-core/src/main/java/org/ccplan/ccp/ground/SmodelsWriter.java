package org.ccplan.ccp.ground;

import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/**
 * Writes the numeric format of lparse and smodels. A weight body under any head but a single atom
 * gets an atom of its own (thesis §8.5.2), and constraints derive an atom that must be false.
 *
 * <p>The format has no negative costs. Such a cost goes to the complement of its literal, which
 * keeps the optimal models and adds a constant to their cost.
 */
public final class SmodelsWriter {
  private static final int BASIC = 1;
  private static final int CARDINALITY = 2;
  private static final int CHOICE = 3;
  private static final int WEIGHT = 5;
  private static final int MINIMIZE = 6;
  private static final int DISJUNCTIVE = 8;

  private final GroundProgram program;
  private final Lines lines;
  private final int falsity;
  private int lastAtom;

  private SmodelsWriter(GroundProgram program, Lines lines) {
    this.program = program;
    this.lines = lines;
    falsity = program.atomCount() + 1;
    lastAtom = falsity;
  }

  /** Writes the program; throws {@code CancellationException} when it is told to stop. */
  public static void write(GroundProgram program, Appendable out, BooleanSupplier stop)
      throws IOException {
    new SmodelsWriter(program, new Lines(out, stop)).write();
  }

  private void write() throws IOException {
    for (int rule = 0; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      if (program.headSize(rule) > 0 || !program.isChoice(rule)) {
        writeRule(rule);
      }
    }
    // The last minimize rule counts first.
    for (GroundProgram.Minimize level : levels().values()) {
      int[] literals = level.literals();
      long[] weights = level.weights();
      IntUnaryOperator paid = i -> weights[i] < 0 ? -literals[i] : literals[i];
      lines.number(MINIMIZE).number(0);
      writeBody(literals.length, paid);
      writeBySign(literals.length, paid, i -> Math.abs(weights[i]));
      lines.endLine();
    }
    int[] named = atomsForNames();
    lines.number(0).endLine();
    for (int index = 0; index < named.length; index++) {
      lines.number(named[index]).text(" " + program.shownName(index)).endLine();
    }
    lines.text("0\nB+\n0\nB-\n" + falsity + "\n0\n1").endLine();
    lines.flush();
  }

  private Map<Integer, GroundProgram.Minimize> levels() {
    Map<Integer, Integer> sizes = new TreeMap<>();
    for (GroundProgram.Minimize part : program.minimizes()) {
      sizes.merge(part.priority(), part.literals().length, Integer::sum);
    }
    Map<Integer, GroundProgram.Minimize> levels = new TreeMap<>();
    for (GroundProgram.Minimize part : program.minimizes()) {
      int size = part.literals().length;
      int start = sizes.merge(part.priority(), -size, Integer::sum);
      GroundProgram.Minimize level =
          levels.computeIfAbsent(
              part.priority(),
              key ->
                  new GroundProgram.Minimize(key, new int[start + size], new long[start + size]));
      System.arraycopy(part.literals(), 0, level.literals(), start, size);
      System.arraycopy(part.weights(), 0, level.weights(), start, size);
    }
    return levels;
  }

  /** The symbol table gives an atom one name, so other shown terms get new atoms. */
  private int[] atomsForNames() throws IOException {
    int[] named = new int[program.shownCount()];
    BitSet taken = new BitSet();
    for (int index = 0; index < named.length; index++) {
      int literal = program.shownLiteral(index);
      if (literal > 0 && !taken.get(literal)) {
        taken.set(literal);
        named[index] = literal;
      } else {
        named[index] = ++lastAtom;
        lines.number(BASIC).number(lastAtom);
        writeBody(literal == GroundProgram.ALWAYS ? 0 : 1, i -> literal);
        lines.endLine();
      }
    }
    return named;
  }

  private void writeRule(int rule) throws IOException {
    boolean basic = program.headSize(rule) <= 1 && !program.isChoice(rule);
    int head = program.headSize(rule) == 0 ? falsity : program.head(rule, 0);
    if (program.isWeighted(rule)) {
      writeWeightRule(basic ? head : ++lastAtom, rule);
      if (basic) {
        return;
      }
    }
    if (basic) {
      lines.number(BASIC).number(head);
    } else {
      lines.number(program.isChoice(rule) ? CHOICE : DISJUNCTIVE).number(program.headSize(rule));
      for (int i = 0; i < program.headSize(rule); i++) {
        lines.number(program.head(rule, i));
      }
    }
    if (program.isWeighted(rule)) {
      writeBody(1, i -> lastAtom);
    } else {
      writeBody(program.bodySize(rule), i -> program.body(rule, i));
    }
    lines.endLine();
  }

  private void writeWeightRule(int head, int rule) throws IOException {
    int size = program.bodySize(rule);
    IntUnaryOperator body = i -> program.body(rule, i);
    long bound = Math.max(0, program.bound(rule));
    boolean cardinality = true;
    for (int i = 0; i < size; i++) {
      cardinality &= program.weight(rule, i) == 1;
    }
    if (cardinality) {
      lines.number(CARDINALITY).number(head).number(size).number(negatives(size, body));
      lines.number(bound);
      writeBySign(size, body, i -> Math.abs(program.body(rule, i)));
    } else {
      lines.number(WEIGHT).number(head).number(bound);
      writeBody(size, body);
      writeBySign(size, body, i -> program.weight(rule, i));
    }
    lines.endLine();
  }

  private void writeBody(int size, IntUnaryOperator literals) {
    lines.number(size).number(negatives(size, literals));
    writeBySign(size, literals, i -> Math.abs(literals.applyAsInt(i)));
  }

  private static int negatives(int size, IntUnaryOperator literals) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      count += literals.applyAsInt(i) < 0 ? 1 : 0;
    }
    return count;
  }

  /** Writes a value for each negative literal, and then one for each positive literal. */
  private void writeBySign(int size, IntUnaryOperator literals, IntToLongFunction values) {
    for (int sign = -1; sign <= 1; sign += 2) {
      for (int i = 0; i < size; i++) {
        if (Integer.signum(literals.applyAsInt(i)) == sign) {
          lines.number(values.applyAsLong(i));
        }
      }
    }
  }
}
