package org.ccplan.ccp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.Dialect;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Program;
import org.ccplan.ccp.text.Location;
import org.junit.jupiter.api.Test;

class PrinterTest {
  private static List<String> model(Dialect dialect, String text) {
    return Engine.builder()
        .build()
        .solve(Program.parse(dialect, text))
        .last()
        .orElseThrow()
        .atoms();
  }

  private static Statement fact(String name, Term... arguments) {
    return new Statement.Rule(Atom.of(name, arguments), List.of());
  }

  @Test
  void namesThatCannotBeReadStayDifferent() {
    List<Statement> program = new ArrayList<>();
    for (String name : List.of("a-b", "a_b", "a b", "A_b", "not", "9", "\u00e9", "\"a b\"")) {
      program.add(fact(name, Term.function("plus", Term.of(1), Term.of(2))));
    }
    assertThat(model(Dialect.ASP, Printer.print(program, Spelling.CLINGO)))
        .hasSize(8)
        .contains("a_b(plus(1,2))");
    assertThat(model(Dialect.CCP, Printer.print(program, Spelling.CCP)))
        .hasSize(8)
        .contains("a_b(plus'(1,2))");
  }

  @Test
  void roundingDownIsSaidWithTruncatingOperators() {
    for (int dividend : new int[] {-7, -6, 7}) {
      for (int divisor : new int[] {-2, 2}) {
        Term quotient =
            new Term.Binary(Term.Operator.FLOOR_DIVIDE, Term.of(dividend), Term.of(divisor));
        Term remainder =
            new Term.Binary(Term.Operator.FLOOR_MODULO, Term.of(dividend), Term.of(divisor));
        assertThat(
                model(
                    Dialect.ASP,
                    Printer.print(List.of(fact("p", quotient, remainder)), Spelling.CLINGO)))
            .containsExactly(
                "p("
                    + Math.floorDiv(dividend, divisor)
                    + ","
                    + Math.floorMod(dividend, divisor)
                    + ")");
      }
    }
  }

  @Test
  void aHiddenPredicateStaysHiddenInBothSpellings() {
    List<Statement> program =
        List.of(
            fact("a"), fact("b"), new Statement.Hide(new Signature("b", 0), Location.GENERATED));
    assertThat(model(Dialect.ASP, Printer.print(program, Spelling.CLINGO))).containsExactly("a");
    assertThat(model(Dialect.CCP, Printer.print(program, Spelling.CCP))).containsExactly("a");
  }
}
