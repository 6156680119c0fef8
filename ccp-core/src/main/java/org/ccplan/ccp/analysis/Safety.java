package org.ccplan.ccp.analysis;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.rewrite.Binding;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/** Finds the variables that nothing binds, and the predicates that nothing derives. */
public final class Safety {
  private Safety() {}

  /** Reports each unsafe variable as an error. */
  public static void check(NormalProgram program, Budget budget, Diagnostics diagnostics) {
    for (Statement.Rule rule : program.rules()) {
      budget.poll();
      Set<String> unsafe = rule.isPropositional() ? Set.of() : unsafe(rule);
      boolean named = false;
      for (String variable : unsafe) {
        if (!NormalProgram.isInternal(variable)) {
          String name = NormalProgram.sourceName(variable);
          diagnostics.error(
              rule.location().find(name),
              "the variable " + name + " is unsafe; bind it with a positive atom or an equation");
          named = true;
        }
      }
      if (!named && !unsafe.isEmpty()) {
        diagnostics.error(rule.location(), "this rule is unsafe; bind each variable with an atom");
      }
    }
  }

  private static Set<String> unsafe(Statement.Rule rule) {
    Set<String> globals = Terms.globals(rule);
    Set<String> unsafe = new LinkedHashSet<>(globals);
    if (rule.head() instanceof Head.Choice) {
      globals.addAll(Terms.variables(rule.head().atoms().get(0).arguments()));
      unsafe.addAll(globals);
    }
    unsafe.removeAll(Binding.of(rule).bound());
    new Rewriter() {
      @Override
      public Literal.Conditional conditional(Literal.Conditional conditional) {
        scope(Terms.of(conditional.literal()), conditional.condition());
        return conditional;
      }

      @Override
      public Literal.Element element(Literal.Element element) {
        scope(element.tuple(), element.condition());
        return element;
      }

      private void scope(List<Term> terms, List<Basic> condition) {
        Set<String> locals = Terms.variables(terms);
        locals.addAll(Terms.variablesIn(condition));
        locals.removeAll(Binding.close(condition, globals));
        unsafe.addAll(locals);
      }
    }.rule(rule);
    return unsafe;
  }

  /** Warns of each predicate that is read or shown but has no rule: most often a misspelling. */
  public static void warnOfUndefined(
      NormalProgram program, Budget budget, Diagnostics diagnostics) {
    Set<Signature> defined = new HashSet<>();
    for (Statement.Rule fact : program.facts()) {
      budget.tick();
      defined.add(((Atom) fact.head()).signature());
    }
    for (Statement.Rule rule : program.rules()) {
      for (Atom atom : rule.head().atoms()) {
        defined.add(atom.signature());
      }
    }
    for (Statement directive : program.directives()) {
      if (directive instanceof Statement.Defined declared) {
        defined.add(declared.signature());
      }
    }
    for (Statement.Rule rule : program.rules()) {
      budget.tick();
      for (Atom atom : NormalProgram.reads(rule)) {
        warn(atom.signature(), rule.location(), defined, diagnostics);
      }
    }
    for (Statement directive : program.directives()) {
      if (directive instanceof Statement.Show show) {
        warn(show.signature(), show.location(), defined, diagnostics);
      }
    }
  }

  private static void warn(
      Signature signature, Location location, Set<Signature> defined, Diagnostics diagnostics) {
    if (defined.add(signature)) {
      diagnostics.warning(
          location.find(signature.name()),
          "no rule derives " + signature + ", so it is always false; check its name and arity");
    }
  }
}
