package org.ccplan.lang.transition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.query.Meter;

/** Orders rules by the strongly connected components of their fluents (Tarjan's algorithm). */
final class Strata {
  private final Map<Integer, Vertex> vertices = new LinkedHashMap<>();
  private final Deque<Vertex> unplaced = new ArrayDeque<>();
  private final List<Component> components = new ArrayList<>();
  private final World world;
  private int visits;

  private static final class Vertex {
    private final List<Rule> rules = new ArrayList<>();
    private final BitSet reads = new BitSet();
    private int nextRead;
    private int visit;
    private int lowest;
    private boolean placed;
  }

  private Strata(World world) {
    this.world = world;
  }

  /** Returns the components, each after those that it reads. */
  static List<Component> of(List<Rule> rules, World world, Meter meter) {
    Strata strata = new Strata(world);
    for (Rule rule : rules) {
      Vertex vertex = strata.vertices.computeIfAbsent(rule.table, table -> new Vertex());
      vertex.rules.add(rule);
      vertex.reads.or(rule.body.reads());
    }
    for (Vertex root : strata.vertices.values()) {
      if (root.visit == 0) {
        strata.search(root, meter);
      }
    }
    return strata.components;
  }

  /** Keeps its own stack, since a chain of definitions can be very long. */
  private void search(Vertex root, Meter meter) {
    Deque<Vertex> path = new ArrayDeque<>(List.of(root));
    while (!path.isEmpty()) {
      meter.poll();
      Vertex vertex = path.element();
      if (vertex.visit == 0) {
        vertex.visit = ++visits;
        vertex.lowest = vertex.visit;
        unplaced.push(vertex);
      }
      int read = vertex.reads.nextSetBit(vertex.nextRead);
      Vertex next = vertices.get(read);
      if (read < 0) {
        finish(path.pop());
      } else if (next != null && next.visit == 0) {
        path.push(next);
      } else {
        vertex.nextRead = read + 1;
        if (next != null && !next.placed) {
          vertex.lowest = Math.min(vertex.lowest, next.lowest);
        }
      }
    }
  }

  private void finish(Vertex vertex) {
    if (vertex.lowest == vertex.visit) {
      List<Rule> rules = new ArrayList<>();
      while (!vertex.placed) {
        Vertex member = unplaced.pop();
        member.placed = true;
        rules.addAll(member.rules);
      }
      components.add(new Component(rules, world));
    }
  }
}
