package org.ccplan.ccp.grounder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.join.Functions;
import org.ccplan.ccp.join.Join;
import org.ccplan.ccp.join.Tuple;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Emitter;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/** A disjunction with conditions. Its disjuncts are collected for each value of its variables. */
final class ConditionalDisjunction implements HeadWriter {
  /**
   * A ground head: the atom that stands for its bodies, and each disjunct's conditions. A
   * disjunct's key is the number of its element above its atom: in a loop, one implication from
   * several conditions is stronger than one from each, and clingo merges within an element only.
   */
  private record Instance(int trigger, Map<Long, List<int[]>> disjuncts) {}

  private record Element(Join condition, Join.Sink sink) {}

  private final Emitter emitter;
  private final Tuple key;
  private final Tuple unconditional;
  private final Extension keys;
  private final List<Instance> instances = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private final int[] trigger = new int[1];
  private boolean loops;

  ConditionalDisjunction(Statement.Rule rule, Join body, Database database, Functions functions) {
    emitter = database.emitter();
    Set<String> names = new LinkedHashSet<>();
    List<Term> plain = new ArrayList<>();
    for (Literal.Conditional element : rule.head().conditionals()) {
      names.addAll(Terms.variables(Terms.of(element.literal())));
      names.addAll(Terms.variablesIn(element.condition()));
      plain.addAll(element.condition().isEmpty() ? Terms.of(element.literal()) : List.of());
    }
    names.retainAll(Terms.globals(rule));
    List<Term> globals = Terms.named(names);
    key = body.output(globals);
    unconditional = body.output(plain);
    keys = database.newExtension(globals.size());
    for (Literal.Conditional element : rule.head().conditionals()) {
      Join join = new Join(database, functions, true);
      join.add(keys, globals);
      element.condition().forEach(join::add);
      loops |= Accumulator.loops(element.condition(), database);
      Atom atom = ((Literal.Atomic) element.literal()).atom();
      Extension extension = database.extension(atom.signature());
      elements.add(
          new Element(
              join, collector(join.output(globals), join.output(atom.arguments()), extension)));
    }
  }

  private Join.Sink collector(Tuple instance, Tuple arguments, Extension extension) {
    long element = (long) elements.size() << Integer.SIZE;
    return (slots, condition) -> {
      if (instance.evaluate(slots) && arguments.evaluate(slots)) {
        instances
            .get(keys.rows().find(instance.row()))
            .disjuncts()
            .computeIfAbsent(
                element | extension.addPossible(arguments.row()), atom -> new ArrayList<>())
            .add(condition.toArray());
      }
    };
  }

  @Override
  public void accept(int[] slots, IntList body) {
    if (!key.evaluate(slots) || !unconditional.evaluate(slots)) {
      return;
    }
    keys.addFact(key.row());
    if (keys.size() > instances.size()) {
      instances.add(new Instance(emitter.newAtom(), new LinkedHashMap<>()));
    }
    trigger[0] = instances.get(keys.rows().find(key.row())).trigger();
    emitter.rule(false, trigger, 1, body.array(), body.size());
  }

  @Override
  public void afterRun() {
    for (Element element : elements) {
      element.condition().run(element.sink());
    }
  }

  @Override
  public void finish() {
    for (Instance instance : instances) {
      IntList head = new IntList();
      instance
          .disjuncts()
          .forEach((key, conditions) -> head.add(disjunct(key.intValue(), conditions)));
      head.sortDistinct();
      if (head.size() == 0 || head.get(0) != Emitter.TRUE) {
        emitter.rule(false, head.array(), head.size(), new int[] {instance.trigger()}, 1);
      }
    }
  }

  /** Returns an atom for "the condition holds in the model, and implies the given atom". */
  private int disjunct(int atom, List<int[]> conditions) {
    int condition = emitter.any(conditions);
    if (condition == Emitter.TRUE) {
      return atom;
    }
    int chosen = emitter.newAtom();
    if (loops) {
      Saturation saturation = new Saturation(emitter);
      int implication = saturation.close(emitter.or(atom, saturation.falsity(conditions)));
      emitter.derive(chosen, implication, emitter.not(emitter.not(condition, false), false));
    } else {
      emitter.derive(chosen, atom, condition);
    }
    if (atom != Emitter.TRUE) {
      emitter.derive(atom, chosen, condition);
    }
    emitter.rule(false, trigger, 0, new int[] {chosen, Emitter.opposite(condition)}, 2);
    return chosen;
  }
}
