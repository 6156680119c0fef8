package org.ccplan.ccp.dialect.aspcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.ccp.dialect.reading.BruteForce.pick;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ccplan.ccp.dialect.reading.BruteForce;
import org.ccplan.ccp.dialect.reading.Trial;
import org.junit.jupiter.api.Test;

/** Random programs against the definitions of ASP-RfC, with the generalised reduct. */
class AspCorePropertyTest {
  @Test
  void randomProgramsHaveTheAnswerSetsOfTheDefinition() {
    Set<Integer> counts = new HashSet<>();
    for (int seed = 0; seed < Trial.seeds(250); seed++) {
      Sample sample = new Sample(new Random(seed));
      List<String> expected = sample.truth.answerSets();
      counts.add(expected.size());
      Trial.ASPCORE.assertModels(seed, sample.text.toString(), expected);
    }
    assertThat(counts).contains(0, 1).hasSizeGreaterThan(5);
  }

  /** Part of a body as text, and its truth for values of X and Y. */
  private record Piece(String text, BiFunction<Object, Object, IntPredicate> meaning) {}

  private static final class Sample {
    private final Random random;
    private final List<Object> values;
    private final BruteForce truth;
    private final StringBuilder text = new StringBuilder();

    Sample(Random random) {
      this.random = random;
      List<Object> pool = new ArrayList<>(List.of(-3, 0, 1, 2));
      if (random.nextBoolean()) {
        pool.addAll(List.of("a", "b", "\"a\"", "\"B\""));
      }
      Collections.shuffle(pool, random);
      values = pool.subList(0, 3);
      List<String> atoms = new ArrayList<>();
      for (Object value : values) {
        text.append("d(").append(value).append("). ");
        Stream.of("p", "-p", "q", "t").forEach(name -> atoms.add(name + "(" + value + ")"));
      }
      truth = new BruteForce(atoms);
      for (Object value : values) {
        int both = bit("p", value) | bit("-p", value);
        truth.rule(0, (subset, candidate) -> (subset & both) == both);
      }
      text.append("#show p/1. #show -p/1. #show q/1. #show t/1.\n");
      rule(List.of("p", pick(random, "-p", "q")), List.of());
      for (int i = random.nextInt(3); i > 0; i--) {
        List<String> head = new ArrayList<>(List.of("p", "-p", "q"));
        Collections.shuffle(head, random);
        rule(head.subList(0, random.nextInt(3)), List.of(plain(), plain()));
      }
      for (int i = 1 + random.nextInt(2); i > 0; i--) {
        List<String> head = random.nextInt(5) == 0 ? List.of() : List.of("t");
        rule(head, List.of(aggregate(), random.nextBoolean() ? aggregate() : plain()));
      }
    }

    private int bit(String predicate, Object value) {
      return truth.bit(predicate + "(" + value + ")");
    }

    private void rule(List<String> head, List<Piece> body) {
      text.append(
          String.join(
              pick(random, " v ", " | ", "; "), head.stream().map(p -> p + "(X)").toList()));
      text.append(pick(random, " :- ", " <- ")).append("d(X), d(Y)");
      body.forEach(piece -> text.append(", ").append(piece.text()));
      text.append(".\n");
      for (Object x : values) {
        for (Object y : values) {
          IntPredicate all =
              body.stream()
                  .map(piece -> piece.meaning().apply(x, y))
                  .reduce(model -> true, IntPredicate::and);
          truth.rule(
              head.stream().mapToInt(p -> bit(p, x)).sum(),
              (subset, candidate) -> all.test(subset));
        }
      }
    }

