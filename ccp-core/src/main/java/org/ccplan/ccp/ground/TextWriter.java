package org.ccplan.ccp.ground;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Writes a ground program in clingo's spelling, so that it can be read again. An atom without a
 * name becomes {@code __aux(N)}. There are show statements unless exactly the atoms are shown.
 */
public final class TextWriter {
  private final GroundProgram program;
  private final Lines lines;
  private final String[] names;

  private TextWriter(GroundProgram program, Lines lines) {
    this.program = program;
    this.lines = lines;
    names = new String[program.atomCount() + 1];
  }

  /** Writes the program; throws {@code CancellationException} when it is told to stop. */
  public static void write(GroundProgram program, Appendable out, BooleanSupplier stop)
      throws IOException {
    new TextWriter(program, new Lines(out, stop)).write();
  }

  private void write() throws IOException {
    BitSet derived = new BitSet();
    for (int rule = 0; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      for (int i = 0; i < program.headSize(rule); i++) {
        derived.set(program.head(rule, i));
      }
      writeRule(rule);
    }
    int tuple = 0;
    for (GroundProgram.Minimize statement : program.minimizes()) {
      if (statement.literals().length == 0) {
        lines.text(":~ . [0@" + statement.priority() + "]").endLine();
      }
      for (int i = 0; i < statement.literals().length; i++) {
        lines.text(":~ " + literal(statement.literals()[i]) + ". [" + statement.weights()[i]);
        lines.text("@" + statement.priority() + "," + ++tuple + "]").endLine();
      }
    }
    writeShown(derived);
    lines.flush();
  }

  private void writeRule(int rule) throws IOException {
    boolean choice = program.isChoice(rule);
    lines.text(choice ? "{" : "");
    for (int i = 0; i < program.headSize(rule); i++) {
      lines.text(i == 0 ? "" : choice ? "; " : " | ").text(literal(program.head(rule, i)));
    }
    lines.text(choice ? "}" : "");
    boolean constraint = !choice && program.headSize(rule) == 0;
    boolean weighted = program.isWeighted(rule);
    if (constraint || weighted || program.bodySize(rule) > 0) {
      lines.text(constraint ? ":- " : " :- ");
    }
    lines.text(weighted ? program.bound(rule) + " <= #sum {" : "");
    for (int i = 0; i < program.bodySize(rule); i++) {
      lines.text(i == 0 ? "" : weighted ? "; " : ", ");
      lines.text(weighted ? program.weight(rule, i) + "," + (i + 1) + " : " : "");
      lines.text(literal(program.body(rule, i)));
    }
    lines.text(weighted ? "}." : ".").endLine();
  }

  private void writeShown(BitSet derived) throws IOException {
    Set<String> atoms = new HashSet<>();
    for (String name : names) {
      atoms.add(name);
    }
    BitSet hidden = (BitSet) derived.clone();
    boolean onlyAtoms = true;
    for (int index = 0; index < program.shownCount(); index++) {
      int literal = program.shownLiteral(index);
      String name = program.shownName(index);
      if (literal == GroundProgram.ALWAYS && isAtom(name) && !atoms.contains(name)) {
        lines.text(name + ".").endLine();
      } else if (literal > 0 && name.equals(literal(literal))) {
        hidden.clear(literal);
      } else {
        onlyAtoms = false;
      }
    }
    if (onlyAtoms && hidden.isEmpty()) {
      return;
    }
    lines.text("#show.").endLine();
    for (int index = 0; index < program.shownCount(); index++) {
      int literal = program.shownLiteral(index);
      lines.text("#show " + program.shownName(index));
      lines.text(literal == GroundProgram.ALWAYS ? "." : " : " + literal(literal) + ".").endLine();
    }
  }

  /** A term with a minus does not count: as a fact, it would forbid its complement. */
  private static boolean isAtom(String term) {
    return !term.isEmpty() && Character.isLowerCase(term.codePointAt(0));
  }

  private String literal(int literal) {
    int atom = Math.abs(literal);
    if (names[atom] == null) {
      String name = program.atomName(atom);
      names[atom] = name.isEmpty() ? "__aux(" + atom + ")" : name;
    }
    return literal < 0 ? "not " + names[atom] : names[atom];
  }
}
