package org.ccplan.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ccplan.lang.Worlds.atoms;
import static org.ccplan.lang.Worlds.errors;

import java.util.stream.IntStream;
import org.ccplan.lang.model.Description;
import org.junit.jupiter.api.Test;

class LibraryTest {
  private static ProblemBuilder house() {
    return Problem.builder()
        .type("room", "Hall", "lab")
        .range("floor", 1, 2)
        .subtype("room", "place")
        .subtype("floor", "place")
        .inertial("at", "place")
        .byDefault(true, "shut", "room")
        .fixed("way", "place", "place")
        .action("go", "place", "place")
        .law("go(X, Y) causes at(Y), -at(X) if at(X), way(X, Y)")
        .initially(Atom.of("at", "Hall"), Atom.of("way", "Hall", "2"), Atom.of("way", "2", "lab"))
        .initiallyFalse(Atom.of("shut", "lab"))
        .goal(Atom.of("at", "lab"));
  }

  @Test
  void theBuilderTakesNamesAsTheyAre() {
    Problem problem = house().steps(Steps.EXISTS).build();
    assertThat(problem.initialState().changeableFluents())
        .isEqualTo(atoms("at(Hall)", "shut(Hall)"));
    assertThat(Worlds.validate(problem, "go(Hall,2)\ngo(2,lab)", problem.defaultSteps()))
        .isInstanceOf(Validation.Valid.class);
    assertThatThrownBy(() -> house().law("go(X, Y) causes ta(Y)").build())
        .hasMessageStartingWith("<law 2>:1:17: unknown fluent 'ta'");
  }

  @Test
  void aNewStartOrGoalKeepsTheDomainAndLeavesTheOriginalAlone() {
    Description problem = (Description) house().build();
    State seen = Simulator.of(problem).observe(atoms("at(2)", "shut(lab)"));
    Description later = (Description) problem.withInitial(seen).withGoal("at(lab)", "shut(R)");
    assertThat(later.laws()).isSameAs(problem.laws());
    assertThat(later.types()).isSameAs(problem.types());
    assertThat(Worlds.validate(later, "go(2,lab)", Steps.PARALLEL))
        .isInstanceOf(Validation.Valid.class);
    assertThat(Worlds.validate(problem, "go(2,lab)", Steps.PARALLEL))
        .isInstanceOf(Validation.Invalid.class);
    assertThat(Problem.parse(later.toYaml()).initialState())
        .isEqualTo(seen)
        .hasSameHashCodeAs(seen);
  }

  @Test
  void anObservationIsClosedAndChecked() {
    Simulator crates = Simulator.of(Problem.parse(Worlds.CRATES));
    assertThat(crates.observe(atoms("on(red,blue)")).trueFluents())
        .isEqualTo(atoms("on(red,blue)", "covered(blue)"));
    assertThat(errors(() -> crates.observe(atoms("on(red,blue)", "on(green,blue)"))).get(0))
        .startsWith("14:5 the state is contradictory");
    assertThat(errors(() -> crates.observe(atoms("on(red)"))))
        .containsExactly("0:0 on(red) is not a fluent of this problem");
    assertThat(errors(() -> Simulator.of(house().build()).observe(atoms("way(1,2)"))))
        .containsExactly("0:0 way(1,2) is fixed, and false in this problem");
  }

  @Test
  void aStateOfAnotherProblemIsCarriedOverByItsAtoms() {
    Problem larger = house().type("room", "attic").build();
    State start = larger.withInitial(house().build().initialState()).initialState();
    assertThat(start.changeableFluents()).isEqualTo(atoms("at(Hall)", "shut(Hall)"));
    assertThat(Simulator.of(larger).possibleActions(start)).isEqualTo(atoms("go(Hall,2)"));
  }

  @Test
  void theGraphHasTheReachableStatesAndSaysWhenItIsCut() {
    Simulator simulator = Simulator.of(house().build());
    StateGraph graph = simulator.graph(Steps.PARALLEL, 10);
    assertThat(graph.edges())
        .containsExactly(
            new StateGraph.Edge(0, atoms(), 1),
            new StateGraph.Edge(0, atoms("go(Hall,2)"), 2),
            new StateGraph.Edge(1, atoms("go(Hall,2)"), 2),
            new StateGraph.Edge(2, atoms("go(2,lab)"), 3));
    assertThat(graph.goals()).containsExactly(3);
    assertThat(graph.complete()).isTrue();
    assertThat(simulator.graph(Steps.PARALLEL, 4).complete()).isTrue();
    assertThat(simulator.graph(Steps.PARALLEL, 3).complete()).isFalse();
  }

  @Test
  void threadsThatShareASimulatorGetTheResultThatOneGets() {
    StateGraph alone = Simulator.of(Problem.parse(Worlds.CRATES)).graph(Steps.FORALL, 50);
    Simulator shared = Simulator.of(Problem.parse(Worlds.CRATES));
    assertThat(
            IntStream.range(0, 8).parallel().mapToObj(i -> shared.graph(Steps.FORALL, 50)).toList())
        .containsOnly(alone);
  }

  @Test
  void anAtomIsParsedWithOrWithoutSpaces() {
    assertThat(Atom.parse(" on( a , -1 ) "))
        .isEqualTo(Atom.of("on", "a", "-1"))
        .hasToString("on(a,-1)");
    assertThatThrownBy(() -> Atom.parse("on(a,)")).isInstanceOf(IllegalArgumentException.class);
  }
}
