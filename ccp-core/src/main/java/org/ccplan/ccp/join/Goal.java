package org.ccplan.ccp.join;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ccplan.ccp.rewrite.Binding;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.jspecify.annotations.Nullable;

/** One literal of a join, with what the join order needs to know of it. */
final class Goal {
  final Literal.Basic literal;

  /** The rows that an atom is about. */
  final @Nullable Extension extension;

  final int[] variables;

  /** Sets of variables; once one is bound, the goal can bind the rest. */
  final int[][] modes;

  /** For each term of the literal, its variables. */
  final int[][] columns;

  /** The rows that the next run reads, for a positive atom. */
  int from;

  int to;

  /** The rows below this one have been joined with each other. */
  int seen;

  private boolean undecided;

  Goal(Literal.Basic literal, @Nullable Extension extension, Variables names) {
    this.literal = literal;
    this.extension = extension;
    List<Term> terms = Terms.of(literal);
    variables = names.slots(Terms.variables(terms));
    List<Set<String>> inputs = Binding.modes(literal);
    modes = new int[inputs.size()][];
    for (int i = 0; i < modes.length; i++) {
      modes[i] = names.slots(inputs.get(i));
    }
    columns = new int[terms.size()][];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = names.slots(Terms.variables(terms.get(i)));
    }
  }

  Extension rows() {
    return Objects.requireNonNull(extension);
  }

  boolean isPositiveAtom() {
    return literal instanceof Literal.Atomic atomic && atomic.sign() == Sign.POSITIVE;
  }

  /** Whether it is an equation with an interval or a call. */
  boolean isEnumeration() {
    return literal instanceof Literal.Comparison test && Terms.isSeveral(test.right());
  }

  /** Whether an instance may leave a literal in the ground body. */
  boolean isUndecided() {
    undecided |=
        extension != null
            && !(extension.isAllFacts() && (isPositiveAtom() || extension.isComplete()));
    return undecided;
  }

  boolean canRun(boolean[] bound) {
    for (int[] inputs : modes) {
      if (all(inputs, bound)) {
        return true;
      }
    }
    return false;
  }

  static boolean all(int[] slots, boolean[] bound) {
    for (int slot : slots) {
      if (!bound[slot]) {
        return false;
      }
    }
    return true;
  }
}
