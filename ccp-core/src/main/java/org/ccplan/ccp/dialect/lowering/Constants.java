package org.ccplan.ccp.dialect.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.syntax.Arithmetic;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.TermPrinter;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/** The integer constants of a program. A value given from outside wins over the declared one. */
public final class Constants {
  private final Map<String, Term> given;
  private final Diagnostics diagnostics;
  private final Map<String, Term> values = new HashMap<>();

  public Constants(FrontEnd.Context context) {
    this.given = context.constants();
    this.diagnostics = context.diagnostics();
  }

  /** Declares a constant, whose value may use those declared before it. */
  public void declare(String name, Term value, Location location) {
    if (values.containsKey(name)) {
      diagnostics.error(location, "the constant " + name + " is declared twice; keep one");
    }
    Term declared = Term.of(integer(value, location));
    values.put(name, given.containsKey(name) ? Term.of(given(name, location)) : declared);
  }

  public boolean isDeclared(String name) {
    return values.containsKey(name);
  }

  /** Returns the value of a term that must be an integer now; 1 after reporting that it is not. */
  public int integer(Term term, Location location) {
    Term resolved = resolve(term, location);
    if (resolved instanceof Term.Int number) {
      return number.value();
    }
    Set<String> variables = Parts.variables(resolved);
    notConstant(
        variables.isEmpty() ? TermPrinter.print(resolved) : variables.iterator().next(), location);
    return 1;
  }

  /** Puts values in place of the constants in a term, and computes what has no variables. */
  public Term resolve(Term term, Location location) {
    if (term instanceof Term.Variable variable) {
      return value(variable.name(), term, location);
    } else if (term instanceof Term.Function function) {
      return function.arguments().isEmpty()
          ? value(function.name(), term, location)
          : new Term.Function(function.name(), resolve(function.arguments(), location));
    } else if (term instanceof Term.Interval interval) {
      return new Term.Interval(
          Term.of(integer(interval.from(), location)), Term.of(integer(interval.to(), location)));
    } else if (term instanceof Term.Binary binary) {
      Term left = operand(binary.left(), location);
      Term right = operand(binary.right(), location);
      return left instanceof Term.Int a && right instanceof Term.Int b
          ? Term.of(compute(binary.operator(), a.value(), b.value(), location))
          : new Term.Binary(binary.operator(), left, right);
    }
    return term;
  }

  public List<Term> resolve(List<Term> terms, Location location) {
    List<Term> resolved = new ArrayList<>(terms.size());
    for (Term term : terms) {
      resolved.add(resolve(term, location));
    }
    return resolved;
  }

  public Atom resolve(Atom atom, Location location) {
    return atom.withArguments(resolve(atom.arguments(), location));
  }

  private Term value(String name, Term otherwise, Location location) {
    Term value = values.get(name);
    if (value != null) {
      return value;
    }
    return given.containsKey(name) ? Term.of(given(name, location)) : otherwise;
  }

  private int given(String name, Location location) {
    if (given.get(name) instanceof Term.Int number) {
      return number.value();
    }
    diagnostics.error(location.find(name), "the value given for " + name + " must be an integer");
    return 1;
  }

  private Term operand(Term term, Location location) {
    Term resolved = resolve(term, location);
    if (resolved instanceof Term.Function || resolved instanceof Term.Text) {
      notConstant(TermPrinter.print(resolved), location);
      return Term.of(1);
    }
    return resolved;
  }

  private void notConstant(String name, Location location) {
    diagnostics.error(
        location.find(name),
        "an integer is needed here, but " + name + " is not a constant declared earlier");
  }

  private int compute(Term.Operator operator, int left, int right, Location location) {
    long value = Arithmetic.apply(operator, left, right);
    if (Arithmetic.fits(value)) {
      return (int) value;
    }
    diagnostics.error(
        location,
        value == Arithmetic.UNDEFINED
            ? "this divides by zero"
            : "the value " + value + " does not fit in 32 bits");
    return 1;
  }
}
