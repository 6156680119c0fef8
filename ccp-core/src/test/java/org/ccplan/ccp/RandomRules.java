package org.ccplan.ccp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Writes small safe programs that use every construct of the dialect {@code asp}. */
final class RandomRules {
  private final Random random;

  RandomRules(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  String program() {
    StringBuilder text = new StringBuilder("d(1..2). e(1,2). e(2,2). e(2,f(1)). e(k,1).\n");
    text.append(pick("{a}.", "{a;b}.", "{p(1..2)}.", "{q(1);a}.", "p(1).", "{r(1,1..2)}."))
        .append('\n');
    for (int i = 1 + random.nextInt(5); i > 0; i--) {
      text.append(statement()).append('\n');
    }
    return text.toString();
  }

  private String statement() {
    List<String> bound = new ArrayList<>();
    List<String> body = new ArrayList<>();
    for (String variable : List.of("X", "Y").subList(0, random.nextInt(3))) {
      body.add(binder(variable, bound));
      bound.add(variable);
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      body.add(literal(bound));
    }
    if (random.nextInt(10) == 0) {
      // The atoms that a rule can derive stay few, whatever values the aggregate takes.
      body.add("N = " + function() + " { " + element(bound) + "; " + element(bound) + " }");
      body.add(pick("d(N+1)", "N < 3, N > 0", "d(N)"));
      bound.add("N");
    }
    Collections.shuffle(body, random);
    String conjunction = body.isEmpty() ? "#true" : String.join("; ", body);
    return switch (random.nextInt(14)) {
      case 0 -> ":- " + atom(bound) + "; " + conjunction + ".";
      case 1 ->
          ":~ "
              + conjunction
              + ". ["
              + weight(bound)
              + "@"
              + pick("0", "1")
              + ","
              + value(bound)
              + "]";
      case 2 -> "#show s(" + value(bound) + ") : " + conjunction + ".";
      default -> head(bound) + " :- " + conjunction + ".";
    };
  }

  private String head(List<String> bound) {
    return switch (random.nextInt(14)) {
      case 0, 1 -> atom(bound) + " ; " + atom(bound);
      case 2 -> conditionalAtom(bound) + " ; " + atom(bound);
      case 3 -> "{ " + conditionalAtom(bound) + "; " + atom(bound) + " }";
      case 4 -> guarded("{ " + conditionalAtom(bound) + "; " + sign() + atom(bound) + " }", bound);
      case 5 ->
          guarded(
              pick("#count", "#sum", "#min", "#max")
                  + " { "
                  + weight(bound)
                  + " : "
                  + atom(bound)
                  + "; Z,1 : p(Z) : d(Z) }",
              bound);
      case 6 -> pick("p(1..2)", "q(1;2)", "r(1,2;2,1)", "not a ; b", "p(1..2) ; a");
      default -> atom(bound);
    };
  }

  private String literal(List<String> bound) {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 ->
          sign()
              + guarded(function() + " { " + element(bound) + "; " + element(bound) + " }", bound);
      case 3 ->
          sign()
              + guarded("{ " + sign() + conditionalAtom(bound) + "; " + atom(bound) + " }", bound);
      case 4, 5 -> basic(with(bound, "Z")) + " : " + condition(bound);
      default -> basic(bound);
    };
  }

  private String guarded(String aggregate, List<String> bound) {
    String left = random.nextInt(4) == 0 ? weight(bound) + relation() : "";
    return left + aggregate + relation() + weight(bound);
  }

  private String element(List<String> bound) {
    if (random.nextBoolean()) {
      return weight(bound) + pick("", ",k") + " : " + sign() + atom(bound);
    }
    return weight(with(bound, "Z")) + pick("", ",Z") + " : " + condition(bound);
  }

  private String conditionalAtom(List<String> bound) {
    return atom(with(bound, "Z")) + " : " + condition(bound);
  }

  private String condition(List<String> bound) {
    return binder("Z", bound) + (random.nextInt(3) == 0 ? ", " + basic(with(bound, "Z")) : "");
  }

  private String binder(String variable, List<String> bound) {
    String form =
        pick(
            "d(V)",
            "d(V)",
            "p(V)",
            "q(V)",
            "r(V,_)",
            "r(W,V)",
            "e(V,_), d(V)",
            "d(V+1)",
            "V=1..2",
            "e(_,f(V))",
            "-p(V)",
            "d(3-V)",
            "r(V,V)",
            "(V,_)=(2,1)");
    return form.replace("W", value(bound)).replace("V", variable);
  }

  private String basic(List<String> bound) {
    return switch (random.nextInt(10)) {
      case 0 -> value(bound) + relation() + value(bound) + pick("", "+1", "*2", "/2", "\\2");
      case 1 -> "not r(" + value(bound) + ",_)";
      case 2 -> sign() + pick("p(1..2)", "q(1;2)", "p(" + value(bound) + "+1)");
      default -> sign() + atom(bound);
    };
  }

  private String atom(List<String> bound) {
    return switch (random.nextInt(12)) {
      case 0, 1 -> "a";
      case 2, 3 -> "b";
      case 4, 5, 6 -> "p(" + value(bound) + ")";
      case 7, 8 -> "q(" + value(bound) + ")";
      case 9 -> "-p(" + value(bound) + ")";
      default -> "r(" + value(bound) + "," + value(bound) + ")";
    };
  }

  private String value(List<String> bound) {
    return bound.isEmpty() || random.nextInt(3) == 0
        ? pick("1", "2")
        : bound.get(random.nextInt(bound.size()));
  }

  private String weight(List<String> bound) {
    return pick(value(bound), value(bound), "1", "0", "-1", "-2", "3");
  }

  private String function() {
    return pick("#count", "#sum", "#sum", "#sum+", "#min", "#max");
  }

  private String relation() {
    return pick(" = ", " != ", " < ", " <= ", " > ", " >= ");
  }

  private String sign() {
    return pick("", "", "", "", "not ", "not ", "not not ");
  }

  private static List<String> with(List<String> bound, String variable) {
    List<String> more = new ArrayList<>(bound);
    more.add(variable);
    return more;
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
