package org.ccplan.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.ccplan.lang.Definition.Point;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.SourceText;
import org.ccplan.lang.yaml.YamlReader;
import org.junit.jupiter.api.Test;

/** Holds the simulator and the validator to the definition, on seeded random descriptions. */
class RandomDescriptionsTest {
  private static final int FIRST = Integer.getInteger("ccplan.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("ccplan.seeds", 80);

  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void statesStepsAndPlansAreThoseOfTheDefinition() {
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      String yaml = RandomDescription.yaml(seed);
      try {
        check(yaml, new Random(seed));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + "\n" + yaml, e);
      }
    }
    assertThat(seen)
        .containsKeys(
            "no initial state",
            "several successors",
            "forall",
            "harmful order",
            "valid",
            "not guaranteed",
            "GOAL",
            "CONFLICT",
            "CONSTRAINT",
            "ORDER",
            "NOT_EXECUTABLE");
  }

  private void note(String event) {
    seen.merge(event, 1, Integer::sum);
  }

  private void check(String yaml, Random random) {
    Description problem = unchecked(yaml);
    Definition definition = new Definition(problem);
    Set<Point> initial = definition.initialStates();
    if (initial.size() != 1) {
      note("no initial state");
      assertThatThrownBy(() -> Problem.parse(yaml))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(initial.isEmpty() ? "is contradictory" : "is not unique");
      return;
    }
    assertThat(initial).containsExactly(Point.of(problem.initialState()));
    Simulator simulator = Simulator.of(problem);
    State state = problem.initialState();
    List<List<Atom>> walk = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      List<List<Atom>> steps = checkSteps(simulator, definition, state, random);
      if (steps.isEmpty()) {
        break;
      }
      walk.add(steps.get(random.nextInt(steps.size())));
      List<State> next = simulator.successors(state, walk.get(i));
      state = next.get(random.nextInt(next.size()));
      assertThat(simulator.observe(state.trueFluents(), state.running())).isEqualTo(state);
    }
    for (int i = 0; i < 4; i++) {
      Plan plan = new Plan(walk.subList(0, random.nextInt(walk.size() + 1)));
      checkPlan(problem, definition, plan, Steps.values()[i]);
      checkLinearization(problem, definition, plan);
    }
    List<List<Atom>> any = Definition.subsets(definition.actions);
    Plan arbitrary = new Plan(random.ints(2, 0, any.size()).mapToObj(any::get).toList());
    checkPlan(problem, definition, arbitrary, Steps.PARALLEL);
  }

  private static Description unchecked(String yaml) {
    YamlReader reader = new YamlReader(ReadOptions.defaults(), new Diagnostics());
    reader.add(Source.of("random", yaml), new SourceText("random", yaml));
    return reader.finish(Location.of("random"));
  }

  /** Checks every set of actions in a state, and returns those that have a successor. */
  private List<List<Atom>> checkSteps(
      Simulator simulator, Definition definition, State state, Random random) {
    Point point = Point.of(state);
    assertThat(simulator.isGoal(state)).isEqualTo(definition.isGoal(point));
    List<List<Atom>> possible = new ArrayList<>();
    for (List<Atom> subset : Definition.subsets(definition.actions)) {
      List<Atom> step = new ArrayList<>(subset);
      Collections.shuffle(step, random);
      Set<Point> parallel = definition.successors(point, step);
      if (!parallel.isEmpty()) {
        possible.add(step);
        assertThat(simulator.possibleActions(state)).containsAll(step);
        note(parallel.size() > 1 ? "several successors" : "one successor");
      }
      for (Steps kind : List.of(Steps.PARALLEL, Steps.FORALL, Steps.EXISTS)) {
        Set<Point> expected = definition.successors(point, step, kind);
        assertThat(simulator.successors(state, step, kind).stream().map(Point::of).toList())
            .as("%s %s in %s", kind, step, state)
            .hasSameSizeAs(expected)
            .allMatch(expected::contains);
        StepCheck check = simulator.checkStep(state, step, kind);
        if (expected.isEmpty() && !parallel.isEmpty()) {
          note("harmful order");
          assertThat(check).isInstanceOf(StepCheck.HarmfulOrder.class);
        } else if (expected.isEmpty()) {
          note(((StepCheck.NoSuccessor) check).fault().kind().name());
        } else {
          note(kind == Steps.FORALL && step.size() > 2 ? "forall" : "fine");
          assertThat(expected).contains(Point.of(((StepCheck.Fine) check).successor()));
        }
      }
    }
    return possible;
  }

  private void checkPlan(Problem problem, Definition definition, Plan plan, Steps kind) {
    Set<Point> admitted = Set.of(Point.of(problem.initialState()));
    Set<Point> all = admitted;
    boolean everyPath = true;
    int taken = 0;
    for (List<Atom> step : plan.steps()) {
      admitted = image(admitted, point -> definition.successors(point, step, kind));
      everyPath &= all.stream().noneMatch(p -> definition.successors(p, step, kind).isEmpty());
      all = image(all, point -> definition.successors(point, step));
      taken += admitted.isEmpty() ? 0 : 1;
    }
    Validator validator = Validator.of(problem);
    Validation validation = validator.validate(plan, kind);
    assertThat(validation instanceof Validation.Valid)
        .as("%s %s: %s", kind, plan, validation)
        .isEqualTo(admitted.stream().anyMatch(definition::isGoal));
    if (validation instanceof Validation.Valid valid) {
      note(valid.guaranteed() ? "valid" : "not guaranteed");
      assertThat(valid.guaranteed())
          .isEqualTo(everyPath && all.stream().allMatch(definition::isGoal));
    } else {
      note(((Validation.Invalid) validation).fault().kind().name());
    }
    List<State> path = validation.states();
    List<List<Change>> trace = validator.trace(plan, path);
    for (int i = 1; i < path.size(); i++) {
      assertThat(definition.successors(Point.of(path.get(i - 1)), plan.steps().get(i - 1), kind))
          .contains(Point.of(path.get(i)));
      Set<Atom> replayed = new HashSet<>(path.get(i - 1).trueFluents());
      for (Change change : trace.get(i - 1)) {
        assertThat(
                change.value() ? replayed.add(change.fluent()) : replayed.remove(change.fluent()))
            .isTrue();
      }
      assertThat(replayed).isEqualTo(Point.of(path.get(i)).trueFluents());
    }
    assertThat(path.size()).isLessThanOrEqualTo(taken + 1);
  }

  private void checkLinearization(Problem problem, Definition definition, Plan plan) {
    Set<Point> reached = Set.of(Point.of(problem.initialState()));
    for (List<Atom> step : plan.steps()) {
      Set<Point> before = reached;
      reached =
          image(
              Definition.orders(step),
              order -> image(before, point -> definition.successors(point, order, Steps.EXISTS)));
    }
    Linearization result = Simulator.of(problem).linearize(plan);
    assertThat(result instanceof Linearization.Ordered)
        .as("%s: %s", plan, result)
        .isEqualTo(reached.stream().anyMatch(definition::isGoal));
    if (result instanceof Linearization.Ordered ordered) {
      assertThat(Validator.of(problem).validate(ordered.sequential(), Steps.SEQUENTIAL))
          .isInstanceOf(Validation.Valid.class);
    }
  }

  private static <T> Set<Point> image(Collection<T> items, Function<T, Set<Point>> map) {
    Set<Point> image = new HashSet<>();
    items.forEach(item -> image.addAll(map.apply(item)));
    return image;
  }
}
