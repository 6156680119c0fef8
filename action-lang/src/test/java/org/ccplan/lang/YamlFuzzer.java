package org.ccplan.lang;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** Jazzer target: a description is refused with a place, or survives writing and a first step. */
public final class YamlFuzzer {
  private static final int POLLS = 300;

  private YamlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    int[] polls = {0};
    BooleanSupplier stop = () -> ++polls[0] > POLLS;
    ReadOptions options =
        ReadOptions.defaults()
            .withLimit(ReadOptions.Limit.OBJECTS, 2000)
            .withLimit(ReadOptions.Limit.STATE_ATOMS, 2000)
            .withStop(stop);
    try {
      exercise(
          Problem.load(List.of(Source.of("in", new ByteArrayInputStream(data))), options), stop);
    } catch (InputException e) {
      if (e.diagnostics().isEmpty() || !e.getMessage().startsWith("in:")) {
        throw new AssertionError("an error without a place", e);
      }
    } catch (LimitException e) {
      Objects.requireNonNull(e.kind());
    }
  }

  private static void exercise(Problem problem, BooleanSupplier stop) {
    String yaml = problem.toYaml();
    Problem again;
    try {
      again =
          Problem.load(List.of(Source.of("again", yaml)), ReadOptions.defaults().withStop(stop));
    } catch (InputException e) {
      throw new AssertionError("what was written cannot be read:\n" + yaml, e);
    }
    if (!again.initialState().equals(problem.initialState())) {
      throw new AssertionError("writing changed the initial state:\n" + yaml);
    }
    List<Atom> actions = Simulator.of(problem, stop).possibleActions(problem.initialState());
    Plan plan = new Plan(List.of(actions.subList(0, Math.min(2, actions.size()))));
    Validator validator = Validator.of(problem, stop);
    validator.trace(plan, validator.validate(plan, Steps.FORALL).states());
  }
}
