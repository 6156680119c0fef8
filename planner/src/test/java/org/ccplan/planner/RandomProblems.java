package org.ccplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccplan.lang.Atom;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.State;

/** Small random descriptions. Each draws its own mix of the language's constructs. */
final class RandomProblems {
  /** Multiplies the number of cases of every property, for a longer run. */
  static final int SCALE = Integer.getInteger("ccplan.scale", 1);

  private static final Map<String, String> DEFINED_KINDS =
      Map.of("r", "default false", "s", "default true", "f(t)", "default false");

  record Case(String yaml, Problem problem) {}

  private final Random random;
  private final boolean formulas;
  private final boolean timed;
  private final boolean numbers;
  private final boolean variables;
  private final boolean chained;

  /** Whether static laws only define default fluents, often by recursion. */
  private final boolean defined;

  private String lastEffect = "true";
  private final List<String> laws = new ArrayList<>();

  private RandomProblems(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    formulas = random.nextBoolean();
    timed = random.nextInt(4) == 0;
    numbers = random.nextInt(4) == 0;
    variables = random.nextBoolean();
    chained = random.nextBoolean();
    defined = seed % 4 == 1;
  }

  /** Returns well-formed problems from consecutive seeds. */
  static List<Case> from(long firstSeed, int count) {
    List<Case> cases = new ArrayList<>();
    for (long seed = firstSeed; cases.size() < count * SCALE; seed++) {
      RandomProblems generator = new RandomProblems(seed);
      String domain = generator.domain();
      try {
        String yaml = domain + generator.goal(Problem.parse(domain));
        Problem problem = Problem.parse(yaml);
        if (seed % 16 == 0 || !Simulator.of(problem).isGoal(problem.initialState())) {
          cases.add(new Case(yaml, problem));
        }
      } catch (InputException e) {
        // Random static laws often leave no initial state, or several.
        if (!e.getMessage().contains("initial state")) {
          throw new AssertionError(domain, e);
        }
      }
    }
    return cases;
  }

  private String domain() {
    StringBuilder yaml = new StringBuilder("types: {t: [a, b], n: [0..2]}\nfluents:\n");
    boolean plain = random.nextInt(3) == 0;
    for (String fluent : List.of("p", "q", "r", "s", "f(t)")) {
      String kind = pick("inertial", "inertial", "default false", "default true", "inertial");
      kind = plain ? "inertial" : random.nextInt(16) == 0 ? "free" : kind;
      kind = defined ? DEFINED_KINDS.getOrDefault(fluent, "inertial") : kind;
      yaml.append("  ").append(fluent).append(": ").append(kind).append('\n');
    }
    yaml.append("  c(n): inertial\n  g(t): fixed\n  h(t): fixed\n");
    yaml.append("actions: [x, y, z, m(t)]\n");
    laws.add("h(X) if -g(X)");
    for (String action : List.of("x", "y", "z", "m(X)")) {
      action(action, action.equals("m(X)"));
    }
    for (int i = defined ? 3 + random.nextInt(4) : 0; i > 0; i--) {
      String body = some(1, 2, pick(", ", " or "), () -> pick("p", "-q", exception(), exception()));
      laws.add(exception() + " if " + (random.nextInt(6) == 0 ? condition(false, false) : body));
    }
    for (int i = plain || defined ? random.nextInt(4) / 3 : random.nextInt(5); i > 0; i--) {
      boolean open = variables && random.nextInt(3) == 0;
      laws.add(
          random.nextInt(4) == 0
              ? "false if " + literal(open) + ", " + condition(open, true)
              : literal(open) + " if " + condition(open, false));
    }
    if (random.nextInt(3) == 0) {
      laws.add(
          "nonexecutable " + pick("x, y", "m(X), z", "m(X), m(Y)", "y", "x, y, z") + guard(false));
    }
    yaml.append("laws:\n");
    laws.forEach(law -> yaml.append("  - \"").append(law).append("\"\n"));
    String initial =
        Stream.of("p", "q", "r", "s", "f(a)", "f(b)")
            .filter(fluent -> random.nextInt(4) == 0)
            .map(fluent -> pick(", ", ", ", ", -") + fluent)
            .collect(Collectors.joining());
    return yaml + "initial: [g(a), c(0)" + initial + "]\n";
  }

