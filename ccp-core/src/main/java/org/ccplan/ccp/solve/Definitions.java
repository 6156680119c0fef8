package org.ccplan.ccp.solve;

import org.ccplan.ccp.ground.GroundProgram;

/** For each atom from a first one on, the rules that have it in their heads. */
final class Definitions {
  final int firstAtom;
  final int lastAtom;
  private final int[] starts;
  private final int[] rules;

  Definitions(GroundProgram program, int firstAtom, int firstRule, Poll poll) {
    this.firstAtom = firstAtom;
    lastAtom = program.atomCount();
    starts = new int[lastAtom - firstAtom + 3];
    for (int rule = firstRule; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      poll.tick();
      for (int i = 0; i < program.headSize(rule); i++) {
        starts[program.head(rule, i) - firstAtom + 2]++;
      }
    }
    for (int i = 2; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    rules = new int[starts[starts.length - 1]];
    for (int rule = firstRule; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      poll.tick();
      for (int i = 0; i < program.headSize(rule); i++) {
        rules[starts[program.head(rule, i) - firstAtom + 1]++] = rule;
      }
    }
  }

  int start(int atom) {
    return starts[atom - firstAtom];
  }

  int end(int atom) {
    return starts[atom - firstAtom + 1];
  }

  int rule(int index) {
    return rules[index];
  }
}
