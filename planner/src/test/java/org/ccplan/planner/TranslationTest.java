package org.ccplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccplan.ccp.Dialect;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Model;
import org.ccplan.ccp.Program;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.State;
import org.ccplan.lang.Steps;
import org.ccplan.lang.Validation;
import org.ccplan.lang.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TranslationTest {
  private static Optional<Model> model(Problem problem, Steps steps, int horizon, Syntax syntax) {
    Dialect dialect = syntax == Syntax.CCP ? Dialect.CCP : Dialect.ASP;
    Program program = Program.parse(dialect, Translation.of(problem, steps, horizon, syntax));
    return Engine.builder().build().solve(program).last();
  }

  private static boolean hasClingo() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(":"))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "clingo")));
  }

  private static boolean clingoSatisfies(Problem problem, Steps steps, int horizon) {
    try {
      Process clingo =
          new ProcessBuilder("clingo", "-q", "-Wnone").redirectErrorStream(true).start();
      try (var input = clingo.getOutputStream()) {
        String program = Translation.of(problem, steps, horizon, Syntax.CLINGO);
        input.write(program.getBytes(StandardCharsets.UTF_8));
      }
      List<String> lines = clingo.inputReader().lines().toList();
      assertThat(lines).containsAnyOf("SATISFIABLE", "UNSATISFIABLE");
      return lines.contains("SATISFIABLE");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PARALLEL", "SEQUENTIAL"})
  void clingoFindsAModelAtExactlyTheHorizonsThatHaveAPlan(Steps steps) {
    assumeTrue(hasClingo());
    SearchPropertiesTest.forAll(
        10_000_000L + 500_000L * steps.ordinal(),
        80,
        problem -> {
          int fewest = Truth.fewestSteps(problem, steps);
          assertThat(fewest != 0 && clingoSatisfies(problem, steps, fewest < 0 ? 6 : fewest - 1))
              .isFalse();
          if (fewest >= 0) {
            assertThat(clingoSatisfies(problem, steps, fewest)).isTrue();
            assertThat(clingoSatisfies(problem, steps, fewest + 2)).isTrue();
          }
        });
  }

  @ParameterizedTest
  @EnumSource(Steps.class)
  void theModelsOfTheCcpSpellingArePlans(Steps steps) {
    SearchPropertiesTest.forAll(
        12_000_000L + 500_000L * steps.ordinal(),
        60,
        problem -> {
          int fewest =
              Truth.fewestSteps(problem, steps == Steps.PARALLEL ? steps : Steps.SEQUENTIAL);
          for (int horizon = 0; horizon <= (fewest < 0 ? 3 : fewest); horizon++) {
            Optional<Model> model = model(problem, steps, horizon, Syntax.CCP);
            if (model.isPresent()) {
              Plan plan = plan(model.get(), horizon);
              if (steps == Steps.EXISTS) {
                assertThat(orderings(plan.steps()))
                    .anyMatch(order -> isValid(problem, order, steps));
              } else {
                assertThat(isValid(problem, plan.steps(), steps)).as("%s", plan).isTrue();
              }
              return;
            }
          }
          assertThat(fewest).isEqualTo(Truth.NONE);
        });
  }

  private static boolean isValid(Problem problem, List<List<Atom>> steps, Steps kind) {
    return Validator.of(problem).validate(new Plan(steps), kind) instanceof Validation.Valid;
  }

  private static List<List<List<Atom>>> orderings(List<List<Atom>> steps) {
    if (steps.isEmpty()) {
      return List.of(List.of());
    }
    List<List<List<Atom>>> all = new ArrayList<>();
    for (List<List<Atom>> rest : orderings(steps.subList(1, steps.size()))) {
      for (List<Atom> first : Truth.permutations(steps.get(0))) {
        all.add(Stream.concat(Stream.of(first), rest.stream()).toList());
      }
    }
    return all;
  }

  private static Plan plan(Model model, int horizon) {
    List<List<Atom>> steps = Stream.<List<Atom>>generate(ArrayList::new).limit(horizon).toList();
    for (String shown : model.atoms()) {
      Atom atom = Atom.parse(shown.substring("action_".length()));
      int last = atom.arguments().size() - 1;
      steps
          .get(Integer.parseInt(atom.arguments().get(last)) - 1)
          .add(new Atom(atom.name(), atom.arguments().subList(0, last)));
    }
    return new Plan(steps);
  }

  @ParameterizedTest
  @EnumSource(Syntax.class)
  void namesThatCollideWithOursOrEachOtherStayApart(Syntax syntax) {
    Problem problem =
        Problem.parse(
            """
            types: {step: [a-b, a_b, ä, reached]}
            fluents: {state(step): inertial, a-b: inertial, a_b: inertial, aux1: default false}
            actions: [reached(step), größe]
            laws:
              - reached(I) causes state(I), a-b if -state(D), D < I
              - größe causes a_b if state(a_b)
              - aux1 if a_b or state(ä)
            goal: [aux1, -state(ä)]
            """);
    assertThat(model(problem, Steps.PARALLEL, 1, syntax)).isEmpty();
    assertThat(model(problem, Steps.PARALLEL, 2, syntax)).isPresent();
  }

  @Test
  void actionsThatAreUnderWayAtTheStartComeToTheirEnd() {
    Problem bake =
        Problem.parse(
            """
            fluents: {bread: inertial}
            actions: [bake]
            laws: [bake causes bread, bake takes 4]
            goal: [bread]
            """);
    State baking =
        Simulator.of(bake).successors(bake.initialState(), List.of(Atom.of("bake"))).get(0);
    assertThat(model(bake.withInitial(baking), Steps.PARALLEL, 2, Syntax.CCP)).isEmpty();
    assertThat(model(bake.withInitial(baking), Steps.PARALLEL, 3, Syntax.CCP)).isPresent();
  }
}
