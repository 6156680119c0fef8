package org.ccplan.ccp.dialect.l;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.ccp.dialect.reading.BruteForce.pick;
import static org.ccplan.ccp.dialect.reading.BruteForce.pickFrom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.ccplan.ccp.dialect.reading.BruteForce;
import org.ccplan.ccp.dialect.reading.Trial;
import org.junit.jupiter.api.Test;

/** Random programs against the definitions of L: quantifiers by enumeration, models by search. */
class LPropertyTest {
  private static final List<String> VALUES = List.of("1", "2", "a");
  private static final List<String> ATOMS =
      List.of("p(1)", "p(2)", "p(a)", "q(1)", "q(2)", "q(a)", "r", "s");

  @Test
  void randomProgramsHaveTheModelsOfTheDefinition() {
    Set<Integer> counts = new HashSet<>();
    for (int seed = 0; seed < Trial.seeds(400); seed++) {
      Sample sample = new Sample(new Random(seed));
      List<String> expected = sample.truth.answerSets();
      counts.add(expected.size());
      Trial.L.assertModels(seed, sample.text.toString(), expected);
    }
    assertThat(counts).contains(0, 1).hasSizeGreaterThan(5);
  }

  /** The truth of a sentence. An atom under an odd number of negations is read in the candidate. */
  private interface Meaning {
    boolean holds(Map<String, String> values, int subset, int candidate);
  }

  private record Variable(String name, String quantifier, List<String> values) {}

  private static final class Sample {
    private final Random random;
    private final BruteForce truth = new BruteForce(ATOMS);
    private final StringBuilder text = new StringBuilder();
    private final List<List<String>> types = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Set<String> inBody = new HashSet<>();

    Sample(Random random) {
      this.random = random;
      for (int i = 0; i < 2; i++) {
        types.add(VALUES.stream().filter(value -> random.nextInt(4) > 0).toList());
        text.append("t" + i + " = {" + String.join(", ", types.get(i)) + "}.\n");
      }
      String operation = pick(random, "+", "*", "/");
      text.append("t2 = (X where X in t0) " + operation + " t1.\n");
      types.add(VALUES.stream().filter(value -> inThird(operation, value)).toList());
      for (int i = 2 + random.nextInt(4); i > 0; i--) {
        rule();
      }
    }

    private boolean inThird(String operation, String value) {
      boolean left = types.get(0).contains(value);
      boolean right = types.get(1).contains(value);
      return operation.equals("+") ? left || right : left && right == operation.equals("*");
    }

    private void rule() {
      variables.clear();
      inBody.clear();
      String form = pick(random, "plain", "plain", "or", "maybe", "maybe", "count");
      int least = random.nextInt(2);
      int most = least + random.nextInt(3);
      text.append(form.equals("maybe") ? "maybe " : form.equals("count") ? least + " <= |{" : "");
      String predicate = pick(random, "p", "q", "p", "r");
      text.append(predicate);
      if (!predicate.equals("r")) {
        text.append('(');
        introduce("");
        text.append(')');
      }
      text.append(form.equals("or") ? " or s" : form.equals("count") ? "}| <= " + most : "");
      Meaning body = (values, subset, candidate) -> true;
      if (random.nextInt(4) > 0) {
        text.append(" if ");
        body = quantified(sentence(2 + random.nextInt(2), true));
      }
      text.append(".\n");
      ground(form, predicate, body, least, most);
    }

    private void ground(String form, String predicate, Meaning body, int least, int most) {
      List<Map<String, String>> instances = assignments("", Map.of());
      int all = instances.stream().mapToInt(values -> bit(predicate, values.get("V0"))).sum();
      boolean counts = form.equals("count") && !predicate.equals("r") && !inBody.contains("V0");
      for (Map<String, String> values : counts ? List.of(Map.<String, String>of()) : instances) {
        int head = counts ? all : bit(predicate, values.get("V0"));
        switch (form) {
          case "maybe" ->
              truth.rule(
                  head, (subset, model) -> (model & head) != 0 && body.holds(values, model, model));
          case "count" ->
              truth.rule(
                  0,
                  (subset, model) ->
                      (Integer.bitCount(model & head) < least
                              || Integer.bitCount(model & head) > most)
                          && body.holds(values, model, model));
          default ->
              truth.rule(
                  head | (form.equals("or") ? truth.bit("s") : 0),
                  (subset, model) -> body.holds(values, subset, model));
        }
      }
    }

