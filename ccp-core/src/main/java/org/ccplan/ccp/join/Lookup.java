package org.ccplan.ccp.join;

import org.ccplan.ccp.store.Emitter;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.syntax.Sign;

/** Tests an atom, of any sign, whose variables are all bound. */
final class Lookup extends Step {
  private final Goal goal;
  private final Extension extension;
  private final Sign sign;
  private final Tuple arguments;
  private final Emitter emitter;
  private int row;

  Lookup(Goal goal, Sign sign, Tuple arguments, Emitter emitter) {
    this.goal = goal;
    this.sign = sign;
    this.arguments = arguments;
    this.emitter = emitter;
    extension = goal.rows();
  }

  @Override
  boolean first(int[] slots) {
    if (!arguments.evaluate(slots)) {
      return false;
    }
    row = extension.rows().find(arguments.row());
    if (sign == Sign.POSITIVE) {
      return row >= goal.from && row < goal.to;
    } else if (sign == Sign.NOT) {
      return row < 0 || extension.literal(row) != Emitter.TRUE;
    }
    return row >= 0 || !extension.isComplete();
  }

  @Override
  int literal() {
    if (sign == Sign.POSITIVE) {
      return extension.literal(row);
    }
    boolean complete = extension.isComplete();
    // An earlier instance with the same values may have derived the atom since it was looked up.
    int found = row >= 0 || complete ? row : extension.rows().find(arguments.row());
    if (found < 0 && complete) {
      return Emitter.TRUE;
    }
    int atom = found < 0 ? extension.await(arguments.row()) : extension.literal(found);
    int negation = emitter.not(atom, complete);
    return sign == Sign.NOT ? negation : emitter.not(negation, complete);
  }
}
