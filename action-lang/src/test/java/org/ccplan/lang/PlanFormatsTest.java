package org.ccplan.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.lang.Worlds.atoms;
import static org.ccplan.lang.Worlds.errors;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFormatsTest {
  private static final Problem CRATES = Problem.parse(Worlds.CRATES);
  private static final Plan PLAN =
      new Plan(
          List.of(atoms("put(red,floor)", "put(blue,red)"), atoms(), atoms("put(green,blue)")));

  private static List<Plan> readAll(String text) {
    return Plan.readAll(Source.of("plans", text), CRATES, ReadOptions.defaults());
  }

  @Test
  void eachFormatIsWrittenAsDocumented() {
    assertThat(PLAN.write(PlanFormat.TEXT))
        .isEqualTo("1: put(red,floor), put(blue,red)\n2:\n3: put(green,blue)\n");
    assertThat(PLAN.write(PlanFormat.JSON))
        .isEqualTo(
            "{\"steps\": [[\"put(red,floor)\", \"put(blue,red)\"], [], [\"put(green,blue)\"]]}\n");
    assertThat(PLAN.write(PlanFormat.IPC))
        .isEqualTo("(put red floor)\n(put blue red)\n(put green blue)\n");
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "JSON", "YAML"})
  void whatIsWrittenIsReadBack(PlanFormat format) {
    for (Plan plan : List.of(PLAN, new Plan(List.of()), new Plan(List.of(List.of())))) {
      assertThat(Plan.parse(plan.write(format), CRATES)).isEqualTo(plan);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# three steps\n1: put(red, floor), put(blue,red) # both\n\n3: put(green,blue) ; last",
        "0.000: (PUT red floor) [1]\n0.0: (put Blue red) [1]\n1:\n2.5: (put green blue)\n; cost = 3",
        ";; step 1\n(put red floor)\n(put blue red)\n;; step 2\n;; step 3\n(put green blue)",
        "status: solved\nsteps:\n- [put(red, floor), put(blue, red)]\n- []\n- put(green, blue)\ncost: 3",
        "{\n\t\"status\":\"solved\",\"steps\":[[\"put(red,floor)\",\"put(blue,red)\"],[],[\"(put green blue)\"]]}",
        "- - put(red,floor)\n  - put(blue,red)\n-\n- put(green,blue)"
      })
  void thePlanIsFoundInEveryWayOfWritingIt(String text) {
    assertThat(Plan.parse(text, CRATES)).isEqualTo(PLAN);
  }

  @Test
  void severalPlansAreKeptApart() {
    List<Plan> plans = List.of(new Plan(List.of()), new Plan(List.of(atoms("put(red,blue)"))));
    assertThat(readAll("# plan 1\n# plan 2\n1: put(red,blue)")).isEqualTo(plans);
    assertThat(readAll("; plan 1\n; plan 2\n(put red blue)")).isEqualTo(plans);
    assertThat(
            readAll(
                "{\"steps\": [], \"plans\": [{\"steps\": []}, {\"steps\": [[\"put(red,blue)\"]]}]}"))
        .isEqualTo(plans);
  }

  @Test
  void ipcKeepsStepsOnlyWhereThePlanNeedsThem() {
    Problem swap =
        Problem.parse(
            "fluents: [p, q]\nactions: [a, b]\nlaws: [a causes p if -q, b causes q if -p]\ngoal: [p, q]");
    Plan together = new Plan(List.of(atoms("a", "b")));
    assertThat(together.write(PlanFormat.IPC, swap)).isEqualTo(";; step 1\n(a)\n(b)\n");
    Plan waiting = Plan.parse("1: put(red,floor)\n3: put(green,red)", CRATES);
    assertThat(waiting.write(PlanFormat.IPC, CRATES)).isEqualTo(waiting.write(PlanFormat.IPC));
  }

  @Test
  void allMistakesOfAPlanAreLocated() {
    String text =
        """
        1: putt(red,floor), put(red,roof)
        2: put(red), put(Red,blue)
        3: put(red,blue), put(red, blue)
        2: put(red blue)
        """;
    assertThat(errors(() -> Plan.parse(text, CRATES)))
        .containsExactly(
            "1:4 unknown action 'putt'",
            "1:29 'roof' is not an object of the type 'spot'",
            "2:4 'put' takes 2 arguments, not 1",
            "2:18 'Red' is not an object of the type 'crate'",
            "3:19 put(red,blue) is listed twice in one step",
            "4:1 step 2 comes after step 3",
            "4:12 unexpected 'blue'");
    assertThat(errors(() -> Plan.parse("{\"steps\": [[\"put(red,x)\"]]}", CRATES)))
        .containsExactly("1:22 'x' is not an object of the type 'spot'");
  }

  @Test
  void theOutputOfAFailedRunIsNotTakenForAnEmptyPlan() {
    assertThat(errors(() -> Plan.parse("{\"status\": \"limit\"}", CRATES)))
        .containsExactly("1:12 there is no plan here: the status is 'limit'");
  }
}
