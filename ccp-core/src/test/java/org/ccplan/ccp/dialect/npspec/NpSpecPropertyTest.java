package org.ccplan.ccp.dialect.npspec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.ccp.dialect.reading.BruteForce.pick;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccplan.ccp.dialect.reading.BruteForce;
import org.ccplan.ccp.dialect.reading.Trial;
import org.junit.jupiter.api.Test;

/** Random specifications against generating every guess and evaluating the rules on it. */
class NpSpecPropertyTest {
  @Test
  void randomSpecificationsHaveTheGuessesThatDoNotFail() {
    Set<Integer> counts = new HashSet<>();
    for (int seed = 0; seed < Trial.seeds(400); seed++) {
      Sample sample = new Sample(new Random(seed));
      List<String> expected = sample.solutions();
      counts.add(expected.size());
      Trial.NPSPEC.assertModels(seed, sample.text.toString(), expected);
    }
    assertThat(counts).contains(0, 1).hasSizeGreaterThan(10);
  }

  private record Pair(int key, int value) {}

  /** An aggregate as text without its result, and its value for a guess and a value of G. */
  private record Aggregate(String text, BiFunction<Set<Pair>, Integer, Optional<Integer>> value) {}

  private static final class Sample {
    private final Random random;
    private final StringBuilder text = new StringBuilder("DATABASE\n");
    private final List<Predicate<Set<Pair>>> failures = new ArrayList<>();
    private final Set<Integer> left;
    private final Set<Integer> keys;
    private List<Set<Pair>> guesses = List.of(Set.of());

    Sample(Random random) {
      this.random = random;
      left = table("left");
      Set<Integer> right = table("right");
      String operation = pick(random, "+", "*", "-");
      keys = new TreeSet<>(left);
      switch (operation) {
        case "+" -> keys.addAll(right);
        case "*" -> keys.retainAll(right);
        default -> keys.removeAll(right);
      }
      text.append("TWO = 2;\nSPECIFICATION\n");
      guess("(left " + operation + " right)");
      text.append("reach(Y) <-- g(1,Y).\nreach(Y) <-- reach(X), g(X,Y).\n");
      text.append("scaled(X,Z) <-- g(X,Y), Z == X * Y - 1.\n");
      for (int i = 1 + random.nextInt(2); i > 0; i--) {
        text.append("fail <-- ");
        failures.add(random.nextInt(3) == 0 ? plainBody() : aggregateBody());
        text.append(".\n");
      }
    }

    private Set<Integer> table(String name) {
      List<Integer> members =
          Stream.of(-1, 1, 2, 3).filter(value -> random.nextInt(3) > 0).toList();
      text.append(name + " = " + members.toString().replace('[', '{').replace(']', '}') + ";\n");
      return new TreeSet<>(members);
    }

    private void guess(String domain) {
      String shape = pick(random, "Subset", "Partition", "IntFunc", "Permutation");
      text.append(shape + "(" + domain);
      text.append(
          switch (shape) {
            case "Subset" -> " >< {1..TWO}, g).\n";
            case "Partition" -> ", g, TWO).\n";
            case "IntFunc" -> ", g, -1..1).\n";
            default -> ", g).\n";
          });
      for (int key : keys) {
        List<List<Integer>> images =
            switch (shape) {
              case "Subset" -> List.of(List.of(), List.of(1), List.of(2), List.of(1, 2));
              case "Partition" -> List.of(List.of(1), List.of(2));
              case "IntFunc" -> List.of(List.of(-1), List.of(0), List.of(1));
              default -> IntStream.rangeClosed(1, keys.size()).mapToObj(List::of).toList();
            };
        List<Set<Pair>> longer = new ArrayList<>();
        for (Set<Pair> guess : guesses) {
          for (List<Integer> image : images) {
            if (!shape.equals("Permutation")
                || guess.stream().noneMatch(pair -> image.contains(pair.value()))) {
              Set<Pair> next = new HashSet<>(guess);
              image.forEach(value -> next.add(new Pair(key, value)));
              longer.add(next);
            }
          }
        }
        guesses = longer;
      }
    }

