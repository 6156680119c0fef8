package org.ccplan.ccp.solve;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ccplan.ccp.sat.Exchange;
import org.ccplan.ccp.sat.Loops;
import org.ccplan.ccp.sat.ModelCheck;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Settings;
import org.ccplan.ccp.sat.Solver;

/**
 * Solvers with different settings and the same constraints. They race on each search and share good
 * clauses; the model or the core is the winner's.
 */
final class Portfolio {
  /** Starting threads costs more than a search of this many conflicts gains. */
  private static final int SOLO_CONFLICTS = 200;

  private final Solver[] members;
  private Solver winner;

  Portfolio(int size, long seed) {
    members = new Solver[size];
    for (int i = 0; i < size; i++) {
      members[i] = new Solver(Settings.portfolio(i, seed));
    }
    if (size > 1) {
      Exchange exchange = new Exchange();
      for (Solver member : members) {
        member.join(exchange);
      }
    }
    winner = members[0];
  }

  void reserve(int variables, long clauseInts, long watchInts) {
    for (Solver member : members) {
      member.reserve(variables, clauseInts, watchInts);
    }
  }

  /** Adds a variable and returns its positive literal. */
  int newLiteral() {
    int variable = 0;
    for (Solver member : members) {
      variable = member.addVariables(1);
    }
    return 2 * variable;
  }

  void addClause(int... literals) {
    addClause(literals, literals.length);
  }

  void addClause(int[] literals, int size) {
    for (Solver member : members) {
      member.addClause(literals, size);
    }
  }

  void addAtLeast(int head, int[] literals, long[] weights, long bound) {
    for (Solver member : members) {
      member.addAtLeast(head, literals, weights, bound);
    }
  }

  Solver.Ceiling[] addCeiling(int guard, int[] literals, long[] weights, long limit) {
    Solver.Ceiling[] ceilings = new Solver.Ceiling[members.length];
    for (int i = 0; i < members.length; i++) {
      ceilings[i] = members[i].addCeiling(guard, literals, weights, limit);
    }
    return ceilings;
  }

  void addLoops(Loops loops) {
    for (Solver member : members) {
      member.addLoops(loops, 0);
    }
  }

  void setModelChecks(Function<Solver, ModelCheck> checks) {
    for (Solver member : members) {
      member.setModelCheck(checks.apply(member));
    }
  }

  void setPhase(int literal) {
    for (Solver member : members) {
      member.setPhase(literal);
    }
  }

  void bump(int literal, double amount) {
    for (Solver member : members) {
      member.bump(literal >> 1, amount);
    }
  }

  Outcome solve(int[] assumptions, BooleanSupplier stop) {
    Outcome outcome =
        attempt(assumptions, members.length == 1 ? Long.MAX_VALUE : SOLO_CONFLICTS, stop);
    if (outcome != Outcome.UNDECIDED || members.length == 1) {
      return outcome;
    }
    Race race = new Race(assumptions, stop);
    outcome = race.run(members);
    winner = members[race.winner()];
    return outcome;
  }

  /** Searches in the calling thread alone, within a budget of conflicts. */
  Outcome attempt(int[] assumptions, long maxConflicts, BooleanSupplier stop) {
    return winner.solve(assumptions, maxConflicts, stop);
  }

  Outcome nextModel(BooleanSupplier stop) {
    return winner.nextModel(stop);
  }

  boolean isTrue(int literal) {
    return winner.isTrue(literal);
  }

  boolean isFixed(int literal) {
    return winner.isFixed(literal);
  }

  int[] core() {
    return winner.core();
  }

  Counters counters(int loopAtoms) {
    long conflicts = 0;
    long decisions = 0;
    long propagations = 0;
    long restarts = 0;
    for (Solver member : members) {
      conflicts += member.conflicts();
      decisions += member.decisions();
      propagations += member.propagations();
      restarts += member.restarts();
    }
    return new Counters(
        winner.variables() - 1, loopAtoms, conflicts, decisions, propagations, restarts);
  }
}
