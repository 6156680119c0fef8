package org.ccplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.Problem;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  private static Result.Unsolvable unsolvable(Problem problem) {
    return (Result.Unsolvable) Planner.builder().build().solve(problem);
  }

  private static List<String> goals(Explanation explanation) {
    return explanation.goals().stream().map(Explanation.Goal::text).toList();
  }

  private static List<String> warnings(Problem problem) {
    return Warnings.of(problem).stream().map(Diagnostic::message).toList();
  }

  @Test
  void theChainLeadsFromAnUnreachableGoalToWhatIsMissing() {
    Problem problem =
        Problem.parse(Samples.CORRIDOR + "initial: [at(1), gate(3), hook(4)]\ngoal: [at(2), key]");
    Explanation why = unsolvable(problem).explanation().orElseThrow();
    assertThat(goals(why)).containsExactly("key");
    assertThat(why.chain())
        .extracting(
            Explanation.Link::condition, Explanation.Link::reason, link -> link.location().line())
        .containsExactly(
            tuple("key", "would be caused by grab, which needs at(4)", 12),
            tuple("at(4)", "would be caused by go(4), which needs at(3)", 9),
            tuple("at(3)", "would be caused by go(3), which needs -gate(3)", 9),
            tuple("-gate(3)", "does not hold at the start, and no law causes it", 4));
  }

  @Test
  void aGoalThatBreaksAnInvariantIsProvedWithoutSearch() {
    Problem problem =
        Samples.tower(14, "default false").withGoal("on(3, 4)", "on(1, 2)", "on(2, 1)");
    Result.Unsolvable result = unsolvable(problem);
    assertThat(result.reason()).contains("invariant");
    assertThat(goals(result.explanation().orElseThrow()))
        .containsExactlyInAnyOrder("on(1,2)", "on(2,1)");
  }

  @Test
  void aConflictLeavesOutTheGoalsThatHaveNoPartInIt() {
    Problem problem =
        Samples.tower(4, "default false")
            .withGoal("on(1, 2)", "on(4, floor)", "on(2, 3)", "on(3, 1)");
    Result.Unsolvable result = unsolvable(problem);
    assertThat(result.reason()).contains("ran out of states");
    assertThat(result.explanation().orElseThrow().minimal()).isTrue();
    assertThat(goals(result.explanation().orElseThrow()))
        .containsExactly("on(1,2)", "on(2,3)", "on(3,1)");
  }

  @Test
  void explanationsCanBeTurnedOff() {
    Result result = Planner.builder().explain(false).build().solve(Samples.pigeons(2));
    assertThat(((Result.Unsolvable) result).explanation()).isEmpty();
  }

  @Test
  void checkWarnsOfAnInertialFluentThatNothingUnsets() {
    assertThat(warnings(Samples.tower(3, "inertial")))
        .contains(
            "static laws make the inertial fluent blocked true, but nothing can make it false again");
    assertThat(warnings(Samples.tower(3, "default false"))).isEmpty();
  }

  @Test
  void checkWarnsOfImpossibleActionsAndIdleLaws() {
    Problem problem =
        Problem.parse(Samples.CORRIDOR + "  - go(R) causes -gate(R) if key\ninitial: [at(1)]");
    assertThat(warnings(problem))
        .containsExactly(
            "the action grab can never be taken",
            "this law never applies: go(R) causes -gate(R) if key");
  }

  @Test
  void checkWarnsOfAStepWithSeveralSuccessors() {
    Problem problem =
        Problem.parse(
            """
            fluents: {paid: , spun: , red: default false, black: default false, rain: free}
            actions: [pay, spin]
            laws: [pay causes paid, spin causes spun if paid, "red if spun, -black", "black if spun, -red"]
            """);
    assertThat(warnings(problem))
        .containsExactly(
            "the step spin has several successors after pay: static laws leave red open");
  }
}
