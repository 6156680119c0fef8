package org.ccplan.ccp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;

/** A random ground program of the full language, with its stable models by the reduct. */
final class ThesisProgram {
  private static final int ATOMS = 4;
  private static final int ALWAYS = -1;

  private record Element(int atom, boolean positive, int condition, int weight) {
    /** The element's reduct by the model, evaluated in a subset of it. */
    boolean holds(int subset, int model) {
      return (positive ? has(subset, atom) : !has(model, atom))
          && (condition == ALWAYS || has(subset, condition));
    }

    String text() {
      return (positive ? "" : "not ")
          + name(atom)
          + (condition == ALWAYS ? "" : " : " + name(condition))
          + " = "
          + weight;
    }
  }

  private record Bounded(boolean positive, int lower, int upper, Set<Element> elements) {
    int sum(int subset, int model) {
      return elements.stream().filter(e -> e.holds(subset, model)).mapToInt(Element::weight).sum();
    }

    boolean holds(int subset, int model) {
      return positive
          ? sum(subset, model) >= lower && sum(model, model) <= upper
          : sum(model, model) < lower || sum(subset, model) > upper;
    }

    String text() {
      return (positive ? "" : "not ")
          + lower
          + " "
          + elements.stream().map(Element::text).toList()
          + " "
          + upper;
    }
  }

  /** The head is the atom, unless there is a choice. */
  private record Rule(int atom, Optional<Bounded> choice, List<Bounded> body) {}

  private final List<Rule> rules = new ArrayList<>();

  ThesisProgram(Random random) {
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      List<Bounded> body = new ArrayList<>();
      for (int j = random.nextInt(3); j > 0; j--) {
        body.add(bounded(random.nextInt(3) > 0, random));
      }
      Optional<Bounded> choice =
          random.nextInt(3) == 0 ? Optional.of(bounded(true, random)) : Optional.empty();
      rules.add(new Rule(random.nextInt(ATOMS), choice, body));
    }
  }

  private static Bounded bounded(boolean positive, Random random) {
    Set<Element> elements = new LinkedHashSet<>();
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      int condition = random.nextInt(3) == 0 ? random.nextInt(ATOMS) : ALWAYS;
      elements.add(
          new Element(random.nextInt(ATOMS), random.nextInt(4) > 0, condition, random.nextInt(3)));
    }
    int lower = random.nextInt(3);
    return new Bounded(positive, lower, lower + random.nextInt(4), elements);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (Rule rule : rules) {
      text.append(rule.choice().map(Bounded::text).orElse(name(rule.atom()))).append(" :- ");
      text.append(String.join(", ", rule.body().stream().map(Bounded::text).toList()))
          .append(".\n");
    }
    return text.toString();
  }

  List<String> stableModels() {
    List<String> models = new ArrayList<>();
    for (int model = 0; model < 1 << ATOMS; model++) {
      if (leastModelOfReduct(model) == model && meetsHeadBounds(model)) {
        StringJoiner atoms = new StringJoiner(" ");
        for (int atom = 0; atom < ATOMS; atom++) {
          if (has(model, atom)) {
            atoms.add(name(atom));
          }
        }
        models.add(atoms.toString());
      }
    }
    Collections.sort(models);
    return models;
  }

  private boolean meetsHeadBounds(int model) {
    return rules.stream()
        .allMatch(
            rule ->
                !fires(rule, model, model)
                    || rule.choice().map(c -> c.holds(model, model)).orElse(true));
  }

  private static boolean fires(Rule rule, int subset, int model) {
    return rule.body().stream().allMatch(literal -> literal.holds(subset, model));
  }

  private int leastModelOfReduct(int model) {
    int least = 0;
    for (int round = 0; round < ATOMS; round++) {
      for (Rule rule : rules) {
        least |= fires(rule, least, model) ? derived(rule, least, model) : 0;
      }
    }
    return least;
  }

  private static int derived(Rule rule, int subset, int model) {
    int atoms = rule.choice().isPresent() ? 0 : 1 << rule.atom();
    for (Element element : rule.choice().map(Bounded::elements).orElse(Set.of())) {
      if (element.positive()
          && (element.condition() == ALWAYS || has(subset, element.condition()))) {
        atoms |= model & (1 << element.atom());
      }
    }
    return atoms;
  }

  private static boolean has(int set, int atom) {
    return (set >> atom & 1) != 0;
  }

  private static String name(int atom) {
    return Character.toString('a' + atom);
  }
}
