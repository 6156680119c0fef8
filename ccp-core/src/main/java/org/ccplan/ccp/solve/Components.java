package org.ccplan.ccp.solve;

import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.sat.IntList;

/**
 * The strongly connected components of the positive dependencies between atoms, by Tarjan's
 * algorithm on explicit stacks. Only those with a cycle get a number.
 */
final class Components {
  static final int NONE = 0;

  private static final int DONE = Integer.MAX_VALUE;

  private final GroundProgram program;
  private final Definitions definitions;
  private final int firstAtom;
  private final int[] components;

  /** The lowest visit number that an atom reaches; 0 before its visit and DONE after. */
  private final int[] lows;

  /** The suspended visits: atom, visit number, index of the rule, index in its body. */
  private final IntList frames = new IntList();

  private final IntList unfinished = new IntList();
  private int visits;
  private int count;

  /** The atoms that lie on a cycle, component by component. */
  final IntList cyclicAtoms = new IntList();

  Components(GroundProgram program, Definitions definitions, Poll poll) {
    this.program = program;
    this.definitions = definitions;
    firstAtom = definitions.firstAtom;
    components = new int[definitions.lastAtom - firstAtom + 1];
    lows = new int[components.length];
    for (int atom = firstAtom; atom <= definitions.lastAtom; atom++) {
      if (lows[atom - firstAtom] == 0) {
        enter(atom);
        while (!frames.isEmpty()) {
          poll.tick();
          resume();
        }
      }
    }
  }

  /** The component of a literal; negative ones and atoms of earlier translations are in none. */
  int of(int literal) {
    return literal < firstAtom ? NONE : components[literal - firstAtom];
  }

  private void enter(int atom) {
    lows[atom - firstAtom] = ++visits;
    unfinished.add(atom);
    suspend(atom, visits, definitions.start(atom), 0);
  }

  private void suspend(int atom, int visit, int index, int position) {
    frames.add(atom);
    frames.add(visit);
    frames.add(index);
    frames.add(position);
  }

  private void resume() {
    int position = frames.pop();
    int index = frames.pop();
    int visit = frames.pop();
    int atom = frames.pop();
    for (; index < definitions.end(atom); index++, position = 0) {
      int rule = definitions.rule(index);
      for (; position < program.bodySize(rule); position++) {
        int needed = program.body(rule, position);
        if (needed < firstAtom) {
          continue;
        }
        int low = lows[needed - firstAtom];
        if (low == 0) {
          suspend(atom, visit, index, position);
          enter(needed);
          return;
        }
        if (low != DONE) {
          // Any number marks the atom as cyclic until its component is closed.
          components[atom - firstAtom] = DONE;
          lows[atom - firstAtom] = Math.min(lows[atom - firstAtom], low);
        }
      }
    }
    if (lows[atom - firstAtom] == visit) {
      close(atom);
    }
  }

  private void close(int root) {
    int component = components[root - firstAtom] == NONE ? NONE : ++count;
    int atom;
    do {
      atom = unfinished.pop();
      lows[atom - firstAtom] = DONE;
      components[atom - firstAtom] = component;
      if (component != NONE) {
        cyclicAtoms.add(atom);
      }
    } while (atom != root);
  }
}
