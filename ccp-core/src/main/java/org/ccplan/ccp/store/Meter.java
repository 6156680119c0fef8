package org.ccplan.ccp.store;

import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/** Counts the size of a grounding, and knows which rule to blame when something goes wrong. */
public final class Meter {
  // Sizes are counted in ints; one item of the limit pays for this many.
  private static final int INTS_PER_ITEM = 8;
  private static final int OVERHEAD = 4;

  private final Budget budget;
  private final Diagnostics diagnostics;
  private long left;
  private Location rule = Location.GENERATED;
  private boolean warned;

  public Meter(Budget budget, Diagnostics diagnostics) {
    this.budget = budget;
    this.diagnostics = diagnostics;
    left = Math.min(budget.limits().groundSize(), Long.MAX_VALUE / INTS_PER_ITEM) * INTS_PER_ITEM;
  }

  public Budget budget() {
    return budget;
  }

  /** Names the rule that is being ground. */
  public void enter(Location location) {
    rule = location;
    warned = false;
  }

  /** Counts one atom, term or rule with the given number of arguments or literals. */
  public void charge(int width) {
    left -= OVERHEAD + width;
    if (left < 0) {
      throw tooLarge();
    }
  }

  /** Refuses at once a range or a term that is longer than a whole grounding may be. */
  public void checkLength(long length) {
    if (length > budget.limits().groundSize()) {
      throw tooLarge();
    }
  }

  void checkDepth(int depth) {
    if (depth > budget.limits().nesting()) {
      throw Budget.tooLarge(
          rule,
          "this rule builds terms nested deeper than the limit of "
              + budget.limits().nesting()
              + "; bound its recursion, or raise the limit");
    }
  }

  private LimitReachedException tooLarge() {
    return Budget.tooLarge(
        rule,
        "this rule grew the grounding past the limit of "
            + budget.limits().groundSize()
            + " items; bound its variables, or raise the limit on the ground size");
  }

  /** Whether the rule has yet to warn of something; asked first, as a warning costs a string. */
  public boolean mayWarn() {
    return !warned;
  }

  public void warn(String message) {
    warned = true;
    diagnostics.warning(rule, message);
  }

  public ProgramException error(String message) {
    return new ProgramException(rule.diagnostic(message));
  }

  public ProgramException overflow(String computation) {
    return error(
        "integer overflow: " + computation + " does not fit in 32 bits; use smaller numbers");
  }
}
