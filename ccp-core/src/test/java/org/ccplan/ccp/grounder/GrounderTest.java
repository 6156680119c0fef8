package org.ccplan.ccp.grounder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Printer;
import org.ccplan.ccp.syntax.Spelling;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.junit.jupiter.api.Test;

/** Stratified evaluation against a naive fixpoint that tries every substitution. */
class GrounderTest {
  private static final int VALUES = 4;
  private static final int VARIABLES = 5;
  private static final int[] ARITIES = {1, 2, 3, 2, 1, 2};
  // Predicates below this one have facts only, and so may be negated.
  private static final int DERIVED = 3;

  /** An atom whose arguments are variables by number, or values as negative numbers. */
  private record Pattern(int predicate, int[] arguments, boolean positive) {
    List<Integer> instance(int substitution) {
      List<Integer> row = new ArrayList<>(List.of(predicate));
      for (int argument : arguments) {
        row.add(argument < 0 ? ~argument : (substitution >> 2 * argument) % VALUES);
      }
      return row;
    }

    Atom atom() {
      return new Atom(
          "p" + predicate,
          Arrays.stream(arguments)
              .mapToObj(a -> a < 0 ? Term.of(~a) : Term.variable("X" + a))
              .toList());
    }
  }

  private record Clause(Pattern head, List<Pattern> body) {
    Statement rule() {
      return new Statement.Rule(
          head.atom(),
          body.stream()
              .<Literal>map(p -> p.positive() ? p.atom().positive() : p.atom().not())
              .toList());
    }
  }

  @Test
  void evaluationGivesTheLeastModel() {
    for (int seed = 0; seed < 80; seed++) {
      List<Clause> clauses = clauses(new Random(seed * 7919L));
      List<Statement> rules = clauses.stream().map(Clause::rule).toList();
      Facts facts = Grounder.evaluate(rules, Limits.defaults(), () -> false);
      assertThat(rows(facts))
          .as(Printer.print(rules, Spelling.CLINGO))
          .isEqualTo(fixpoint(clauses));
    }
  }

  @Test
  void variablesThatNothingNeedsAreNotEnumerated() {
    List<Statement> rules = new ArrayList<>();
    Term all = new Term.Interval(Term.of(1), Term.of(20));
    rules.add(new Statement.Rule(Atom.of("e", all, all), List.of()));
    List<Literal> path = new ArrayList<>();
    for (int i = 0; i < 15; i++) {
      path.add(Atom.of("e", Term.variable("X" + i), Term.variable("X" + (i + 1))).positive());
    }
    rules.add(new Statement.Rule(Atom.of("far", Term.variable("X0"), Term.variable("X15")), path));
    // The stop signal is asked once in 1024 steps, so this bounds the work; all paths are 20^16.
    int[] polls = {0};
    assertThat(
            Grounder.evaluate(rules, Limits.defaults(), () -> ++polls[0] > 2000)
                .rows("far", 2)
                .size())
        .isEqualTo(400);
  }

  @Test
  void aGroundChainTakesLinearWorkInAnyOrder() {
    List<Statement> rules =
        new ArrayList<>(List.of(new Statement.Rule(Atom.of("a", Term.of(0)), List.of())));
    for (int i = 5000; i > 0; i--) {
      rules.add(
          new Statement.Rule(
              Atom.of("a", Term.of(i)), List.of(Atom.of("a", Term.of(i - 1)).positive())));
    }
    // The check for safety asks once for each rule; a round for each rule would ask 25,000 times.
    int[] polls = {0};
    assertThat(
            Grounder.evaluate(rules, Limits.defaults(), () -> ++polls[0] > 6000)
                .rows("a", 1)
                .size())
        .isEqualTo(5001);
  }

  @Test
  void rulesThatLeaveAChoiceAreRefused() {
    List<Statement> rules = List.of(new Statement.Rule(Atom.of("a"), List.of(Atom.of("a").not())));
    assertThatThrownBy(() -> Grounder.evaluate(rules, Limits.defaults(), () -> false))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private static List<Clause> clauses(Random random) {
    List<Clause> clauses = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      clauses.add(
          new Clause(pattern(random.nextInt(DERIVED + 1), List.of(), true, random), List.of()));
    }
    for (int i = 0; i < 5; i++) {
      List<Pattern> body = new ArrayList<>();
      List<Integer> bound = new ArrayList<>();
      for (int j = 1 + random.nextInt(5); j > 0; j--) {
        Pattern atom =
            pattern(random.nextInt(ARITIES.length), List.of(0, 1, 2, 3, 4), true, random);
        Arrays.stream(atom.arguments()).filter(a -> a >= 0).forEach(bound::add);
        body.add(atom);
      }
      if (random.nextInt(3) == 0) {
        body.add(pattern(random.nextInt(DERIVED), bound, false, random));
      }
      clauses.add(new Clause(pattern(DERIVED + random.nextInt(3), bound, true, random), body));
    }
    return clauses;
  }

  private static Pattern pattern(
      int predicate, List<Integer> variables, boolean positive, Random random) {
    int[] arguments = new int[ARITIES[predicate]];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          variables.isEmpty() || random.nextInt(10) == 0
              ? ~random.nextInt(VALUES)
              : variables.get(random.nextInt(variables.size()));
    }
    return new Pattern(predicate, arguments, positive);
  }

  private static Set<List<Integer>> fixpoint(List<Clause> clauses) {
    Set<List<Integer>> model = new HashSet<>();
    int before = -1;
    while (model.size() > before) {
      before = model.size();
      for (Clause clause : clauses) {
        for (int values = 0;
            values < (clause.body().isEmpty() ? 1 : 1 << 2 * VARIABLES);
            values++) {
          int substitution = values;
          if (clause.body().stream()
              .allMatch(p -> model.contains(p.instance(substitution)) == p.positive())) {
            model.add(clause.head().instance(substitution));
          }
        }
      }
    }
    return model;
  }

  private static Set<List<Integer>> rows(Facts facts) {
    Set<List<Integer>> model = new HashSet<>();
    for (int predicate = 0; predicate < ARITIES.length; predicate++) {
      Facts.Rows rows = facts.rows("p" + predicate, ARITIES[predicate]);
      for (int row = 0; row < rows.size(); row++) {
        List<Integer> atom = new ArrayList<>(List.of(predicate));
        for (int column = 0; column < rows.arity(); column++) {
          atom.add(facts.intValue(rows.get(row, column)));
        }
        model.add(atom);
      }
    }
    return model;
  }
}
