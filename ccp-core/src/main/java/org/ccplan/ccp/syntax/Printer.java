package org.ccplan.ccp.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;

/**
 * Writes a program, one statement a line. What lparse's spelling cannot say, such as {@code #min},
 * is written as in clingo, which the dialect {@code ccp} also reads.
 */
public final class Printer {
  private final StringBuilder out = new StringBuilder();
  private final boolean ccp;
  private final Identifiers identifiers;
  private final TermPrinter terms;

  private Printer(List<? extends Statement> statements, Spelling spelling) {
    ccp = spelling == Spelling.CCP;
    identifiers = new Identifiers(statements, spelling);
    terms = new TermPrinter(out, spelling, identifiers);
  }

  /** Returns the text of a program. Names that the spelling cannot read are renamed one to one. */
  public static String print(List<? extends Statement> statements, Spelling spelling) {
    List<Statement> program = new ArrayList<>(statements);
    if (spelling == Spelling.CCP) {
      program.replaceAll(LparseForm::of);
    }
    Printer printer = new Printer(program, spelling);
    program.forEach(printer::statement);
    printer.visibility(program);
    return printer.out.toString();
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Rule rule) {
      head(rule.head());
      boolean constraint =
          rule.head() instanceof Head.Disjunction head && head.elements().isEmpty();
      out.append(constraint ? ":- " : rule.body().isEmpty() ? "" : " :- ");
      body(constraint ? orTrue(rule.body()) : rule.body());
    } else if (statement instanceof Statement.Weak weak) {
      out.append(":~ ");
      body(orTrue(weak.body()));
      out.append(". [");
      terms.term(weak.weight());
      out.append('@');
      terms.terms(Rewriter.concat(List.of(weak.priority()), weak.tuple()));
      out.append("]\n");
      return;
    } else if (statement instanceof Statement.ShowTerm show) {
      out.append("#show ");
      terms.term(show.term());
      out.append(" : ");
      body(orTrue(show.body()));
    } else if (statement instanceof Statement.Constant constant) {
      out.append(ccp ? "const " : "#const ")
          .append(identifiers.name(constant.name()))
          .append(" = ");
      terms.term(constant.value());
    } else if (statement instanceof Statement.Defined defined) {
      out.append("#defined ").append(signature(defined.signature()));
    } else {
      if (statement instanceof Statement.Comment comment) {
        out.append(out.isEmpty() ? "" : "\n");
        comment.text().lines().forEach(line -> out.append("% ").append(line).append('\n'));
      }
      return;
    }
    out.append(".\n");
  }

  private static List<Literal> orTrue(List<Literal> body) {
    return body.isEmpty() ? List.of(new Literal.Truth(true)) : body;
  }

  /** clingo cannot hide a predicate, so both spellings list what is shown. */
  private void visibility(List<Statement> program) {
    Visibility visibility = new Visibility(program);
    if (visibility.showsAll()) {
      return;
    }
    Set<Signature> candidates = new LinkedHashSet<>();
    for (Statement statement : program) {
      if (statement instanceof Statement.Show show) {
        candidates.add(show.signature());
      } else if (statement instanceof Statement.Rule rule) {
        rule.head().atoms().forEach(atom -> candidates.addAll(atom.signatures()));
      }
    }
    candidates.removeIf(signature -> !visibility.isShown(signature));
    out.append(ccp ? "hide.\n" : candidates.isEmpty() ? "#show.\n" : "");
    for (Signature signature : candidates) {
      out.append(ccp ? "show " : "#show ").append(signature(signature)).append(".\n");
    }
  }

  private String signature(Signature signature) {
    return (signature.negated() ? "-" : "")
        + identifiers.name(signature.name())
        + "/"
        + signature.arity();
  }

  private void head(Head head) {
    if (head instanceof Atom atom) {
      terms.term(atom.toTerm());
    } else if (head instanceof Head.Disjunction disjunction) {
      join(disjunction.elements(), ccp ? " | " : "; ", this::conditional);
    } else if (head instanceof Head.Choice choice) {
      set(choice.elements(), choice.guards());
    } else if (head instanceof Head.Aggregate aggregate) {
      Consumer<Head.Element> element =
          item -> {
            terms.terms(item.tuple());
            out.append(" : ");
            basic(item.choice().literal());
            condition(item.choice().condition(), ", ");
          };
      aggregate(
          aggregate.operation(),
          aggregate.guards(),
          () -> join(aggregate.elements(), "; ", element));
    }
  }

  private void body(List<Literal> body) {
    for (int i = 0; i < body.size(); i++) {
      // In clingo a comma would continue the condition.
      out.append(i == 0 ? "" : !ccp && body.get(i - 1) instanceof Conditional ? "; " : ", ");
      literal(body.get(i));
    }
  }

  private void literal(Literal literal) {
    if (literal instanceof Basic basic) {
      basic(basic);
    } else if (literal instanceof Conditional conditional) {
      boolean bare = conditional.condition().isEmpty();
      conditional(
          bare
              ? new Conditional(conditional.literal(), List.of(new Literal.Truth(true)))
              : conditional);
    } else if (literal instanceof Literal.Cardinality count) {
      sign(count.sign());
      set(count.elements(), count.guards());
    } else if (literal instanceof Literal.Aggregate aggregate) {
      Consumer<Literal.Element> element =
          item -> {
            terms.terms(item.tuple());
            out.append(item.tuple().isEmpty() && item.condition().isEmpty() ? ":" : "");
            condition(item.condition(), ", ");
          };
      sign(aggregate.sign());
      aggregate(
          aggregate.operation(),
          aggregate.guards(),
          () -> join(aggregate.elements(), "; ", element));
    }
  }

  private void set(List<Conditional> elements, List<Guard> guards) {
    guarded(guards, "", () -> join(elements, ccp ? ", " : "; ", this::conditional));
  }

  private void aggregate(Literal.Operation operation, List<Guard> guards, Runnable elements) {
    String name =
        operation == Literal.Operation.SUM_PLUS
            ? "sum+"
            : operation.name().toLowerCase(Locale.ROOT);
    guarded(guards, "#" + name + " ", elements);
  }

  private void guarded(List<Guard> guards, String function, Runnable elements) {
    if (guards.size() > 2) {
      throw new IllegalArgumentException("no spelling has more than two guards");
    }
    List<Guard> rest = new ArrayList<>(guards);
    rest.sort(Comparator.comparing(guard -> guard.relation() != Relation.GREATER_EQUAL));
    boolean bare = function.isEmpty();
    if (rest.size() == 2
        || (bare && !rest.isEmpty() && rest.get(0).relation() == Relation.GREATER_EQUAL)) {
      Guard left = rest.remove(0);
      terms.term(left.term());
      relation(left.relation().flip(), bare);
    }
    out.append(function).append("{ ");
    elements.run();
    out.append(" }");
    for (Guard right : rest) {
      relation(right.relation(), bare);
      terms.term(right.term());
    }
  }

  private void relation(Relation relation, boolean bare) {
    out.append(bare && relation == Relation.LESS_EQUAL ? " " : " " + relation.symbol() + " ");
  }

  private void conditional(Conditional conditional) {
    basic(conditional.literal());
    condition(conditional.condition(), ccp ? " : " : ", ");
  }

  private void condition(List<Basic> condition, String separator) {
    out.append(condition.isEmpty() ? "" : " : ");
    join(condition, separator, this::basic);
  }

  private void basic(Basic literal) {
    if (literal instanceof Literal.Atomic atomic) {
      sign(atomic.sign());
      terms.term(atomic.atom().toTerm());
    } else if (literal instanceof Literal.Comparison test) {
      comparison(test);
    } else {
      out.append(((Literal.Truth) literal).value() ? "#true" : "#false");
    }
  }

  /** A comparison within kinds stays one literal, so that it can stand wherever it stood. */
  private void comparison(Literal.Comparison test) {
    Term left = test.left();
    Term right = test.right();
    Relation relation = test.relation();
    if (test.order() == Literal.Order.WITHIN_KIND && relation != Relation.EQUAL) {
      left = new Term.Call("order", List.of(left, right));
      right = Term.of(0);
    }
    terms.term(left);
    out.append(' ').append(relation.symbol()).append(' ');
    terms.term(right);
  }

  private void sign(Sign sign) {
    out.append(sign == Sign.POSITIVE ? "" : sign == Sign.NOT ? "not " : "not not ");
  }

  private <T> void join(List<T> items, String separator, Consumer<T> print) {
    for (int i = 0; i < items.size(); i++) {
      out.append(i == 0 ? "" : separator);
      print.accept(items.get(i));
    }
  }
}
