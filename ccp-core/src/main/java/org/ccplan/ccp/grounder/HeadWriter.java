package org.ccplan.ccp.grounder;

import java.util.List;
import org.ccplan.ccp.join.Functions;
import org.ccplan.ccp.join.Join;
import org.ccplan.ccp.join.Tuple;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Emitter;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.store.Symbols;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Statement;

/** Derives the head of each instance of a rule, and writes the instance unless it is redundant. */
interface HeadWriter extends Join.Sink {
  default void afterRun() {}

  default void finish() {}

  static HeadWriter of(Statement.Rule rule, Join body, Database database, Functions functions) {
    List<Literal.Conditional> elements = rule.head().conditionals();
    for (Literal.Conditional element : elements) {
      if (!element.condition().isEmpty()) {
        return new ConditionalDisjunction(rule, body, database, functions);
      }
    }
    List<Atom> atoms = rule.head().atoms();
    Extension[] extensions = new Extension[atoms.size()];
    Tuple[] arguments = new Tuple[atoms.size()];
    for (int i = 0; i < arguments.length; i++) {
      extensions[i] = database.extension(atoms.get(i).signature());
      arguments[i] = body.output(atoms.get(i).arguments());
    }
    if (atoms.size() != 1) {
      return new Disjunction(extensions, arguments, database.emitter(), new IntList());
    }
    boolean choice = rule.head() instanceof Head.Choice;
    Single single = new Single(extensions[0], arguments[0], choice, database.emitter(), new int[1]);
    return atoms.get(0).name().equals(NormalProgram.COST) ? new Cost(single, database) : single;
  }

  /** The head of a normal rule or of a choice. */
  record Single(Extension extension, Tuple arguments, boolean choice, Emitter emitter, int[] atom)
      implements HeadWriter {
    @Override
    public void accept(int[] slots, IntList body) {
      if (!arguments.evaluate(slots)) {
        return;
      }
      if (body.size() == 0 && !choice) {
        extension.addFact(arguments.row());
        return;
      }
      atom[0] = extension.addPossible(arguments.row());
      if (atom[0] != Emitter.TRUE) {
        emitter.rule(choice, atom, 1, body.array(), body.size());
      }
    }
  }

  /** The head of a weak constraint, whose weight and priority must be integers. */
  record Cost(Single head, Database database) implements HeadWriter {
    @Override
    public void accept(int[] slots, IntList body) {
      if (!head.arguments().evaluate(slots)) {
        return;
      }
      Symbols symbols = database.symbols();
      int[] cost = head.arguments().row();
      if (symbols.isInteger(cost[0]) && symbols.isInteger(cost[1])) {
        head.accept(slots, body);
      } else if (database.meter().mayWarn()) {
        String written = symbols.text(cost[0]) + "@" + symbols.text(cost[1]);
        database.meter().warn("the cost " + written + " is not made of integers, so it is ignored");
      }
    }
  }

  /** Several atoms without conditions, or none. */
  record Disjunction(Extension[] extensions, Tuple[] arguments, Emitter emitter, IntList atoms)
      implements HeadWriter {
    @Override
    public void accept(int[] slots, IntList body) {
      for (int i = 0; i < arguments.length; i++) {
        if (!arguments[i].evaluate(slots)) {
          return;
        }
        int row = extensions[i].rows().find(arguments[i].row());
        if (row >= 0 && extensions[i].literal(row) == Emitter.TRUE) {
          return;
        }
      }
      atoms.clear();
      for (int i = 0; i < arguments.length; i++) {
        atoms.add(extensions[i].addPossible(arguments[i].row()));
      }
      atoms.sortDistinct();
      emitter.rule(false, atoms.array(), atoms.size(), body.array(), body.size());
    }
  }
}