    private int bit(String predicate, String value) {
      return "rs".contains(predicate)
          ? truth.bit(predicate)
          : truth.bit(predicate + "(" + value + ")");
    }

    private Meaning quantified(Meaning matrix) {
      List<Map<String, String>> some = assignments("some ", Map.of());
      List<Map<String, String>> every = assignments("every ", Map.of());
      return (values, subset, candidate) ->
          some.stream()
              .anyMatch(
                  x ->
                      every.stream()
                          .allMatch(
                              y -> matrix.holds(union(union(values, x), y), subset, candidate)));
    }

    private List<Map<String, String>> assignments(String quantifier, Map<String, String> start) {
      List<Map<String, String>> all = List.of(start);
      for (Variable variable : variables) {
        if (variable.quantifier().equals(quantifier)) {
          all =
              all.stream()
                  .flatMap(
                      known ->
                          variable.values().stream()
                              .map(value -> union(known, Map.of(variable.name(), value))))
                  .toList();
        }
      }
      return all;
    }

    private static Map<String, String> union(Map<String, String> left, Map<String, String> right) {
      Map<String, String> both = new HashMap<>(left);
      both.putAll(right);
      return both;
    }

    private String introduce(String quantifier) {
      int type = random.nextInt(3);
      String name = "V" + variables.size();
      variables.add(new Variable(name, quantifier, types.get(type)));
      text.append(quantifier + "t" + type + " " + name);
      return name;
    }

    private String term() {
      int choice = random.nextInt(4);
      if (choice < 2 && variables.size() < 4) {
        return introduce(choice == 0 ? "some " : "every ");
      }
      String term =
          choice == 3 || variables.isEmpty()
              ? pickFrom(random, VALUES)
              : pickFrom(random, variables).name();
      text.append(term);
      inBody.add(term);
      return term;
    }

    private Meaning sentence(int depth, boolean positive) {
      int choice = random.nextInt(depth == 0 ? 3 : 7);
      if (choice == 0) {
        return comparison();
      } else if (choice < 3) {
        String predicate = pick(random, "p", "q", "p", "q", "r", "s");
        boolean unary = "pq".contains(predicate);
        text.append(unary ? predicate + "(" : predicate);
        String term = unary ? term() : "";
        text.append(unary ? ")" : "");
        return (values, subset, candidate) ->
            ((positive ? subset : candidate) & bit(predicate, values.getOrDefault(term, term)))
                != 0;
      } else if (choice == 3) {
        text.append("not (");
        Meaning negated = sentence(depth, !positive);
        text.append(')');
        return (values, subset, candidate) -> !negated.holds(values, subset, candidate);
      }
      text.append('(');
      Meaning left = sentence(depth - 1, positive);
      text.append(choice == 4 ? " or " : pick(random, " and ", ", "));
      Meaning right = sentence(depth - 1, positive);
      text.append(')');
      return (values, subset, candidate) ->
          choice == 4
              ? left.holds(values, subset, candidate) || right.holds(values, subset, candidate)
              : left.holds(values, subset, candidate) && right.holds(values, subset, candidate);
    }

    private Meaning comparison() {
      String term = term();
      String operator = BruteForce.operator(random, "=");
      String right = pickFrom(random, VALUES);
      text.append(" " + operator + " " + right);
      return (values, subset, candidate) -> {
        String left = values.getOrDefault(term, term);
        return (operator.equals("<>") || left.equals("a") == right.equals("a"))
            && BruteForce.compares(operator, left.compareTo(right));
      };
    }
  }
}
