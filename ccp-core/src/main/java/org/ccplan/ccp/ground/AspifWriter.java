package org.ccplan.ccp.ground;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;

/** Writes the intermediate format of clingo 5, for output in UTF-8. */
public final class AspifWriter {
  private static final int RULE = 1;
  private static final int MINIMIZE = 2;
  private static final int OUTPUT = 4;

  private AspifWriter() {}

  /** Writes the program; throws {@code CancellationException} when it is told to stop. */
  public static void write(GroundProgram program, Appendable out, BooleanSupplier stop)
      throws IOException {
    Lines lines = new Lines(out, stop);
    lines.text("asp 1 0 0").endLine();
    int lastAtom = program.atomCount();
    for (int rule = 0; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      writeHead(program, rule, lines);
      if (program.isWeighted(rule) && (program.isChoice(rule) || program.headSize(rule) > 1)) {
        // The format allows a weight body here, but clasp 3.3 then loses or repeats models.
        lines.number(0).number(1).number(++lastAtom).endLine();
        lines.number(RULE).number(0).number(1).number(lastAtom);
      }
      writeBody(program, rule, lines);
    }
    for (GroundProgram.Minimize statement : program.minimizes()) {
      lines.number(MINIMIZE).number(statement.priority()).number(statement.literals().length);
      for (int i = 0; i < statement.literals().length; i++) {
        lines.number(statement.literals()[i]).number(statement.weights()[i]);
      }
      lines.endLine();
    }
    for (int index = 0; index < program.shownCount(); index++) {
      String name = program.shownName(index);
      lines.number(OUTPUT).number(name.getBytes(StandardCharsets.UTF_8).length).text(" " + name);
      if (program.shownLiteral(index) == GroundProgram.ALWAYS) {
        lines.number(0).endLine();
      } else {
        lines.number(1).number(program.shownLiteral(index)).endLine();
      }
    }
    lines.number(0).endLine();
    lines.flush();
  }

  private static void writeHead(GroundProgram program, int rule, Lines lines) {
    lines.number(RULE).number(program.isChoice(rule) ? 1 : 0).number(program.headSize(rule));
    for (int i = 0; i < program.headSize(rule); i++) {
      lines.number(program.head(rule, i));
    }
  }

  private static void writeBody(GroundProgram program, int rule, Lines lines) throws IOException {
    boolean weighted = program.isWeighted(rule);
    lines.number(weighted ? 1 : 0);
    if (weighted) {
      lines.number(program.bound(rule));
    }
    lines.number(program.bodySize(rule));
    for (int i = 0; i < program.bodySize(rule); i++) {
      lines.number(program.body(rule, i));
      if (weighted) {
        lines.number(program.weight(rule, i));
      }
    }
    lines.endLine();
  }
}
