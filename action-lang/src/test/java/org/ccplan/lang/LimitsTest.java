package org.ccplan.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.ccplan.lang.ReadOptions.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static Problem load(String yaml, ReadOptions options) {
    return Problem.load(List.of(Source.of("in", yaml)), options);
  }

  private static void assertRefused(String yaml, Limit limit) {
    LimitException refusal = catchThrowableOfType(LimitException.class, () -> Problem.parse(yaml));
    assertThat(refusal.kind()).isEqualTo(LimitException.Kind.SIZE);
    assertThat(refusal).hasMessageStartingWith("<text>:").hasMessageContaining(limit.label());
  }

  @Test
  void deepNestingIsRefusedBeforeTheStackRunsOut() {
    assertRefused("goal: " + "[".repeat(20_000), Limit.NESTING);
    assertRefused("fluents: [p]\ngoal: " + "(".repeat(2000) + "p", Limit.NESTING);
    assertRefused("fluents: [p]\ngoal: " + "not ".repeat(2000) + "p", Limit.NESTING);
    assertRefused("goal: 0 < 1" + " + 1".repeat(2000), Limit.NESTING);
    assertRefused("goal: 0 < 1" + " * 1".repeat(2000), Limit.NESTING);
  }

  @Test
  void aLongConjunctionIsNotNesting() {
    Problem problem = Problem.parse("fluents: [p, q]\nlaws:\n- q if -p" + ", -p".repeat(20_000));
    assertThat(problem.initialState().holds(Atom.of("q"))).isTrue();
  }

  @Test
  void aliasesThatMultiplyAreRefused() {
    StringBuilder yaml = new StringBuilder("goal:\n- &a0 [p, p]\n");
    for (int i = 1; i < 60; i++) {
      yaml.append("- &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertRefused(yaml.toString(), Limit.ALIAS_EXPANSION);
  }

  @Test
  void aHugeRangeIsRefused() {
    assertRefused("types: {n: [-2147483648..2147483647]}", Limit.OBJECTS);
  }

  @ParameterizedTest
  @CsvSource({
    "FILE_BYTES,92",
    "NESTING,4",
    "YAML_VALUES,16",
    "ALIAS_EXPANSION,2",
    "OBJECTS,18",
    "STATE_ATOMS,81"
  })
  void aLimitAdmitsItsValueAndNoMore(Limit limit, int needed) {
    String yaml = "types: {m: &r [1..9], n: *r}\nfluents: {p(m, n): fixed}\nlaws: ['p(X, Y)']\n";
    String padded = yaml + " ".repeat(92 - yaml.length());
    assertThat(
            load(padded, ReadOptions.defaults().withLimit(limit, needed))
                .initialState()
                .trueFluents())
        .hasSize(81);
    assertThatThrownBy(() -> load(padded, ReadOptions.defaults().withLimit(limit, needed - 1)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining(limit.label() + " = " + (needed - 1));
  }

  @Test
  void readingStopsInItsParserAndInTheInitialClosure() {
    String longList = "fluents: [p]\ninitial:\n" + "- p\n".repeat(50_000);
    String longJoin =
        "types: {n: [1..9999]}\nlaws:\n- false if X + Y + Z < 0 where X in n, Y in n, Z in n";
    for (String yaml : List.of(longList, longJoin)) {
      int[] polls = {0};
      ReadOptions options = ReadOptions.defaults().withStop(() -> ++polls[0] > 150);
      assertThat(catchThrowableOfType(LimitException.class, () -> load(yaml, options)).kind())
          .isEqualTo(LimitException.Kind.STOPPED);
    }
  }

  @Test
  void anInterruptStopsReadingAndValidatingAndStaysSet() {
    Problem problem = Problem.parse(Worlds.CRATES);
    Validator validator = Validator.of(problem);
    Plan plan = Plan.parse("put(red, floor)", problem);
    for (Runnable work :
        List.<Runnable>of(
            () -> Problem.parse(Worlds.CRATES),
            () -> Plan.parse("put(red, floor)", problem),
            () -> validator.validate(plan, Steps.PARALLEL))) {
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(work::run).isInstanceOf(LimitException.class).hasMessage("interrupted");
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }
}
