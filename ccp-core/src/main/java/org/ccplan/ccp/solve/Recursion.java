package org.ccplan.ccp.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.sat.IntList;
import org.ccplan.ccp.sat.Loops;

/**
 * What the completion misses in components with positive cycles. Their atoms become the nodes of
 * {@link Loops}. That is exact unless a component has a head cycle; there a disjunction supports
 * all its atoms of the component at once, and {@link Minimality} tests the models that remain.
 */
final class Recursion {
  private final GroundProgram program;
  private final Completion completion;
  private final Definitions definitions;
  private final Components components;
  private final Bodies bodies;
  private final IntList atoms;
  private final int[] nodes;
  private final IntList needed = new IntList();
  private final BitSet withHeadCycle = new BitSet();

  Recursion(
      GroundProgram program,
      Completion completion,
      Definitions definitions,
      Components components,
      Bodies bodies) {
    this.program = program;
    this.completion = completion;
    this.definitions = definitions;
    this.components = components;
    this.bodies = bodies;
    atoms = components.cyclicAtoms;
    nodes = new int[definitions.lastAtom - definitions.firstAtom + 1];
  }

  Loops loops(Poll poll) {
    Loops.Builder loops = Loops.builder();
    for (int node = 0; node < atoms.size(); node++) {
      int atom = atoms.get(node);
      nodes[atom - definitions.firstAtom] = loops.addNode(completion.literal(atom));
    }
    // By disjunctive rule: the first atom that was met in its head, in the current component.
    Map<Integer, Integer> firstHeads = new HashMap<>();
    for (int node = 0; node < atoms.size(); node++) {
      int atom = atoms.get(node);
      for (int i = definitions.start(atom); i < definitions.end(atom); i++) {
        poll.tick();
        int rule = definitions.rule(i);
        Integer other = bodies.isDisjunctive(rule) ? firstHeads.put(rule, atom) : null;
        if (other != null && other != atom && components.of(other) == components.of(atom)) {
          withHeadCycle.set(components.of(atom));
        }
      }
    }
    for (int node = 0; node < atoms.size(); node++) {
      int atom = atoms.get(node);
      for (int i = definitions.start(atom); i < definitions.end(atom); i++) {
        poll.tick();
        addSupport(loops, atom, definitions.rule(i));
      }
    }
    return loops.build();
  }

  private void addSupport(Loops.Builder loops, int atom, int rule) {
    int component = components.of(atom);
    int body =
        withHeadCycle.get(component) && bodies.isDisjunctive(rule)
            ? bodies.without(rule, head -> components.of(head) != component)
            : bodies.support(rule, atom);
    boolean weighted = program.isWeighted(rule);
    boolean recursive = false;
    needed.clear();
    for (int i = 0; i < program.bodySize(rule); i++) {
      int literal = program.body(rule, i);
      if (components.of(literal) == component) {
        needed.add(node(literal));
        recursive = true;
      } else if (weighted) {
        needed.add(Loops.NO_NODE);
      }
    }
    if (!recursive) {
      loops.addSupport(node(atom), body);
    } else if (weighted) {
      loops.addWeightSupport(
          node(atom),
          body,
          bodies.literals(rule),
          needed.toArray(),
          bodies.weights(rule),
          program.bound(rule));
    } else {
      loops.addSupport(node(atom), body, needed.toArray());
    }
  }

  private int node(int atom) {
    return nodes[atom - definitions.firstAtom];
  }

  /** The components in which {@link #loops} found a head cycle. */
  List<HeadCycle> headCycles(Poll poll) {
    List<HeadCycle> cycles = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= atoms.size(); end++) {
      int component = components.of(atoms.get(first));
      if (end == atoms.size() || components.of(atoms.get(end)) != component) {
        if (withHeadCycle.get(component)) {
          cycles.add(headCycle(Arrays.copyOfRange(atoms.items(), first, end), poll));
        }
        first = end;
      }
    }
    return cycles;
  }

  private HeadCycle headCycle(int[] members, Poll poll) {
    Arrays.sort(members);
    IntList defining = new IntList();
    for (int atom : members) {
      for (int i = definitions.start(atom); i < definitions.end(atom); i++) {
        defining.add(definitions.rule(i));
      }
    }
    int[] rules = Arrays.stream(defining.toArray()).distinct().toArray();
    int[] literals = new int[rules.length];
    for (int i = 0; i < rules.length; i++) {
      poll.tick();
      literals[i] = bodies.of(rules[i]);
    }
    return new HeadCycle(members, rules, literals);
  }
}
