package org.ccplan.lang;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Arrays;
import java.util.List;

/** Descriptions and shorthands that several tests use. */
final class Worlds {
  static final String CRATES =
      """
      types:
        crate: [red, green, blue]
        spot: [crate, floor]
      fluents:
        on(crate, spot): inertial
        covered(crate): default false
      actions:
        - put(crate, spot)
      laws:
        - executable put(C, S) if -covered(C), C != S
        - put(C, S) causes on(C, S)
        - -on(C, T) if on(C, S), S != T
        - covered(S) if on(C, S)
        - false if on(C, S), on(D, S), C < D, S != floor
      initial: [on(red, green), on(green, floor), on(blue, floor)]
      goal: [on(green, red)]
      """;

  private Worlds() {}

  static List<Atom> atoms(String... texts) {
    return Arrays.stream(texts).map(Atom::parse).toList();
  }

  static Validation validate(Problem problem, String plan, Steps kind) {
    return Validator.of(problem).validate(Plan.parse(plan, problem), kind);
  }

  static List<String> errors(Runnable reading) {
    return catchThrowableOfType(InputException.class, reading::run).diagnostics().stream()
        .map(
            error ->
                error.location().line() + ":" + error.location().column() + " " + error.message())
        .toList();
  }

  static List<String> errors(String yaml) {
    return errors(() -> Problem.parse(yaml));
  }
}
