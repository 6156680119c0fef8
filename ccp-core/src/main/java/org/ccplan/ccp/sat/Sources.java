package org.ccplan.ccp.sat;

import java.util.Arrays;

/**
 * The source pointers of one shifted copy of a {@link Loops}. A node's source is a support that can
 * still derive it from nodes of lower rank. Backtracking keeps sources valid, so it costs nothing,
 * and the ranks let a node change its source without disturbing the nodes that rest on it.
 */
final class Sources {
  private static final int NO_SOURCE = -1;

  /** The rank of a node without a source. */
  private static final long UNRANKED = Long.MAX_VALUE;

  private static final byte SUSPECT = 1;
  private static final byte OPEN = 2;
  private static final byte MEMBER = 4;

  private final Loops loops;
  private final int shift;
  private final Trail trail;
  private final int[] sources;
  private final long[] ranks;
  private final byte[] marks;
  private long nextRank;

  /** Nodes whose source may have failed. */
  private final IntList suspects = new IntList();

  /** Nodes that may have no source. All others that have none are false and parked. */
  private final IntList open = new IntList();

  private final IntList queue = new IntList();

  /** Its supports, and then its nodes, have the tickets from this one on. */
  final int firstTicket;

  boolean scheduled;

  Sources(Loops loops, int shift, Trail trail, int firstTicket) {
    this.loops = loops;
    this.shift = shift;
    this.trail = trail;
    this.firstTicket = firstTicket;
    int nodes = loops.nodeLiterals.length;
    sources = new int[nodes];
    ranks = new long[nodes];
    marks = new byte[nodes];
    Arrays.fill(sources, NO_SOURCE);
    Arrays.fill(ranks, UNRANKED);
    for (int node = 0; node < nodes; node++) {
      reopen(node);
    }
  }

  /** Listens to all that can make a source fail. A false node needs none, so that blocks. */
  void listen(Watches watches) {
    for (int support = 0; support < loops.heads.length; support++) {
      int blocker = literal(loops.heads[support]) ^ 1;
      listen(watches, shifted(loops.bodies[support]), blocker, firstTicket + support);
      for (int term = loops.termStarts[support]; term < loops.termStarts[support + 1]; term++) {
        if (loops.termNodes[term] == Loops.NO_NODE) {
          listen(watches, shifted(loops.termLiterals[term]), blocker, firstTicket + support);
        }
      }
    }
    for (int node = 0; node < sources.length; node++) {
      listen(watches, literal(node), Solver.FALSE, ticket(node));
    }
  }

  private void listen(Watches watches, int literal, int blocker, int ticket) {
    if (trail.values[literal] == 0) {
      watches.addListener(literal, blocker, Reason.LOOPS, ticket);
    }
  }

  int ticket(int node) {
    return firstTicket + loops.heads.length + node;
  }

  int literal(int node) {
    return shifted(loops.nodeLiterals[node]);
  }

  private int shifted(int literal) {
    return literal <= Solver.FALSE ? literal : literal + shift;
  }

  private boolean isFalse(int localLiteral) {
    return trail.values[shifted(localLiteral)] < 0;
  }

  /** Notes a false literal, and tells whether a source is now in doubt. */
  boolean falsified(int ticket) {
    int node = ticket - ticket(0);
    if (node < 0) {
      suspect(ticket - firstTicket);
    } else {
      suspectDependents(node);
    }
    return suspects.size > 0;
  }

  private void suspectDependents(int node) {
    for (int i = loops.dependents.start(node); i < loops.dependents.end(node); i++) {
      suspect(loops.dependents.item(i));
    }
  }

  private void suspect(int support) {
    int node = loops.heads[support];
    if (sources[node] == support && (marks[node] & SUSPECT) == 0) {
      marks[node] |= SUSPECT;
      suspects.add(node);
    }
  }

  void reopen(int node) {
    if ((marks[node] & OPEN) == 0) {
      marks[node] |= OPEN;
      open.add(node);
    }
  }

  /** Gives a source to every node that is not false and can have one. */
  void repair() {
    for (int i = 0; i < suspects.size; i++) {
      int node = suspects.items[i];
      marks[node] &= ~SUSPECT;
      if (!keepsRank(node)) {
        sources[node] = NO_SOURCE;
        ranks[node] = UNRANKED;
        reopen(node);
        suspectDependents(node);
      }
    }
    suspects.clear();
    for (int i = 0; i < open.size; i++) {
      int node = open.items[i];
      if (needsSource(node) && findSource(node)) {
        spread(node);
      }
    }
  }

  /** A false node may keep a source that fails only by literals, as those are undone first. */
  private boolean keepsRank(int node) {
    return (isFalse(loops.nodeLiterals[node]) && restsOnLowerRanks(node)) || findSource(node);
  }

  private boolean restsOnLowerRanks(int node) {
    int support = sources[node];
    for (int term = loops.termStarts[support]; term < loops.termStarts[support + 1]; term++) {
      int needed = loops.termNodes[term];
      if (needed != Loops.NO_NODE && ranks[needed] >= ranks[node]) {
        return false;
      }
    }
    return true;
  }

