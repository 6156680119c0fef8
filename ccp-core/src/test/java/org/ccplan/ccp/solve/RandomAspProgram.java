package org.ccplan.ccp.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The text of a small, safe answer set program. All its predicates may depend on each other,
 * through aggregates, conditions and disjunctions too.
 */
final class RandomAspProgram {
  private final Random random;
  private final boolean withVariables;
  private final boolean disjunctive;

  /** The variables that are bound at the place being written. */
  private final List<String> bound = new ArrayList<>();

  private final StringBuilder unfolded = new StringBuilder();

  /** The elements of the head being written, each an atom and perhaps a condition. */
  private final List<String> elements = new ArrayList<>();

  final String rules;

  /**
   * The same rules for clingo 5.4, which drops a head's element if its condition depends on that
   * head. Each head with conditions is spelt out as what defines it: choices and a constraint.
   */
  final String peerRules;

  /** Empty for a program that does not optimise. */
  final String costs;

  RandomAspProgram(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    withVariables = random.nextBoolean();
    disjunctive = random.nextInt(3) == 0;
    String start = withVariables ? "d(1..2). {p(1..2)}.\n" : pick("{a;b}.\n", "{a}.\n", "");
    rules = start + join(random.nextInt(2, 9), "\n", this::rule) + "\n";
    peerRules = start + unfolded;
    // The constant costs make every priority occur, whatever a grounder simplifies away.
    costs =
        random.nextInt(3) > 0
            ? ""
            : ":~ . [1@0,z] :~ . [1@1,z]\n" + join(random.nextInt(1, 6), "\n", this::cost) + "\n";
  }

  private String rule() {
    List<String> body = body();
    elements.clear();
    String head = head();
    if (head.isEmpty()) {
      body.add(literal());
      body.add(literal());
    }
    String rule = rule(head, body);
    boolean conditional = elements.stream().anyMatch(element -> element.contains(" : "));
    unfolded.append(conditional ? unfold(head, body) : rule).append('\n');
    return rule;
  }

  private static String rule(String head, List<String> body, String... more) {
    String all = Stream.concat(body.stream(), Stream.of(more)).collect(Collectors.joining("; "));
    return all.isEmpty() ? head + "." : head + " :- " + all + ".";
  }

  private String unfold(String head, List<String> body) {
    StringBuilder text = new StringBuilder();
    String test = head;
    for (String element : elements) {
      String[] parts = element.replace('L', 'M').split(" : ");
      text.append(rule("{" + parts[0] + "}", body, parts.length > 1 ? parts[1] : "#true"));
      test = head.contains("#") ? test.replace(element, element.replace(" : ", ", ")) : test;
    }
    boolean unbounded = head.startsWith("{") && head.endsWith("}");
    return text + (unbounded ? "" : rule("", body, "not " + test));
  }

  private String headElement() {
    elements.add(element(this::atom));
    return elements.get(elements.size() - 1);
  }

  private String cost() {
    List<String> body = body();
    body.add(literal());
    String tuple = weight() + "@" + random.nextInt(2) + pick("", "," + term(), ",x");
    return ":~ " + String.join("; ", body) + ". [" + tuple + "]";
  }

  private List<String> body() {
    bound.clear();
    List<String> body = new ArrayList<>();
    for (String variable : List.of("X", "Y")) {
      if (withVariables && random.nextBoolean()) {
        body.add(binder(variable));
      }
    }
    if (withVariables && random.nextInt(10) == 0) {
      body.add("N = " + aggregate() + "; d(N)");
      bound.add("N");
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      body.add(bodyElement());
    }
    return body;
  }

  private String binder(String variable) {
    String other = term();
    bound.add(variable);
    return pick("d(%s)", "p(%s)", "q(%s)", "r(%s," + other + ")", "r(_,%s)", "%s = 1..2")
        .formatted(variable);
  }

  private String bodyElement() {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> sign() + guarded(aggregate());
      case 3 ->
          sign()
              + guarded("{" + join(random.nextInt(1, 4), "; ", () -> element(this::literal)) + "}");
      case 4 -> conditional(this::literal);
      case 5 -> withVariables ? term() + relation() + term() : literal();
      case 6 -> withVariables ? "not r(" + term() + ",_)" : literal();
      default -> literal();
    };
  }

  private String head() {
    int kind = random.nextInt(16);
    if (kind < 3) {
      String choice = "{" + join(random.nextInt(1, 4), "; ", this::headElement) + "}";
      return random.nextBoolean() ? choice : guarded(choice);
    }
    if (kind == 3) {
      return "";
    }
    if (kind == 4 && random.nextBoolean()) {
      Supplier<String> weighted = () -> weight() + "," + term() + " : " + headElement();
      return guarded(pick("#sum{", "#count{") + join(random.nextInt(1, 4), "; ", weighted) + "}");
    }
    return disjunctive && kind > 9 ? join(random.nextInt(2, 4), " | ", this::atom) : atom();
  }

  private String aggregate() {
    Supplier<String> tuple = () -> weight() + pick("", "," + term());
    return pick("#sum{", "#sum{", "#count{", "#count{", "#min{", "#max{")
        + join(random.nextInt(1, 4), "; ", () -> conditional(tuple))
        + "}";
  }

  private String guarded(String aggregate) {
    String left = term() + relation();
    String right = relation() + random.nextInt(-1, 4);
    return pick(
        left + aggregate, aggregate + right, aggregate + ">=" + term(), left + aggregate + right);
  }

  private String element(Supplier<String> subject) {
    return random.nextInt(3) == 0 ? conditional(subject) : subject.get();
  }

  private String conditional(Supplier<String> subject) {
    boolean local = withVariables && random.nextBoolean();
    String condition = local ? binder("L") : literal();
    String text =
        subject.get() + " : " + condition + (random.nextInt(4) == 0 ? ", " + literal() : "");
    bound.remove("L");
    return text;
  }

  private String literal() {
    return sign() + atom();
  }

  private String sign() {
    return random.nextInt(20) == 0 ? "not not " : pick("", "", "", "not ");
  }

  private String atom() {
    if (!withVariables) {
      return random.nextInt(30) == 0 ? "-a" : pick("a", "b", "c", "e", "f", "g");
    }
    return switch (random.nextInt(13) / 2) {
      case 0 -> "p(" + term() + ")";
      case 1, 2 -> "q(" + term() + ")";
      case 3, 4 -> "r(" + term() + "," + term() + ")";
      case 5 -> pick("a", "b");
      default -> "-q(" + term() + ")";
    };
  }

  /** Every term has the value 1 or 2, so the grounding is finite. */
  private String term() {
    if (bound.isEmpty() || random.nextInt(4) == 0) {
      return pick("1", "2");
    }
    return pick("", "", "", "", "3-") + bound.get(random.nextInt(bound.size()));
  }

  private String weight() {
    return random.nextBoolean() ? term() : Integer.toString(random.nextInt(-2, 5));
  }

  private String relation() {
    return pick("<", "<=", "=", "!=", ">=", ">");
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private static String join(int count, String separator, Supplier<String> part) {
    return Stream.generate(part).limit(count).collect(Collectors.joining(separator));
  }
}
