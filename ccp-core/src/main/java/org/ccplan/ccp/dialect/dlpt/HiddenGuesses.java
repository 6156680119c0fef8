package org.ccplan.ccp.dialect.dlpt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Budget;

/**
 * Finds out whether the shown atoms of an answer set determine the rest. If they do, no two answer
 * sets look alike, and the solver can enumerate without forbidding each one that it has shown.
 */
final class HiddenGuesses {
  // Giving up is safe, and keeps the work linear.
  private static final int MOST_ROUNDS = 16;

  private final Map<Signature, List<Statement.Rule>> open = new LinkedHashMap<>();
  private final Map<Signature, Signature> copies = new HashMap<>();

  private HiddenGuesses() {}

  /** Whether answer sets might differ in hidden atoms alone, given the statements that hide. */
  static boolean mayExist(
      List<Statement.Rule> rules,
      List<Statement> hiding,
      List<Statement.Show> shows,
      Budget budget) {
    HiddenGuesses analysis = new HiddenGuesses();
    for (Statement.Rule rule : rules) {
      budget.tick();
      for (Atom atom : Parts.atoms(rule.head())) {
        analysis.open.computeIfAbsent(atom.signature(), key -> new ArrayList<>()).add(rule);
      }
    }
    analysis.open.forEach(analysis::noteCopy);
    Set<Signature> helpers = new HashSet<>();
    for (Statement statement : hiding) {
      if (statement instanceof Statement.Hide hide) {
        helpers.add(hide.signature());
      }
    }
    if (shows.isEmpty()) {
      analysis.open.keySet().retainAll(helpers);
    }
    shows.forEach(show -> analysis.open.remove(show.signature()));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (Signature predicate : List.copyOf(analysis.open.keySet())) {
        if (analysis.isDetermined(predicate, budget)) {
          analysis.open.remove(predicate);
        }
      }
    }
    return !analysis.open.isEmpty();
  }

  /** Notes a predicate whose one rule copies all of another, which can then be read off it. */
  private void noteCopy(Signature predicate, List<Statement.Rule> rules) {
    Statement.Rule rule = rules.get(0);
    List<Atom> body = Parts.positiveAtoms(rule.body());
    if (rules.size() == 1
        && rule.body().size() == 1
        && body.size() == 1
        && rule.head() instanceof Atom head) {
      List<Term> arguments = body.get(0).arguments();
      boolean all =
          arguments.stream().allMatch(Term.Variable.class::isInstance)
              && Parts.variables(arguments).size() == arguments.size();
      if (all && Parts.variables(head.arguments()).containsAll(Parts.variables(arguments))) {
        copies.putIfAbsent(body.get(0).signature(), predicate);
      }
    }
  }

  /** Once all else in its rules is known, a predicate is the least set that they allow. */
  private boolean isDetermined(Signature predicate, Budget budget) {
    Signature copy = copies.get(predicate);
    if (copy != null && !open.containsKey(copy)) {
      return true;
    }
    for (Statement.Rule rule : open.getOrDefault(predicate, List.of())) {
      budget.tick();
      if (countOpen(Parts.atoms(rule.head())) > 1) {
        return false;
      }
      for (Literal literal : rule.body()) {
        boolean recursion =
            literal instanceof Literal.Atomic atomic
                && atomic.sign() == Sign.POSITIVE
                && atomic.atom().signature().equals(predicate);
        if (!recursion && countOpen(Parts.atoms(literal)) > 0) {
          return false;
        }
      }
    }
    return true;
  }

  private int countOpen(List<Atom> atoms) {
    int count = 0;
    for (Atom atom : atoms) {
      count += open.containsKey(atom.signature()) ? 1 : 0;
    }
    return count;
  }
}
