package org.ccplan.ccp;

import java.util.List;

/** A function that a program calls as {@code @name(...)} while it is ground. */
@FunctionalInterface
public interface InterpretedFunction {
  /**
   * Returns the values for some arguments. The call stands for each of them, as a range does; with
   * none, the rule's instance is dropped. One grounding asks once for the same arguments.
   */
  List<Symbol> apply(List<Symbol> arguments);
}
