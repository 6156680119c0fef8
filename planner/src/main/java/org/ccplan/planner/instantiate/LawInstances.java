package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntConsumer;
import org.ccplan.ccp.grounder.Facts;
import org.ccplan.ccp.grounder.Grounder;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.lang.Atom;
import org.ccplan.lang.State;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Pattern;
import org.ccplan.planner.base.Halt;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.base.Tuples;

/** Runs the relaxed program, enters its atoms in the vocabulary, and lists each law's instances. */
final class LawInstances {
  private final Vocabulary vocabulary;
  private final Meter meter;
  private final List<Variant> variants = new ArrayList<>();
  private final RelaxedProgram program;
  private final Facts facts;

  /** The first ground action of each name, and then their number. */
  private final IntList firstAction = new IntList();

  private final Tuples termIds = new Tuples();
  private final IntList objects = new IntList();
  private final int[] termId = new int[1];

  LawInstances(
      Vocabulary vocabulary, State start, Collection<Atom> alsoTrue, long maxSize, Meter meter) {
    this.vocabulary = vocabulary;
    this.meter = meter;
    for (Law law : vocabulary.description().laws()) {
      if (!Laws.definesFixed(law, vocabulary)) {
        variants.addAll(Variant.of(law, vocabulary));
      }
    }
    program = new RelaxedProgram(vocabulary, variants);
    program.addTrueFluents(start.trueFluents());
    program.addTrueFluents(alsoTrue);
    for (State.Running running : start.running()) {
      program.addFact(
          RelaxedProgram.action(vocabulary.action(running.action().name())), running.action());
      program.addTrueFluents(running.makesTrue());
    }
    facts = evaluate(maxSize);
    enterAtoms();
  }

  private Facts evaluate(long maxSize) {
    try {
      return Grounder.evaluate(
          program.rules(), Limits.defaults().withGroundSize(maxSize), meter.deadline());
    } catch (LimitReachedException e) {
      meter.deadline().poll();
      throw new Halt(
          Halt.Cause.SIZE,
          "the reachable fluents, actions and laws exceed the limit of " + maxSize + " items");
    } catch (ProgramException e) {
      if (!String.valueOf(e.getMessage()).contains("overflow")) {
        throw new IllegalStateException("the relaxed program is wrong", e);
      }
      throw new Halt(Halt.Cause.SIZE, "the arithmetic of a law needs more than 32 bits");
    }
  }

  private void enterAtoms() {
    List<Fluent> fluents = vocabulary.description().fluents();
    for (int schema = 0; schema < fluents.size(); schema++) {
      Fluent fluent = fluents.get(schema);
      if (RelaxedProgram.isTracked(fluent)) {
        Atoms table =
            fluent.kind() == Fluent.Kind.FIXED ? vocabulary.facts() : vocabulary.fluents();
        enter(schema, facts.rows(RelaxedProgram.fluent(fluent)), table);
      } else {
        int[] key = new int[fluent.types().size() + 1];
        key[0] = schema;
        enterAll(fluent.types(), key, 0);
      }
    }
    var actions = vocabulary.description().actions();
    for (int schema = 0; schema < actions.size(); schema++) {
      firstAction.add(vocabulary.actions().size());
      enter(schema, facts.rows(RelaxedProgram.action(actions.get(schema))), vocabulary.actions());
    }
    firstAction.add(vocabulary.actions().size());
  }

  private void enter(int schema, Facts.Rows rows, Atoms table) {
    int[] key = new int[rows.arity() + 1];
    key[0] = schema;
    for (int row = 0; row < rows.size(); row++) {
      meter.spend(16);
      for (int column = 1; column < key.length; column++) {
        key[column] = object(rows.get(row, column - 1));
      }
      table.add(key);
    }
  }

  private void enterAll(List<String> types, int[] key, int position) {
    meter.spend(16);
    if (position == types.size()) {
      vocabulary.fluents().add(key);
      return;
    }
    for (int object : vocabulary.universe().shared(types.subList(position, position + 1))) {
      key[position + 1] = object;
      enterAll(types, key, position + 1);
    }
  }

  private int object(int id) {
    termId[0] = id;
    int number = termIds.intern(termId);
    if (number == objects.size()) {
      String spelling =
          facts.term(id) instanceof Term.Function name
              ? name.name()
              : Integer.toString(facts.intValue(id));
      objects.add(vocabulary.universe().object(spelling));
    }
    return objects.get(number);
  }

  List<Variant> variants() {
    return variants;
  }

  /** Binds the scope to each instance in turn, and passes on its first action, or -1. */
  void forEach(int index, Scope scope, IntConsumer visitor) {
    Variant variant = variants.get(index);
    List<Pattern> actions = Laws.actions(variant.law());
    if (variant.followsAction(vocabulary)) {
      forEachAction(actions.get(0), scope, visitor);
      return;
    }
    Scope.Ground action = actions.isEmpty() ? () -> -1 : scope.action(actions.get(0));
    Facts.Rows rows = facts.rows(program.instances(index));
    for (int row = 0; row < rows.size(); row++) {
      meter.spend(16);
      for (int column = 0; column < rows.arity(); column++) {
        scope.bind(column, object(rows.get(row, column)));
      }
      visitor.accept(action.get());
    }
  }

  private void forEachAction(Pattern pattern, Scope scope, IntConsumer visitor) {
    int schema = vocabulary.actions().schemaNamed(pattern.name());
    int[] slots = new int[pattern.arguments().size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = scope.slot(pattern.arguments().get(i).toString());
    }
    for (int action = firstAction.get(schema); action < firstAction.get(schema + 1); action++) {
      meter.spend(16);
      for (int i = 0; i < slots.length; i++) {
        scope.bind(slots[i], vocabulary.actions().argument(action, i));
      }
      visitor.accept(action);
    }
  }
}
