package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.lang.InputException;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Query;
import org.ccplan.lang.query.QueryBuilder;
import org.ccplan.lang.query.View;
import org.ccplan.lang.text.Diagnostics;

/** Looks, when a problem is read, for actions whose cost or duration is wrong or ambiguous. */
public final class MeasureCheck {
  /** What this leaves unchecked is still checked when the action is used. */
  private static final long BUDGET = 2_000_000;

  private final World world;
  private final View start;
  private final Meter meter;

  private MeasureCheck(Snapshot start, Meter meter) {
    this.world = start.world;
    this.start = start.view();
    this.meter = meter;
  }

  /** Reports the first such instance of each action, of those that the fixed fluents allow. */
  public static void run(Snapshot start, Diagnostics diagnostics, Meter meter) {
    MeasureCheck check = new MeasureCheck(start, meter);
    for (Schema schema : start.world.schemas()) {
      try {
        if (!schema.costs.isEmpty() || !schema.durations.isEmpty()) {
          meter.within(BUDGET, () -> check.inspect(schema), false);
        }
      } catch (InputException e) {
        diagnostics.add(e);
      }
    }
  }

  private boolean inspect(Schema schema) {
    List<Query> executable = relaxed(schema.executable);
    List<Query> effective = world.allowsNoOps ? List.of() : relaxed(schema.dynamic);
    List<Schema.Compiled<Law.Measure>> laws = new ArrayList<>(schema.costs);
    laws.addAll(schema.durations);
    for (Schema.Compiled<Law.Measure> compiled : laws) {
      Law.Measure law = compiled.law();
      Query instances = builder(law, law.condition()).buildValues(law.action().arguments());
      instances.run(
          start,
          Query.NO_INPUT,
          meter,
          row -> {
            if (world.vocabulary.fits(schema.runningTable, row)
                && allows(executable, row)
                && allows(effective, row)) {
              Instance action = schema.instance(row);
              schema.cost(action, start, meter);
              schema.duration(action, start, meter);
            }
            return false;
          });
    }
    return true;
  }

  private boolean allows(List<Query> laws, long[] row) {
    return laws.isEmpty() || laws.stream().anyMatch(law -> law.holds(start, row, meter));
  }

  private QueryBuilder builder(Law law, Formula condition) {
    return new QueryBuilder(world.vocabulary, law.parameters()).require(condition);
  }

  private List<Query> relaxed(List<? extends Schema.Compiled<?>> laws) {
    List<Query> queries = new ArrayList<>();
    for (Schema.Compiled<?> compiled : laws) {
      Law law = compiled.law();
      queries.add(builder(law, relax(law.condition())).buildFor(Schema.actionOf(law).arguments()));
    }
    return queries;
  }

  /** Replaces by true each part that reads something changeable. */
  private Formula relax(Formula formula) {
    if (formula instanceof Formula.Literal literal) {
      int table = world.vocabulary.fluent(literal.pattern().name());
      return world.vocabulary.is(table, Fluent.Kind.FIXED) ? formula : Formula.TRUE;
    } else if (formula instanceof Formula.And and) {
      return new Formula.And(and.parts().stream().map(this::relax).toList());
    } else if (formula instanceof Formula.Or or) {
      return new Formula.Or(or.parts().stream().map(this::relax).toList());
    } else if (formula instanceof Formula.Exists exists) {
      return new Formula.Exists(exists.parameters(), relax(exists.body()));
    } else if (formula instanceof Formula.Forall forall) {
      return new Formula.Forall(forall.parameters(), relax(forall.body()));
    }
    return formula instanceof Formula.Comparison ? formula : Formula.TRUE;
  }
}
