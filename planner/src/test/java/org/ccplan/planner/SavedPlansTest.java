package org.ccplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Validation;
import org.ccplan.lang.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedPlansTest {
  private static final Path ROOT = Path.of(System.getProperty("ccplan.root"));

  static List<String> instances() throws IOException {
    Path domains = ROOT.resolve("domains");
    try (Stream<Path> files = Files.walk(domains)) {
      return files
          .filter(file -> file.toString().endsWith(".yaml") && !file.endsWith("domain.yaml"))
          .map(file -> domains.relativize(file).toString().replace(".yaml", ""))
          .sorted()
          .toList();
    }
  }

  private static Problem problem(String instance) {
    return Problem.read(ROOT.resolve("domains/" + instance + ".yaml"));
  }

  private static Plan saved(String instance, Problem problem) {
    return Plan.read(ROOT.resolve("plans/" + instance + ".plan"), problem);
  }

  @ParameterizedTest
  @MethodSource("instances")
  void everyInstanceHasASavedPlanThatNeedsItsLastStep(String instance) {
    Problem problem = problem(instance);
    Plan plan = saved(instance, problem);
    Plan cut = new Plan(plan.steps().subList(0, plan.steps().size() - 1));
    Validator validator = Validator.of(problem);
    assertThat(validator.validate(plan, problem.defaultSteps()))
        .isInstanceOf(Validation.Valid.class);
    assertThat(validator.validate(cut, problem.defaultSteps()))
        .isInstanceOf(Validation.Invalid.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "blocksworld",
        "blocks/blocks-08",
        "vacuum/rooms-04",
        "robots/parcels-02",
        "jobshop/jobs-03"
      })
  void aSmallInstanceIsSolvedInAsFewStepsAsItsSavedPlan(String instance) {
    Problem problem = problem(instance);
    Result.Solved solved = (Result.Solved) Planner.builder().threads(1).build().solve(problem);
    assertThat(solved.plan().steps()).hasSameSizeAs(saved(instance, problem).steps());
  }

  @ParameterizedTest
  @CsvSource({"1, 6", "2, 3", "3, 3"})
  void aMachineHoldsAsManyJobsAsItsCapacity(int capacity, int makespan) throws IOException {
    String shop =
        """
        types: {job: [a, b, c], stage: [1], machine: [m], amount: [1..3]}
        initial:
          - needs(a, 1, m), needs(b, 1, m), needs(c, 1, m)
          - lasts(a, 1, 1), lasts(b, 1, 2), lasts(c, 1, 3), capacity(m, %d)
        """;
    Result result = solve("jobshop", shop.formatted(capacity));
    assertThat(((Result.Solved) result).plan().steps()).hasSize(makespan);
  }

  @Test
  void aDeliveryThroughADoorTakesTwoRobots() throws IOException {
    String office =
        """
        types: {robot: [%s], parcel: [p], room: [hall, lab], door: [d]}
        initial: [joins(d, hall, lab), lies(p, hall), %s]
        goal: [lies(p, lab)]
        """;
    assertThat(solve("robots", office.formatted("a", "at(a, hall)")))
        .isInstanceOf(Result.Unsolvable.class);
    Result together = solve("robots", office.formatted("a, b", "at(a, hall), at(b, lab)"));
    assertThat(((Result.Solved) together).plan().steps()).hasSize(3);
  }

  private static Result solve(String domain, String instance) throws IOException {
    String laws = Files.readString(ROOT.resolve("domains/" + domain + "/domain.yaml"));
    return Planner.builder().threads(1).build().solve(Problem.parse(laws, instance));
  }
}
