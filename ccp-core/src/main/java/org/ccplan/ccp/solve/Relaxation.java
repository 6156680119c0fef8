package org.ccplan.ccp.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ccplan.ccp.sat.Inequality;
import org.ccplan.ccp.sat.Solver;

/**
 * The Lagrangian relaxation of a cost. Clause learning cannot add inequalities up, so it never sees
 * that a weight limit or a set of exclusive choices forces a certain cost. Here non-negative
 * multiples of the constraints' surpluses are subtracted from the cost. With good multipliers the
 * result starts at the bound of the linear program, and its weights are the reduced costs.
 *
 * <p>Subgradient steps find the multipliers in floating point. The sum is then formed in exact
 * integers, so rounding can weaken it but never make it wrong.
 */
final class Relaxation {
  private static final int MOST_TERMS = 200_000;
  private static final int MOST_STEPS = 600;
  private static final long MOST_WORK = 20_000_000;
  private static final int PATIENCE = 20;
  private static final double MOMENTUM = 0.7;
  private static final long SCALE = 1 << 12;

  /** The scaled sums stay far from overflow below this. */
  private static final double LARGEST_SUM = 1e17;

  private final Cost cost;
  private final List<Inequality> rows;

  /** The variables of the rows and the cost, ascending. An index into it is a column. */
  private final int[] variables;

  /** By row and term: twice the column, plus 1 for a negative literal. */
  private final int[][] terms;

  private final double[] norms;
  private final double[] multipliers;
  private final double[] direction;

  // By twice the column, plus 1 for the negative literal.
  private final double[] costs;
  private final double[] reduced;

  private Relaxation(Cost cost, List<Inequality> rows, BitSet involved) {
    this.cost = cost;
    this.rows = rows;
    variables = new int[involved.cardinality()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = involved.nextSetBit(i == 0 ? 0 : variables[i - 1] + 1);
    }
    terms = new int[rows.size()][];
    norms = new double[rows.size()];
    for (int row = 0; row < terms.length; row++) {
      terms[row] = rows.get(row).literals().clone();
      for (int i = 0; i < terms[row].length; i++) {
        terms[row][i] = local(terms[row][i]);
        norms[row] += (double) rows.get(row).weights()[i] * rows.get(row).weights()[i];
      }
    }
    multipliers = new double[terms.length];
    direction = new double[terms.length];
    costs = new double[2 * variables.length];
    reduced = new double[costs.length];
    for (int literal : cost.literals()) {
      costs[local(literal)] = (double) cost.weight(literal);
    }
  }

  /** Relaxes a cost of which some model has the given value, if that raises its lower bound. */
  static Optional<Underestimate> of(Cost cost, long known, Scope scope) {
    BitSet involved = new BitSet();
    for (int literal : cost.literals()) {
      involved.set(literal >> 1);
    }
    List<Inequality> rows = scope.solvers.inequalities(involved, MOST_TERMS);
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    long size = involved.cardinality();
    for (Inequality row : rows) {
      size += row.literals().length;
      for (int literal : row.literals()) {
        involved.set(literal >> 1);
      }
    }
    Relaxation relaxation = new Relaxation(cost, rows, involved);
    long steps = Math.min(MOST_STEPS, MOST_WORK / size);
    return relaxation.combine(
        relaxation.ascend((double) (known - cost.constant()), steps, scope.stop));
  }

  private int local(int literal) {
    return 2 * Arrays.binarySearch(variables, literal >> 1) + (literal & 1);
  }

  /** Steps towards a value that the bound cannot pass, by less whenever the bound stalls. */
  private double[] ascend(double target, long steps, BooleanSupplier stop) {
    double[] best = multipliers.clone();
    double bestBound = 0;
    double stride = 1;
    int stalled = 0;
    for (int step = 0; step < steps && !stop.getAsBoolean(); step++) {
      double bound = evaluate();
      if (bound > bestBound) {
        bestBound = bound;
        System.arraycopy(multipliers, 0, best, 0, best.length);
        stalled = 0;
      } else if (++stalled == PATIENCE) {
        stride /= 2;
        stalled = 0;
      }
      double length = turn();
      if (length == 0 || bound >= target) {
        break;
      }
      double distance = stride * (target - bound) / length;
      for (int row = 0; row < terms.length; row++) {
        multipliers[row] = Math.max(0, multipliers[row] + distance * direction[row] / norms[row]);
      }
    }
    return best;
  }

  /** Computes the reduced costs, and returns the bound that the multipliers give. */
  private double evaluate() {
    System.arraycopy(costs, 0, reduced, 0, costs.length);
    double bound = 0;
    for (int row = 0; row < terms.length; row++) {
      if (multipliers[row] > 0) {
        long[] weights = rows.get(row).weights();
        bound += multipliers[row] * (double) rows.get(row).bound();
        for (int i = 0; i < weights.length; i++) {
          reduced[terms[row][i]] -= multipliers[row] * (double) weights[i];
        }
      }
    }
    for (int literal = 0; literal < reduced.length; literal += 2) {
      bound += Math.min(reduced[literal], reduced[literal + 1]);
    }
    return bound;
  }

  /** Turns towards the rows that the cheapest assignment violates; returns the squared length. */
  private double turn() {
    double length = 0;
    for (int row = 0; row < terms.length; row++) {
      long[] weights = rows.get(row).weights();
      long lack = rows.get(row).bound();
      for (int i = 0; i < weights.length; i++) {
        int literal = terms[row][i];
        boolean chosen = reduced[literal & ~1] < reduced[literal | 1];
        lack -= chosen == ((literal & 1) == 0) ? weights[i] : 0;
      }
      double heading = MOMENTUM * direction[row] + (double) lack;
      direction[row] = multipliers[row] == 0 ? Math.max(0, heading) : heading;
      length += direction[row] * direction[row] / norms[row];
    }
    return length;
  }

  private Optional<Underestimate> combine(double[] found) {
    double magnitude = Math.abs((double) cost.constant());
    for (double weight : costs) {
      magnitude += weight;
    }
    for (int row = 0; row < found.length; row++) {
      magnitude += (found[row] + 1) * Math.sqrt(norms[row]) * 2 * terms[row].length;
    }
    if (!(magnitude * SCALE < LARGEST_SUM)) {
      return Optional.empty();
    }
    Cost sum = new Cost();
    sum.add(Solver.TRUE, SCALE * cost.constant());
    for (int literal : cost.literals()) {
      sum.add(literal, SCALE * cost.weight(literal));
    }
    for (int row = 0; row < found.length; row++) {
      Inequality inequality = rows.get(row);
      long multiplier = Math.round(found[row] * SCALE);
      sum.add(Solver.TRUE, multiplier * inequality.bound());
      for (int i = 0; multiplier > 0 && i < terms[row].length; i++) {
        sum.add(inequality.literals()[i], -multiplier * inequality.weights()[i]);
      }
    }
    Underestimate estimate = new Underestimate(sum, SCALE);
    return estimate.least() > cost.constant() ? Optional.of(estimate) : Optional.empty();
  }
}
