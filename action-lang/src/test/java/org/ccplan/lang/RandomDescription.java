package org.ccplan.lang;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Writes small random descriptions that use every construct of the language. */
public final class RandomDescription {
  private static final List<String> KINDS =
      List.of(
          "inertial",
          "inertial",
          "inertial",
          "inertial",
          "default false",
          "default false",
          "default true",
          "free");
  private static final List<String> RELATIONS = List.of("=", "!=", "<", "<=", ">", ">=");

  private final Random random;
  private final List<String> scope = new ArrayList<>();
  private final boolean timed;

  private RandomDescription(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    timed = random.nextInt(5) == 0;
  }

  public static String yaml(long seed) {
    return new RandomDescription(seed).write();
  }

  private String write() {
    StringBuilder yaml = new StringBuilder("types: {n: [1..2], wide: [n, 3, o], none: []}\n");
    yaml.append("fluents:\n  k(wide): fixed\n");
    for (String fluent : List.of("p", "q", "f(n)", "g(n)")) {
      yaml.append("  ").append(fluent).append(": ").append(pick(KINDS)).append('\n');
    }
    yaml.append("actions: [a, b, c(n)]\nlaws:\n");
    for (String action : List.of("a", "b", "c(X)")) {
      law(yaml, () -> action + " causes " + literal(action.equals("c(X)")) + condition(4, true));
    }
    for (int i = random.nextInt(7); i > 0; i--) {
      law(yaml, this::anyLaw);
    }
    if (timed) {
      yaml.append(
          pick(List.of("  - a takes 2\n", "  - c(X) takes X\n", "  - b takes 3 if k(1)\n")));
    }
    yaml.append("initial:\n");
    for (String atom : List.of("p", "q", "f(1)", "g(2)", "k(1)", "k(3)")) {
      yaml.append(random.nextInt(3) == 0 ? "  - " + atom + "\n" : "");
    }
    scope.clear();
    return yaml.append("goal:\n  - ").append(formula(1, true)).append('\n').toString();
  }

  private void law(StringBuilder yaml, Supplier<String> text) {
    scope.clear();
    scope.add("X");
    if (random.nextInt(4) == 0) {
      scope.add("Y");
    }
    String range = scope.size() > 1 ? ", Y in " + pick(List.of("n", "wide")) : "";
    yaml.append("  - ").append(text.get()).append(" where X in n").append(range).append('\n');
  }

  private String anyLaw() {
    return switch (random.nextInt(12)) {
      case 0, 1 ->
          action() + " causes " + literal(false) + ", " + literal(true) + condition(1, true);
      case 2 -> "executable " + action() + condition(1, true);
      case 3 ->
          "nonexecutable "
              + action()
              + (random.nextBoolean() ? ", " + action() : "")
              + condition(1, true);
      case 4, 5 -> "false if " + literal(false) + ", " + formula(1, true);
      case 6 -> "p if -q" + (random.nextBoolean() ? "" : ", " + literal(false));
      case 7 -> "q if -p, " + literal(false);
      default -> literal(false) + condition(1, false);
    };
  }

  private String condition(int odds, boolean counts) {
    return random.nextInt(odds) == 0 ? " if " + formula(random.nextInt(3), counts) : "";
  }

  private String formula(int depth, boolean counts) {
    if (depth == 0) {
      return switch (random.nextInt(10)) {
        case 0 -> term() + " " + pick(RELATIONS) + " " + term();
        case 1 -> sign() + "k(" + term() + ")";
        case 2 -> timed ? sign() + "running(" + action() + ")" : literal(false);
        default -> literal(false);
      };
    }
    return switch (random.nextInt(counts ? 8 : 7)) {
      case 0, 1, 2 -> "(" + formula(depth - 1, counts) + ", " + formula(depth - 1, counts) + ")";
      case 3 -> "(" + formula(depth - 1, counts) + " or " + formula(depth - 1, counts) + ")";
      case 4 -> "not " + formula(depth - 1, counts);
      case 5 -> quantified("exists", depth, counts);
      case 6 -> quantified("forall", depth, counts);
      default -> quantified("count", depth, true) + " " + pick(RELATIONS) + " " + term();
    };
  }

  private String quantified(String word, int depth, boolean counts) {
    String variable = pick(List.of("X", "Z", "W"));
    scope.add(variable);
    scope.add(variable);
    String body = formula(depth - random.nextInt(2), counts);
    scope.subList(scope.size() - 2, scope.size()).clear();
    String type = pick(List.of("n", "n", "n", "wide", "wide", "wide & n", "none"));
    return word + " " + variable + " in " + type + " (" + body + ")";
  }

  private String literal(boolean indexed) {
    return sign()
        + (indexed || random.nextBoolean()
            ? pick(List.of("f(", "g(")) + term() + ")"
            : pick(List.of("p", "q")));
  }

  private String action() {
    return pick(List.of("a", "b", "c(" + term() + ")"));
  }

  private String term() {
    if (scope.isEmpty() || random.nextInt(5) == 0) {
      return pick(List.of("1", "2"));
    }
    String variable = pick(scope);
    List<String> sums = List.of("3 - @", "@ + 1", "2 / (@-1)", "@ mod 2 + 1", "@ * 2");
    return random.nextInt(5) == 0 ? pick(sums).replace("@", variable) : variable;
  }

  private String sign() {
    return random.nextInt(5) < 2 ? "-" : "";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
