package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Arithmetic;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/** Substitutes the values of constants, and computes the integer arithmetic that is then ground. */
public final class Constants extends Rewriter {
  private final Map<String, Statement.Constant> definitions = new LinkedHashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Budget budget;
  private final Diagnostics diagnostics;
  private Location location = Location.GENERATED;
  private int depth;
  private long substitutions;

  private Constants(Budget budget, Diagnostics diagnostics) {
    this.budget = budget;
    this.diagnostics = diagnostics;
  }

  /** Returns the statements without constants. Given values win over those of the program. */
  public static List<Statement> substitute(
      List<Statement> statements, Map<String, Term> given, Budget budget, Diagnostics diagnostics) {
    Constants pass = new Constants(budget, diagnostics);
    for (Statement statement : statements) {
      if (statement instanceof Statement.Constant constant) {
        pass.define(constant);
      }
    }
    for (Map.Entry<String, Term> entry : given.entrySet()) {
      Location place = new Location(Source.of("constant " + entry.getKey(), ""), 0);
      pass.definitions.put(
          entry.getKey(), new Statement.Constant(entry.getKey(), entry.getValue(), place));
    }
    List<Statement> result = new ArrayList<>(statements.size());
    for (Statement statement : statements) {
      pass.location = statement.location();
      if (pass.definitions.isEmpty()
          && statement instanceof Statement.Rule rule
          && rule.isPropositional()) {
        budget.tick();
        result.add(rule);
      } else if (!(statement instanceof Statement.Constant)) {
        result.add(pass.statement(statement));
      }
    }
    return result;
  }

  private void define(Statement.Constant constant) {
    String name = constant.name();
    if (!Terms.variables(constant.value()).isEmpty()) {
      diagnostics.error(
          constant.location(), "the value of " + name + " has a variable; give a ground term");
    } else if (definitions.putIfAbsent(name, constant) != null) {
      diagnostics.error(
          constant.location(), "the constant " + name + " is defined twice; keep one definition");
    }
  }

  @Override
  public Term term(Term term) {
    budget.tick();
    budget.checkNesting(++depth, location);
    Statement.Constant definition =
        term instanceof Term.Function function && function.arguments().isEmpty()
            ? definitions.get(function.name())
            : null;
    Term result = definition == null ? fold(super.term(term)) : value(definition, term);
    depth--;
    return result;
  }

  private Term value(Statement.Constant definition, Term name) {
    if (!open.add(definition.name())) {
      diagnostics.error(
          definition.location(),
          "the constant " + definition.name() + " is defined in terms of itself; give it a value");
      return name;
    }
    // Definitions that use each other twice over double in size with each one.
    if (open.size() > 1 && ++substitutions > budget.limits().groundSize() / 8) {
      throw Budget.tooLarge(location, "the constants expand past the limit on the ground size");
    }
    Term value = term(definition.value());
    open.remove(definition.name());
    return value;
  }

  /** What is undefined or overflows stays, so that the grounder reports it if it is ever used. */
  private static Term fold(Term term) {
    long value = Arithmetic.UNDEFINED;
    if (term instanceof Term.Binary binary
        && binary.left() instanceof Term.Int left
        && binary.right() instanceof Term.Int right) {
      value = Arithmetic.apply(binary.operator(), left.value(), right.value());
    } else if (term instanceof Term.Unary unary && unary.operand() instanceof Term.Int operand) {
      value = Arithmetic.apply(unary.operator(), operand.value());
    }
    return Arithmetic.fits(value) ? Term.of((int) value) : term;
  }
}
