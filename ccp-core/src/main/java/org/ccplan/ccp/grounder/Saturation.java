package org.ccplan.ccp.grounder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.store.Emitter;

/**
 * Makes a non-convex aggregate in a loop monotone, after Alviano, Faber and Gebser. Each atom that
 * works against it gets a copy that means "false in the subset that is being tested". The copies
 * are guessed by disjunctions, and all derived once the aggregate holds.
 */
final class Saturation {
  private final Emitter emitter;
  private final Map<Integer, Integer> copies = new LinkedHashMap<>();

  Saturation(Emitter emitter) {
    this.emitter = emitter;
  }

  /** Returns a literal, positive in the copies, that holds when none of the conditions does. */
  int falsity(List<int[]> conditions) {
    int[] all = new int[conditions.size()];
    for (int i = 0; i < all.length; i++) {
      int[] some = conditions.get(i).clone();
      for (int j = 0; j < some.length; j++) {
        some[j] =
            some[j] < 0
                ? emitter.not(some[j], false)
                : copies.computeIfAbsent(some[j], atom -> emitter.newAtom());
      }
      all[i] = emitter.or(some);
    }
    return emitter.and(all);
  }

  /** Defines the copies, given the monotone form of the aggregate, and returns its literal. */
  int close(int monotone) {
    if (copies.isEmpty() || monotone == Emitter.TRUE || monotone == Emitter.FALSE) {
      return monotone;
    }
    int holds = emitter.newAtom();
    emitter.derive(holds, monotone);
    int[] inModel = {emitter.not(-holds, false)};
    copies.forEach(
        (atom, copy) -> {
          emitter.derive(copy, -atom);
          emitter.derive(copy, holds);
          emitter.rule(false, new int[] {atom, copy}, 2, inModel, 1);
        });
    return holds;
  }
}
