package org.ccplan.ccp;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.ccplan.ccp.dialect.Conventions;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.grounder.Grounding;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.solve.Candidate;
import org.ccplan.ccp.solve.Counters;
import org.ccplan.ccp.solve.Query;
import org.ccplan.ccp.solve.StableModels;
import org.ccplan.ccp.store.IntList;
import org.jspecify.annotations.Nullable;

/** One question to the solver, and the models that it has given so far. */
final class Search {
  private final Conventions conventions;
  private final Deadline deadline;
  private final boolean builds;
  private final @Nullable Consumer<Model> listener;
  private final List<Model> models = new ArrayList<>();
  private final Map<String, Long> statistics = new LinkedHashMap<>();
  private @Nullable Model last;
  private List<Long> costs = List.of();
  private long count;
  private int[] core = {};

  /** Models that are built go to the listener, or else are kept. */
  Search(
      Conventions conventions,
      Deadline deadline,
      boolean builds,
      @Nullable Consumer<Model> listener) {
    this.conventions = conventions;
    this.deadline = deadline;
    this.builds = builds;
    this.listener = listener;
  }

  /** Runs a query to its verdict, or throws {@link LimitReachedException}. */
  Status run(Grounding grounding, StableModels solver, Query query) {
    try {
      boolean consequences =
          query.mode() == Query.Mode.BRAVE || query.mode() == Query.Mode.CAUTIOUS;
      if (conventions.projects() && query.mode() == Query.Mode.MODELS && query.maxModels() != 1) {
        return project(grounding, solver, query.maxModels());
      }
      var result = solver.solve(query, model -> consequences || found(grounding, model), deadline);
      core = result.core();
      Status status = verdict(result.status());
      if (consequences && status != Status.UNSATISFIABLE) {
        count = 1;
        costs = boxed(result.costs());
        deliver(grounding, result.consequences());
      }
      return status;
    } catch (OutOfMemoryError | StackOverflowError error) {
      models.clear();
      throw Deadline.exhausted(error);
    } finally {
      measure(grounding.program(), solver.counters());
    }
  }

  /**
   * Finds each set of shown atoms once. Enumeration runs until repeats outnumber new sets; then the
   * sets so far are forbidden, and it starts again.
   */
  private Status project(Grounding grounding, StableModels solver, long most) {
    boolean open = true;
    while (open && (most == 0 || count < most)) {
      Set<IntBuffer> seen = new LinkedHashSet<>();
      int[] repeats = {0};
      var result =
          solver.solve(
              Query.of(Query.Mode.MODELS, 0),
              model ->
                  seen.add(IntBuffer.wrap(model.shown()))
                      ? found(grounding, model) && count != most
                      : ++repeats[0] <= seen.size(),
              deadline);
      open = verdict(result.status()) == Status.SATISFIABLE && !result.exhausted();
      for (IntBuffer shown : seen) {
        forbid(grounding.program(), shown.array());
      }
    }
    return count == 0 ? Status.UNSATISFIABLE : Status.SATISFIABLE;
  }

  /** Forbids the models that show exactly the terms with these ascending indexes. */
  static void forbid(GroundProgram program, int[] shown) {
    IntList body = new IntList();
    int next = 0;
    for (int index = 0; index < program.shownCount(); index++) {
      boolean holds = next < shown.length && shown[next] == index;
      next += holds ? 1 : 0;
      int literal = program.shownLiteral(index);
      if (literal != GroundProgram.ALWAYS) {
        body.add(holds ? literal : -literal);
      }
    }
    program.addConstraint(body.array(), body.size());
  }

  private Status verdict(org.ccplan.ccp.solve.Answer.Status status) {
    return switch (status) {
      case SATISFIABLE -> Status.SATISFIABLE;
      case UNSATISFIABLE -> Status.UNSATISFIABLE;
      case OPTIMUM -> Status.OPTIMUM;
      case STOPPED -> throw deadline.reached();
    };
  }

  private boolean found(Grounding grounding, Candidate model) {
    count++;
    if (!grounding.program().minimizes().isEmpty()) {
      costs = boxed(model.costs());
    }
    if (builds) {
      deliver(grounding, model.shown());
    }
    return true;
  }

  private void deliver(Grounding grounding, int[] shown) {
    if (builds) {
      Model model = new Model(grounding, conventions, shown, costs);
      last = model;
      if (listener == null) {
        models.add(model);
      } else {
        listener.accept(model);
      }
    }
  }

  private static List<Long> boxed(long[] values) {
    List<Long> list = new ArrayList<>();
    for (long value : values) {
      list.add(value);
    }
    return List.copyOf(list);
  }

  private void measure(GroundProgram program, Counters counters) {
    statistics.put("atoms", (long) program.atomCount());
    statistics.put("rules", (long) program.ruleCount());
    statistics.put("variables", (long) counters.variables());
    statistics.put("loopAtoms", (long) counters.loopAtoms());
    statistics.put("decisions", counters.decisions());
    statistics.put("conflicts", counters.conflicts());
    statistics.put("propagations", counters.propagations());
    statistics.put("restarts", counters.restarts());
  }

  Answer stopped(LimitReachedException limit) {
    return new Answer(this, Status.LIMIT, limit.getMessage(), List.of());
  }

  int[] core() {
    return core;
  }

  long count() {
    return count;
  }

  List<Model> models() {
    return Collections.unmodifiableList(models);
  }

  @Nullable Model last() {
    return last;
  }

  List<Long> costs() {
    return costs;
  }

  Map<String, Long> statistics() {
    return Collections.unmodifiableMap(statistics);
  }

  Conventions conventions() {
    return conventions;
  }
}
