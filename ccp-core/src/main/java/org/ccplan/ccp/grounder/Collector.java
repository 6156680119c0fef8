package org.ccplan.ccp.grounder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.join.Functions;
import org.ccplan.ccp.join.Join;
import org.ccplan.ccp.join.Tuple;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.store.Symbols;
import org.ccplan.ccp.store.Table;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Operation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.jspecify.annotations.Nullable;

/** Joins the elements of one aggregate with its groups, and gives each group its set of tuples. */
final class Collector {
  // Up to this many elements are compared in pairs, to see if their tuples can ever be equal.
  private static final int FEW_ELEMENTS = 8;

  private final Database database;
  private final Operation operation;
  private final Extension keys;
  private final List<Group> groups = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private final Map<Integer, Tuples> tuplesByWidth = new HashMap<>();
  private final BitSet certain = new BitSet();
  private final List<Group> changed = new ArrayList<>();
  private final List<Group> reported = new ArrayList<>();
  private int tupleCount;
  private boolean loops;
  private boolean mayFall;
  private boolean acyclic = true;

  /** The tuples of one width, each after the key of its group, and their numbers. */
  private record Tuples(Table rows, IntList numbers) {}

  Collector(
      Literal.Aggregate aggregate, Set<String> globals, Database database, Functions functions) {
    this.database = database;
    operation = aggregate.operation();
    keys = database.newExtension(globals.size());
    for (int i = 0; i < aggregate.elements().size(); i++) {
      database.meter().budget().tick();
      Literal.Element element = aggregate.elements().get(i);
      if (operation == Operation.COUNT || !element.tuple().isEmpty()) {
        Join join = new Join(database, functions, true);
        join.add(keys, Terms.named(globals));
        element.condition().forEach(join::add);
        elements.add(
            new Element(element, join, globals, neverRepeats(aggregate.elements(), i, globals)));
      }
    }
  }

  /** Whether every instance of an element has a tuple of its own, so that none need be stored. */
  private static boolean neverRepeats(List<Literal.Element> all, int index, Set<String> globals) {
    List<Term> tuple = all.get(index).tuple();
    Set<String> free = Terms.variablesIn(all.get(index).condition());
    free.removeAll(globals);
    for (Term term : tuple) {
      if (term instanceof Term.Variable variable) {
        free.remove(variable.name());
      }
    }
    boolean distinct = free.isEmpty() && all.size() <= FEW_ELEMENTS;
    for (int i = 0; distinct && i < all.size(); i++) {
      List<Term> other = all.get(i).tuple();
      distinct =
          i == index
              || other.size() != tuple.size()
              || (!tuple.isEmpty()
                  && tuple.get(0) instanceof Term.Int mine
                  && other.get(0) instanceof Term.Int theirs
                  && mine.value() != theirs.value());
    }
    return distinct;
  }

  Operation operation() {
    return operation;
  }

  /** Whether tuples may arrive after a group's first collection. */
  boolean loops() {
    return loops;
  }

  /** Whether a tuple that arrives late may lower a sum. */
  boolean mayFall() {
    return mayFall;
  }

  /** Whether the elements read only predicates of earlier components. */
  boolean isAcyclic() {
    return acyclic;
  }

  /** Returns the group with a key, and has the next collection report it. */
  Group open(int[] key) {
    int row = keys.rows().find(key);
    if (row < 0) {
      row = groups.size();
      keys.addFact(key);
      database.meter().charge(32);
      groups.add(new Group(operation, database));
    }
    return touch(groups.get(row));
  }

  private Group touch(Group group) {
    if (!group.changed) {
      group.changed = true;
      changed.add(group);
    }
    return group;
  }

  /** Adds the new tuples, and returns the groups that were opened or changed. */
  List<Group> collect() {
    for (Element element : elements) {
      element.join.run(element);
    }
    reported.clear();
    for (Group group : changed) {
      group.changed = false;
      reported.add(group);
    }
    changed.clear();
    return reported;
  }

  private final class Element implements Join.Sink {
    private final Join join;
    // The key of the group, then the tuple.
    private final Tuple tuple;
    private final @Nullable Tuples known;
    private final boolean looping;

    Element(Literal.Element element, Join join, Set<String> globals, boolean neverRepeats) {
      this.join = join;
      tuple = join.output(Rewriter.concat(Terms.named(globals), element.tuple()));
      known =
          neverRepeats
              ? null
              : tuplesByWidth.computeIfAbsent(
                  tuple.row().length,
                  width -> new Tuples(new Table(width, database.meter().budget()), new IntList()));
      looping = Accumulator.loops(element.condition(), database);
      loops |= looping;
      mayFall |=
          looping
              && operation == Operation.SUM
              && !(element.tuple().get(0) instanceof Term.Int weight && weight.value() >= 0);
      for (Literal.Basic literal : element.condition()) {
        if (literal instanceof Literal.Atomic atomic) {
          acyclic &= database.extension(atomic.atom().signature()).isComplete();
        }
      }
    }

    @Override
    public void accept(int[] slots, IntList condition) {
      if (!tuple.evaluate(slots)) {
        return;
      }
      int[] row = tuple.row();
      int weight = operation == Operation.COUNT ? 1 : weigh(row[keys.rows().width()]);
      if (weight == 0 && Group.isSum(operation)) {
        return;
      }
      Group group = touch(groups.get(keys.rows().find(row)));
      if (known == null && condition.size() == 0) {
        group.addCertain(weight, false);
        return;
      }
      int before = tupleCount;
      int number = number(row);
      if (certain.get(number)) {
        return;
      }
      if (condition.size() == 0) {
        certain.set(number);
        group.addCertain(weight, number < before);
        if (number < before) {
          group.addCondition(number, weight, condition, false, false);
        }
      } else {
        group.addCondition(number, weight, condition, number == before, looping);
      }
    }

    private int number(int[] row) {
      if (known == null) {
        return tupleCount++;
      }
      int found = known.rows().add(row);
      if (found == known.numbers().size()) {
        database.meter().charge(row.length);
        known.numbers().add(tupleCount++);
      }
      return known.numbers().get(found);
    }

    /** Returns the integer for a sum, 0 if it does not count, and else the value itself. */
    private int weigh(int value) {
      Symbols symbols = database.symbols();
      if (!Group.isSum(operation)) {
        return value;
      } else if (symbols.isInteger(value)) {
        int weight = symbols.intValue(value);
        return operation == Operation.SUM_PLUS ? Math.max(0, weight) : weight;
      } else if (database.meter().mayWarn()) {
        database
            .meter()
            .warn("the weight " + symbols.text(value) + " is no integer, so it is ignored");
      }
      return 0;
    }
  }
}
