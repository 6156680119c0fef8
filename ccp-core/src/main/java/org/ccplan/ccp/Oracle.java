package org.ccplan.ccp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccplan.ccp.dialect.Conventions;
import org.ccplan.ccp.grounder.Grounding;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.solve.Query;
import org.ccplan.ccp.solve.StableModels;
import org.ccplan.ccp.store.Emitter;

/**
 * A ground program that answers one question after another, and keeps what the solver has learnt.
 * Only one thread may use it at a time.
 *
 * <p>A literal is a ground atom in the spelling of {@code asp}, shown or not, or {@code not} and
 * such an atom. A text that is neither throws {@link ProgramException}.
 */
public final class Oracle {
  private final Engine engine;
  private final Conventions conventions;
  private final Grounding grounding;
  private final StableModels solver;

  Oracle(Engine engine, Conventions conventions, Grounding grounding, StableModels solver) {
    this.engine = engine;
    this.conventions = conventions;
    this.grounding = grounding;
    this.solver = solver;
  }

  /**
   * Returns a model that is not excluded, an optimal one if the program optimises; none if it is
   * proved that there is none.
   *
   * @throws LimitReachedException if a limit is reached
   */
  public Optional<Model> find() {
    return find(engine.deadline());
  }

  Optional<Model> find(Deadline deadline) {
    Search search = new Search(conventions, deadline, true, null);
    search.run(grounding, solver, Query.of(Engine.bestOf(grounding), 1));
    return Optional.ofNullable(search.last());
  }

  /**
   * Looks for a model in which the literals hold. They filter models and derive nothing, and bind
   * this call only. If there is no such model, {@link Answer#core()} says which are to blame.
   */
  public Answer assume(List<String> literals) {
    Search search = new Search(conventions, engine.deadline(), true, null);
    Map<Integer, String> assumed = new LinkedHashMap<>();
    for (String text : literals) {
      assumed.putIfAbsent(literal(text), text);
    }
    assumed.remove(Emitter.TRUE);
    String impossible = assumed.get(Emitter.FALSE);
    if (impossible != null) {
      return new Answer(search, Status.UNSATISFIABLE, null, List.of(impossible));
    }
    int[] assumptions = assumed.keySet().stream().mapToInt(Integer::intValue).toArray();
    try {
      Status status =
          search.run(grounding, solver, Query.of(Engine.bestOf(grounding), 1, assumptions));
      assumed.keySet().retainAll(new HashSet<>(Arrays.stream(search.core()).boxed().toList()));
      return new Answer(search, status, null, new ArrayList<>(assumed.values()));
    } catch (LimitReachedException limit) {
      return search.stopped(limit);
    }
  }

  /** Excludes for good the models in which all these literals hold. */
  public void exclude(List<String> literals) {
    int[] body = literals.stream().mapToInt(this::literal).filter(l -> l != Emitter.TRUE).toArray();
    if (Arrays.stream(body).noneMatch(literal -> literal == Emitter.FALSE)) {
      grounding.program().addConstraint(body, body.length);
    }
  }

  /** Excludes for good the models that show the same atoms as one that this oracle found. */
  public void exclude(Model model) {
    Search.forbid(grounding.program(), model.shownIn(grounding));
  }

  private int literal(String text) {
    String stripped = text.strip();
    boolean negative = stripped.startsWith("not ");
    int atom = grounding.literal(Values.parse(negative ? stripped.substring(4) : stripped));
    return negative ? Emitter.opposite(atom) : atom;
  }
}
