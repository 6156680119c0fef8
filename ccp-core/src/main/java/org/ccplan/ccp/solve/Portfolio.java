package org.ccplan.ccp.solve;

import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ccplan.ccp.sat.Exchange;
import org.ccplan.ccp.sat.Inequality;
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

  private static final int PROPAGATIONS_PER_CONFLICT = 200;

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

  Outcome solve(int[] assumptions, long maxConflicts, BooleanSupplier stop) {
    boolean solo = members.length == 1 || maxConflicts <= SOLO_CONFLICTS;
    Outcome outcome = winner.solve(assumptions, solo ? maxConflicts : SOLO_CONFLICTS, stop);
    if (outcome != Outcome.UNDECIDED || solo) {
      return outcome;
    }
    Race race = new Race(assumptions, maxConflicts, stop);
    outcome = race.run(members);
    winner = members[race.winner()];
    return outcome;
  }

  /** The effort of all searches so far for one member, in conflicts or their like. */
  long work() {
    long work = 0;
    for (Solver member : members) {
      work += member.conflicts() + member.propagations() / PROPAGATIONS_PER_CONFLICT;
    }
    return work / members.length;
  }

  List<Inequality> inequalities(BitSet variables, int maxTerms) {
    return winner.inequalities(variables, maxTerms);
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