    private Predicate<Set<Pair>> plainBody() {
      String operator = BruteForce.operator(random, "==");
      int choice = random.nextInt(3);
      if (choice == 0) {
        text.append("left(X), NOT reach(X), X " + operator + " TWO");
        return guess ->
            left.stream()
                .anyMatch(x -> !reach(guess).contains(x) && BruteForce.compares(operator, x - 2));
      } else if (choice == 1) {
        text.append("g(X,Y), NOT g(Y,_), X / 2 " + operator + " Y - 1");
        return guess ->
            guess.stream()
                .filter(pair -> guess.stream().noneMatch(other -> other.key() == pair.value()))
                .anyMatch(
                    pair -> BruteForce.compares(operator, pair.key() / 2 - (pair.value() - 1)));
      }
      text.append("g(X,C), g(Y,D), X < Y, C + X " + operator + " D");
      return guess ->
          guess.stream()
              .anyMatch(
                  a ->
                      guess.stream()
                          .anyMatch(
                              b ->
                                  a.key() < b.key()
                                      && BruteForce.compares(
                                          operator, a.value() + a.key() - b.value())));
    }

    private static Set<Integer> reach(Set<Pair> guess) {
      Set<Integer> reached = new HashSet<>();
      for (int round = 0; round < guess.size(); round++) {
        for (Pair pair : guess) {
          if (pair.key() == 1 || reached.contains(pair.key())) {
            reached.add(pair.value());
          }
        }
      }
      return reached;
    }

    private Predicate<Set<Pair>> aggregateBody() {
      Aggregate first = aggregate();
      Aggregate second = aggregate();
      String operator = BruteForce.operator(random, "==");
      int bound = random.nextInt(5) - 1;
      int form = random.nextInt(7);
      text.append("left(G), " + first.text() + ", M), " + second.text() + ", N), ");
      text.append(
          List.of(
                  "M ? #",
                  "G ? M",
                  "M ? N",
                  "2 * (M - G) ? # - N * G",
                  "M * N ? #",
                  "K == M + 1, K ? N",
                  "M / 2 ? #")
              .get(form)
              .replace("?", operator)
              .replace("#", Integer.toString(bound)));
      return guess -> {
        for (int g : left) {
          Integer m = first.value().apply(guess, g).orElse(null);
          Integer n = second.value().apply(guess, g).orElse(null);
          if (m != null && n != null) {
            int[] differences = {
              m - bound,
              g - m,
              m - n,
              2 * (m - g) - (bound - n * g),
              m * n - bound,
              m + 1 - n,
              m / 2 - bound
            };
            if (BruteForce.compares(operator, differences[form])) {
              return true;
            }
          }
        }
        return false;
      };
    }

    private Aggregate aggregate() {
      String function = pick(random, "COUNT", "SUM", "SUM", "MIN", "MAX");
      String pattern = pick(random, "g(_,*)", "g(*,_)", "g(*,G)", "scaled(_,*)");
      return new Aggregate(
          function + "(" + pattern,
          (guess, g) -> {
            Stream<Integer> values =
                switch (pattern) {
                  case "g(_,*)" -> guess.stream().map(Pair::value);
                  case "g(*,_)" -> guess.stream().map(Pair::key);
                  case "g(*,G)" -> guess.stream().filter(pair -> pair.value() == g).map(Pair::key);
                  default -> guess.stream().map(pair -> pair.key() * pair.value() - 1);
                };
            return switch (function) {
              case "COUNT" -> Optional.of((int) values.count());
              case "SUM" -> Optional.of(values.reduce(0, Integer::sum));
              case "MIN" -> values.min(Integer::compare);
              default -> values.max(Integer::compare);
            };
          });
    }

    List<String> solutions() {
      return guesses.stream()
          .filter(guess -> failures.stream().noneMatch(failure -> failure.test(guess)))
          .map(
              guess ->
                  BruteForce.spell(
                      guess.stream()
                          .map(pair -> "g(" + pair.key() + "," + pair.value() + ")")
                          .toList()))
          .toList();
    }
  }
}