  private void action(String action, boolean open) {
    if (open && !variables) {
      return;
    }
    if (chained) {
      // Each action needs what the one before it causes, which makes for longer plans.
      laws.add("executable " + action + " if " + lastEffect);
      lastEffect = literal(false);
      laws.add(action + " causes " + lastEffect);
    }
    for (int i = chained ? random.nextInt(2) : 1 + random.nextInt(2); i > 0; i--) {
      String effects =
          some(1, 2, ", ", () -> literal(open || (variables && random.nextInt(8) == 0)));
      laws.add(action + " causes " + effects + guard(open));
    }
    for (int i = chained ? 0 : random.nextInt(5) / 3; i > 0; i--) {
      laws.add("executable " + action + " if " + condition(open, true));
    }
    if (numbers && random.nextBoolean()) {
      laws.add(action + " causes c(N " + pick("+ 1", "- 1", "* 2") + "), -c(N) if c(N)");
    }
    if (timed && random.nextBoolean()) {
      laws.add(action + " takes " + (2 + random.nextInt(2)) + (open ? " if h(X)" : ""));
    }
    if (random.nextBoolean()) {
      laws.add(action + " costs " + random.nextInt(6) + (open ? " if g(X)" : ""));
    }
  }

  private String exception() {
    return pick("r", "-s", "f(a)", "f(b)");
  }

  private String guard(boolean open) {
    return random.nextBoolean() ? "" : " if " + condition(open, true);
  }

  private String condition(boolean open, boolean counts) {
    return some(1, 2, ", ", () -> part(open, counts));
  }

  private String part(boolean open, boolean counts) {
    int kind = random.nextInt(16);
    if (kind == 0 && timed) {
      return pick("", "-") + "running(" + pick("x", "y", "m(b)") + ")";
    } else if (kind == 1 && numbers) {
      return pick("c(1)", "-c(2)", "exists K (c(K), K > 0)", "exists K (c(K), -c(2 / K))");
    } else if (kind == 2 && open) {
      return pick("g(X), ", "h(X), ", "-g(X), ", "X != a, ") + "f(X)";
    } else if (kind < 12 || !formulas) {
      return literal(open);
    } else if (kind == 12 && counts) {
      String relation = pick(">=", "<=", "=", "!=", "<", ">");
      return "count Z (f(Z) or g(Z), " + literal(false) + ") " + relation + " " + random.nextInt(3);
    } else if (kind == 13) {
      String body = pick("", "-") + "f(Z)" + pick("", " or " + literal(false), ", g(Z)");
      return pick("exists", "forall", "not exists") + " Z (" + body + ")";
    }
    return "(" + literal(open) + " or " + some(1, 2, ", ", () -> literal(open)) + ")";
  }

  private String literal(boolean open) {
    String fluent = pick("p", "q", "r", "s", variables ? pick("f(a)", "f(b)") : "p");
    return pick("", "", "-") + (open && random.nextBoolean() ? "f(X)" : fluent);
  }

  /** Most goals describe the end of a random walk, so that plans are not all short. */
  private String goal(Problem domain) {
    if (random.nextInt(3) == 0) {
      return "goal: [\"" + some(1, 3, "\", \"", () -> part(false, true)) + "\"]\n";
    }
    Simulator simulator = Simulator.of(domain);
    State state = domain.initialState();
    for (int step = 0; step < 20; step++) {
      List<Atom> actions = simulator.possibleActions(state);
      List<Atom> taken = actions.stream().filter(action -> random.nextInt(5) < 2).toList();
      List<State> next = simulator.successors(state, taken);
      state = next.isEmpty() ? state : next.get(random.nextInt(next.size()));
    }
    List<String> parts = new ArrayList<>();
    for (String fluent : List.of("p", "q", "r", "s", "f(a)", "f(b)", "c(2)")) {
      parts.add((state.holds(Atom.parse(fluent)) ? "" : "-") + fluent);
    }
    return "goal: " + parts + "\n";
  }

  private String some(int least, int most, String separator, Supplier<String> part) {
    return Stream.generate(part)
        .limit(least + random.nextInt(most - least + 1))
        .collect(Collectors.joining(separator));
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