  private boolean needsSource(int node) {
    return sources[node] == NO_SOURCE && !isFalse(loops.nodeLiterals[node]);
  }

  private boolean findSource(int node) {
    for (int i = loops.supports.start(node); i < loops.supports.end(node); i++) {
      if (derives(loops.supports.item(i), ranks[node])) {
        sources[node] = loops.supports.item(i);
        return true;
      }
    }
    return false;
  }

  /** Ranks a node that just got a source, and those that can now be derived, breadth first. */
  private void spread(int start) {
    ranks[start] = nextRank++;
    queue.clear();
    queue.add(start);
    for (int next = 0; next < queue.size; next++) {
      int node = queue.items[next];
      for (int i = loops.dependents.start(node); i < loops.dependents.end(node); i++) {
        int support = loops.dependents.item(i);
        int head = loops.heads[support];
        if (needsSource(head) && derives(support, UNRANKED)) {
          sources[head] = support;
          ranks[head] = nextRank++;
          queue.add(head);
        }
      }
    }
  }

  private boolean derives(int support, long belowRank) {
    if (isFalse(loops.bodies[support])) {
      return false;
    }
    long missing = loops.bounds[support];
    boolean needsAll = missing == Loops.ALL;
    for (int term = loops.termStarts[support]; term < loops.termStarts[support + 1]; term++) {
      int node = loops.termNodes[term];
      boolean counts =
          (node == Loops.NO_NODE || ranks[node] < belowRank) && !isFalse(loops.termLiterals[term]);
      if (needsAll) {
        if (!counts) {
          return false;
        }
      } else if (counts) {
        missing -= loops.termWeights[term];
        if (missing <= 0) {
          break;
        }
      }
    }
    return missing <= 0;
  }

  /** After a repair: returns a node that nothing derives and that is not false, or -1. */
  int unfoundedNode(UnfoundedSets parking) {
    while (open.size > 0) {
      int node = open.items[open.size - 1];
      if (needsSource(node)) {
        return node;
      }
      open.size--;
      marks[node] &= ~OPEN;
      if (sources[node] == NO_SOURCE) {
        parking.park(ticket(node), trail.levels[literal(node) >> 1]);
      }
    }
    return -1;
  }

  /**
   * Grows a small unfounded set around a node, and appends the false literals that keep it from
   * being derived from outside. The returned list of nodes is valid until the next repair.
   */
  IntList unfoundedSet(int start, IntList reason) {
    queue.clear();
    include(start);
    for (int next = 0; next < queue.size; next++) {
      int node = queue.items[next];
      for (int i = loops.supports.start(node); i < loops.supports.end(node); i++) {
        includeCause(loops.supports.item(i));
      }
    }
    for (int next = 0; next < queue.size; next++) {
      int node = queue.items[next];
      for (int i = loops.supports.start(node); i < loops.supports.end(node); i++) {
        explainFailure(loops.supports.item(i), reason);
      }
    }
    for (int next = 0; next < queue.size; next++) {
      marks[queue.items[next]] &= ~MEMBER;
    }
    return queue;
  }

  private void include(int node) {
    marks[node] |= MEMBER;
    queue.add(node);
  }

  private boolean isMember(int node) {
    return node != Loops.NO_NODE && (marks[node] & MEMBER) != 0;
  }

  private void includeCause(int support) {
    if (isFalse(loops.bodies[support]) || isInternal(support)) {
      return;
    }
    for (int term = loops.termStarts[support]; term < loops.termStarts[support + 1]; term++) {
      int node = loops.termNodes[term];
      if (node != Loops.NO_NODE && !isMember(node) && needsSource(node)) {
        include(node);
        if (loops.bounds[support] == Loops.ALL) {
          return;
        }
      }
    }
  }

  /** Tells whether a support cannot hold without the members, whatever the assignment. */
  private boolean isInternal(int support) {
    long missing = loops.bounds[support];
    boolean needsAll = missing == Loops.ALL;
    for (int term = loops.termStarts[support]; term < loops.termStarts[support + 1]; term++) {
      if (isMember(loops.termNodes[term])) {
        if (needsAll) {
          return true;
        }
      } else if (!needsAll) {
        missing -= loops.termWeights[term];
      }
    }
    return missing > 0;
  }

  private void explainFailure(int support, IntList reason) {
    if (isInternal(support)) {
      return;
    }
    if (isFalse(loops.bodies[support])) {
      reason.add(shifted(loops.bodies[support]));
      return;
    }
    for (int term = loops.termStarts[support]; term < loops.termStarts[support + 1]; term++) {
      if (isFalse(loops.termLiterals[term])) {
        reason.add(shifted(loops.termLiterals[term]));
        if (loops.bounds[support] == Loops.ALL) {
          return;
        }
      }
    }
  }
}
