package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ccplan.lang.InputException;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Query;
import org.ccplan.lang.query.QueryBuilder;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.query.View;
import org.ccplan.lang.query.Vocabulary;

/** An action name with its laws. Each query takes the arguments of one instance as its input. */
final class Schema {
  /** A law with its query. */
  record Compiled<L extends Law>(L law, Query query) {}

  final int runningTable;
  final int startedTable;
  final List<Compiled<Law.Executable>> executable = new ArrayList<>();
  final List<Compiled<Law.Dynamic>> dynamic = new ArrayList<>();
  final List<Compiled<Law.Measure>> costs = new ArrayList<>();
  final List<Compiled<Law.Measure>> durations = new ArrayList<>();
  private final Action declaration;
  private final int defaultCost;
  private final World world;
  private final Vocabulary vocabulary;
  private final List<Compiled<Law>> executableInstances = new ArrayList<>();
  private final List<Compiled<Law>> effectiveInstances = new ArrayList<>();

  Schema(int number, int defaultCost, World world) {
    this.world = world;
    this.vocabulary = world.vocabulary;
    this.defaultCost = defaultCost;
    declaration = vocabulary.actions().get(number);
    runningTable = vocabulary.runningTable(number);
    startedTable = vocabulary.startedTable(number);
  }

  static Pattern actionOf(Law law) {
    if (law instanceof Law.Dynamic dynamic) {
      return dynamic.action();
    }
    return law instanceof Law.Executable allowed ? allowed.action() : ((Law.Measure) law).action();
  }

  /** Adds a law while the world is being built. */
  void add(Law law) {
    List<Term> arguments = actionOf(law).arguments();
    QueryBuilder builder = new QueryBuilder(vocabulary, law.parameters()).require(law.condition());
    if (law instanceof Law.Executable allowed) {
      executable.add(new Compiled<>(allowed, builder.buildFor(arguments)));
      executableInstances.add(new Compiled<>(law, builder.buildValues(arguments)));
    } else if (law instanceof Law.Dynamic causes) {
      effectiveInstances.add(new Compiled<>(law, builder.buildValues(arguments)));
      for (Formula.Literal effect : causes.effects()) {
        builder.output(effect.pattern().arguments());
      }
      dynamic.add(new Compiled<>(causes, builder.buildFor(arguments)));
    } else if (law instanceof Law.Measure measure) {
      Query amount = builder.output(List.of(measure.amount())).buildFor(arguments);
      (law instanceof Law.Costs ? costs : durations).add(new Compiled<>(measure, amount));
    }
  }

  Instance instance(long[] row) {
    return new Instance(this, row, vocabulary.atom(runningTable, row));
  }

  /** Returns, in order, instances among which are all that can start in a state. */
  List<long[]> candidates(View state, Meter meter) {
    if (executable.isEmpty() && world.allowsNoOps) {
      return world.everyRow(runningTable, declaration.location(), meter).rows();
    }
    Table found = new Table(vocabulary.arity(runningTable));
    for (Compiled<Law> law : executable.isEmpty() ? effectiveInstances : executableInstances) {
      for (long[] row : world.collect(law.query, state, Query.NO_INPUT, law.law, meter).rows()) {
        found.set(row, vocabulary.fits(runningTable, row));
      }
    }
    List<long[]> rows = found.rows();
    rows.sort(Arrays::compare);
    return rows;
  }

  boolean isExecutable(long[] row, View view, Meter meter) {
    return executable.isEmpty() || anyHolds(executable, row, view, meter);
  }

  /** Tells whether it is executable and has the active effect that it needs. */
  boolean isEnabled(long[] row, View view, Meter meter) {
    return isExecutable(row, view, meter)
        && (world.allowsNoOps || anyHolds(dynamic, row, view, meter));
  }

  private static boolean anyHolds(
      List<? extends Compiled<?>> laws, long[] row, View view, Meter meter) {
    for (Compiled<?> law : laws) {
      if (law.query.holds(view, row, meter)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the effects whose conditions hold. Some may lie outside their types. */
  List<Effect> effects(Instance action, View view, Meter meter) {
    List<Effect> effects = new ArrayList<>();
    for (Compiled<Law.Dynamic> law : dynamic) {
      Optional<Law> source = Optional.of(law.law);
      for (long[] values : world.collect(law.query, view, action.row(), law.law, meter).rows()) {
        int from = 0;
        for (Formula.Literal literal : law.law.effects()) {
          int table = vocabulary.fluent(literal.pattern().name());
          long[] row = Arrays.copyOfRange(values, from, from + vocabulary.arity(table));
          from += row.length;
          Fact fact = new Fact(table, row, vocabulary.stored(table, literal.positive()));
          effects.add(new Effect(fact, action.atom(), source));
        }
      }
    }
    return effects;
  }

  int cost(Instance action, View state, Meter meter) {
    return measure(costs, action, state, meter).orElse(defaultCost);
  }

  int duration(Instance action, View state, Meter meter) {
    return measure(durations, action, state, meter).orElse(1);
  }

  private OptionalInt measure(
      List<Compiled<Law.Measure>> laws, Instance action, View state, Meter meter) {
    Law source = null;
    long amount = 0;
    for (Compiled<Law.Measure> law : laws) {
      for (long[] row : world.collect(law.query, state, action.row(), law.law, meter).rows()) {
        if (row[0] == Vocabulary.UNDEFINED) {
          continue;
        }
        int least = law.law instanceof Law.Costs ? 0 : 1;
        if (!Vocabulary.isInteger(row[0]) || row[0] < least) {
          throw wrong(law.law, action, row[0], "", "Make it an integer from " + least + " up.");
        } else if (source != null && row[0] != amount) {
          String other = ", but " + amount + " by the law at " + source.location();
          throw wrong(law.law, action, row[0], other, "Make the conditions exclude each other.");
        }
        source = law.law;
        amount = row[0];
      }
    }
    return source == null ? OptionalInt.empty() : OptionalInt.of((int) amount);
  }

  private InputException wrong(Law law, Instance action, long amount, String more, String remedy) {
    String verb = law instanceof Law.Costs ? " costs " : " takes ";
    String message = action.atom() + verb + vocabulary.text(amount) + more;
    return new InputException(law.location(), message, remedy);
  }
}
