package org.ccplan.ccp.dialect.dlpt;

import static org.ccplan.ccp.dialect.reading.BruteForce.pick;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccplan.ccp.dialect.reading.BruteForce;
import org.ccplan.ccp.dialect.reading.Trial;
import org.junit.jupiter.api.Test;

/** Random template atoms over a guessed relation, against what each template says it computes. */
class DlptPropertyTest {
  private static final List<Integer> VALUES = List.of(1, 2, 3);
  private static final String TEMPLATES =
      """
      #template top[p(1)](1) {
        beaten(X) :- p(X), p(Y), X < Y.
        top(X) :- p(X), not beaten(X).
      }
      #template second[p(1)](1) {
        rest(X) :- p(X), not top[p(*)](X).
        second(X) :- top[rest(*)](X).
      }
      #template size[p(1)](1) { size(N) :- count[p(*)](N). }
      #template either[a(1),b(1)](1) {
        either(X) :- union[a(*),b(*)](X), not intersection[a(*),b(*)](X).
      }
      d(1). d(2). d(3).
      s(X,Y,Z) v -s(X,Y,Z) :- open(X,Y,Z).
      #show s/3. #show out/3.
      """;

  /** An actual predicate whose arguments are each *, $, the variable G or a constant. */
  private record Special(List<String> terms) {
    static Special of(Random random) {
      List<String> terms =
          new ArrayList<>(
              List.of("*", pick(random, "$", "G", "G"), pick(random, "$", "$", "G", "2")));
      Collections.shuffle(terms, random);
      return new Special(terms);
    }

    TreeSet<Integer> values(List<List<Integer>> relation, int group) {
      TreeSet<Integer> values = new TreeSet<>();
      for (List<Integer> tuple : relation) {
        if (IntStream.range(0, 3).allMatch(i -> matches(terms.get(i), tuple.get(i), group))) {
          values.add(tuple.get(terms.indexOf("*")));
        }
      }
      return values;
    }

    private static boolean matches(String term, int value, int group) {
      return "*$".contains(term) || value == (term.equals("G") ? group : Integer.parseInt(term));
    }

    @Override
    public String toString() {
      return "s(" + String.join(",", terms) + ")";
    }
  }

  private record Use(String template, Special first, Special second, boolean negated) {
    static Use of(Random random) {
      String template =
          random.nextBoolean()
              ? pick(random, "top", "second", "size", "max", "min", "count")
              : pick(
                  random, "either", "union", "intersection", "difference", "symmetricdifference");
      return new Use(template, Special.of(random), Special.of(random), random.nextInt(4) == 0);
    }

    String rule(int number) {
      boolean unary = List.of("top", "second", "size", "max", "min", "count").contains(template);
      String atom = template + "[" + first + (unary ? "" : "," + second) + "](X)";
      return "out(" + number + ",G,X) :- d(G), " + (negated ? "d(X), not " : "") + atom + ".\n";
    }

    List<Integer> outputs(List<List<Integer>> relation, int group) {
      TreeSet<Integer> a = first.values(relation, group);
      TreeSet<Integer> b = second.values(relation, group);
      Stream<Integer> found =
          switch (template) {
            case "top", "max" -> a.descendingSet().stream().limit(1);
            case "second" -> a.descendingSet().stream().skip(1).limit(1);
            case "min" -> a.stream().limit(1);
            case "size", "count" -> Stream.of(a.size());
            case "union" -> VALUES.stream().filter(x -> a.contains(x) || b.contains(x));
            case "intersection" -> a.stream().filter(b::contains);
            case "difference" -> a.stream().filter(x -> !b.contains(x));
            default -> VALUES.stream().filter(x -> a.contains(x) != b.contains(x));
          };
      List<Integer> outputs = found.toList();
      return negated ? VALUES.stream().filter(x -> !outputs.contains(x)).toList() : outputs;
    }
  }

  @Test
  void randomTemplateAtomsComputeTheirFunctionOfEachGroup() {
    for (int seed = 0; seed < Trial.seeds(80); seed++) {
      Random random = new Random(seed);
      List<List<Integer>> tuples =
          Stream.generate(() -> random.ints(3, 1, 4).boxed().toList()).distinct().limit(6).toList();
      List<Use> uses = Stream.generate(() -> Use.of(random)).limit(3).toList();
      StringBuilder text = new StringBuilder(TEMPLATES);
      for (int i = 0; i < tuples.size(); i++) {
        text.append(atom(i < 3 ? "open" : "s", tuples.get(i))).append(".\n");
      }
      for (int i = 0; i < uses.size(); i++) {
        text.append(uses.get(i).rule(i));
      }
      Trial.DLPT.assertModels(
          seed,
          text.toString(),
          IntStream.range(0, 8).mapToObj(guess -> model(tuples, guess, uses)).toList());
    }
  }

  private static String model(List<List<Integer>> tuples, int guess, List<Use> uses) {
    List<List<Integer>> relation =
        IntStream.range(0, tuples.size())
            .filter(i -> i >= 3 || (guess >> i & 1) == 1)
            .mapToObj(tuples::get)
            .toList();
    List<String> atoms = new ArrayList<>(relation.stream().map(tuple -> atom("s", tuple)).toList());
    for (int i = 0; i < uses.size(); i++) {
      for (int group : VALUES) {
        for (int value : uses.get(i).outputs(relation, group)) {
          atoms.add(atom("out", List.of(i, group, value)));
        }
      }
    }
    return BruteForce.spell(atoms);
  }

  private static String atom(String name, List<Integer> tuple) {
    return name + "(" + tuple.get(0) + "," + tuple.get(1) + "," + tuple.get(2) + ")";
  }
}
