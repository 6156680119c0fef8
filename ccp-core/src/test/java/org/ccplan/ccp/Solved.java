package org.ccplan.ccp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** The models of a program as sorted lines, which tests compare. */
final class Solved {
  private Solved() {}

  /** Returns each optimal model as its atoms with spaces between them. */
  static List<String> models(Program program) {
    Answer answer =
        Engine.builder().models(0).reasoning(Reasoning.OPTIMAL_MODELS).build().solve(program);
    assertThat(answer.reason()).isEmpty();
    return answer.models().stream().map(model -> String.join(" ", model.atoms())).sorted().toList();
  }

  static List<String> asp(String text) {
    return models(Program.parse(text));
  }

  static List<String> ccp(String text) {
    return models(Program.parse(Dialect.CCP, text));
  }
}