    private Piece plain() {
      String operator = BruteForce.operator(random, "=");
      int choice = random.nextInt(5);
      if (choice == 0) {
        return new Piece("X " + operator + " Y", (x, y) -> model -> compares(x, operator, y));
      } else if (choice == 1) {
        String arithmetic = pick(random, "+", "-", "*", "/", "div");
        return new Piece(
            "-1 " + operator + " X " + arithmetic + " Y",
            (x, y) -> model -> compares(-1, operator, compute(x, arithmetic, y)));
      }
      String predicate = pick(random, "p", "-p", "q");
      boolean not = random.nextBoolean();
      boolean first = random.nextBoolean();
      return new Piece(
          (not ? "not " : "") + predicate.replace("-", "~") + (first ? "(X)" : "(Y)"),
          (x, y) -> {
            int bit = bit(predicate, first ? x : y);
            return model -> ((model & bit) == 0) == not;
          });
    }

    private Piece aggregate() {
      String function = pick(random, "#count", "#sum", "#min", "#max");
      boolean multiset = random.nextBoolean();
      String other = pick(random, "d", "q");
      String filter = random.nextBoolean() ? "" : BruteForce.operator(random, "=");
      String set =
          "A"
              + pick(random, "", ",B")
              + " : p(A), "
              + other
              + "(B)"
              + (filter.isEmpty() ? "" : ", B " + filter + " X");
      String atom = function + (multiset ? "[" + set + "]" : "{" + set + "}");
      String operator = BruteForce.operator(random, "=");
      Object constant = random.nextBoolean() ? random.nextInt(4) : null;
      String bound = constant == null ? "Y" : constant.toString();
      int form = random.nextInt(5);
      String result = "V" + random.nextInt(1_000_000);
      String written =
          switch (form) {
            case 0 -> bound + " " + operator + " " + atom;
            case 1 -> result + " = " + atom + ", " + bound + " " + operator + " " + result;
            case 2 -> "not " + bound + " " + operator + " " + atom;
            case 3 -> "not " + bound + " <= " + atom + " < X";
            default -> "X >= " + atom + " > " + bound;
          };
      return new Piece(
          written,
          (x, y) -> {
            Object limit = constant == null ? y : constant;
            List<Map.Entry<Integer, Object>> instances = new ArrayList<>();
            for (Object a : values) {
              for (Object b : values) {
                if (filter.isEmpty() || compares(b, filter, x)) {
                  instances.add(Map.entry(bit("p", a) | bit(other, b), a));
                }
              }
            }
            return model -> {
              Collection<Object> found = multiset ? new ArrayList<>() : new HashSet<>();
              for (Map.Entry<Integer, Object> instance : instances) {
                if ((model & instance.getKey()) == instance.getKey()) {
                  found.add(instance.getValue());
                }
              }
              Object value = apply(function, found);
              return value != null
                  && switch (form) {
                    case 0, 1 -> compares(limit, operator, value);
                    case 2 -> !compares(limit, operator, value);
                    case 3 -> !(compares(limit, "<=", value) && compares(value, "<", x));
                    default -> compares(x, ">=", value) && compares(value, ">", limit);
                  };
            };
          });
    }
  }

  /** Returns the value of an aggregate function, or null where it has none. */
  private static Object apply(String function, Collection<Object> values) {
    if (function.equals("#count")) {
      return values.size();
    } else if (function.equals("#sum")) {
      return values.stream().allMatch(Integer.class::isInstance)
          ? values.stream().mapToInt(Integer.class::cast).sum()
          : null;
    }
    String operator = function.equals("#min") ? "<=" : ">=";
    return values.stream()
        .filter(best -> values.stream().allMatch(other -> compares(best, operator, other)))
        .findAny()
        .orElse(null);
  }

  private static Object compute(Object left, String operator, Object right) {
    if (!(left instanceof Integer a) || !(right instanceof Integer b)) {
      return null;
    }
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      default -> b == 0 ? null : (Object) Math.floorDiv(a, b);
    };
  }

  private static boolean compares(Object left, String operator, Object right) {
    if (left instanceof Integer a && right instanceof Integer b) {
      return BruteForce.compares(operator, a.compareTo(b));
    }
    return left instanceof String a
        && right instanceof String b
        && a.startsWith("\"") == b.startsWith("\"")
        && BruteForce.compares(operator, a.compareTo(b));
  }
}
