package org.ccplan.ccp.sat;

import java.util.Arrays;

/**
 * Makes false the nodes that could only be derived from each other. It runs when unit propagation
 * is done, and only on the copies of {@link Loops} in which a source is in doubt.
 */
final class UnfoundedSets implements Propagator {
  private final Trail trail;
  private final Watches watches;
  private Sources[] copies = new Sources[0];
  private int copyCount;
  private int tickets;
  private final IntList agenda = new IntList();

  /** False nodes without a source, in one linked list for each level; 0 ends a list. */
  private int[] parkedAt = new int[16];

  private int highestParked;

  /** By ticket: the next in its list, or -1 if it is in none. */
  private int[] nextParked = new int[0];

  /** The reasons of the sets that are false on the trail, each a size and its literals. */
  private final IntList reasons = new IntList();

  /** Pairs of a level and the start of a reason that was made there. */
  private final IntList reasonLevels = new IntList();

  UnfoundedSets(Trail trail, Watches watches) {
    this.trail = trail;
    this.watches = watches;
  }

  void add(Loops loops, int shift) {
    Sources copy = new Sources(loops, shift, trail, tickets + 1);
    tickets += loops.heads.length + loops.nodeLiterals.length;
    if (tickets >= nextParked.length) {
      int old = nextParked.length;
      nextParked = Arrays.copyOf(nextParked, IntList.capacityFor(tickets + 1L));
      Arrays.fill(nextParked, old, nextParked.length, -1);
    }
    if (copyCount == copies.length) {
      copies = Arrays.copyOf(copies, 2 * copyCount + 1);
    }
    copies[copyCount++] = copy;
    copy.listen(watches);
    schedule(copyCount - 1);
  }

  @Override
  public boolean falsified(int ticket) {
    int owner = owner(ticket);
    if (copies[owner].falsified(ticket)) {
      schedule(owner);
    }
    return true;
  }

  /** Falsifies one unfounded set, if there is any. Returns false after recording a conflict. */
  boolean propagate() {
    while (agenda.size > 0) {
      Sources copy = copies[agenda.items[agenda.size - 1]];
      copy.repair();
      int node = copy.unfoundedNode(this);
      if (node >= 0) {
        return falsifyAll(copy, node);
      }
      copy.scheduled = false;
      agenda.size--;
    }
    return true;
  }

  /** One repair can leave many sets, and repairing again for each would take quadratic time. */
  private boolean falsifyAll(Sources copy, int first) {
    for (int node = first; node >= 0; node = copy.unfoundedNode(this)) {
      if (!falsify(copy, node)) {
        return false;
      }
    }
    return true;
  }

  private boolean falsify(Sources copy, int node) {
    int start = reasons.size;
    reasonLevels.add(trail.level);
    reasonLevels.add(start);
    reasons.add(0);
    IntList members = copy.unfoundedSet(node, reasons);
    reasons.set(start, reasons.size - start - 1);
    for (int i = 0; i < members.size; i++) {
      int literal = copy.literal(members.items[i]);
      if (trail.values[literal] > 0) {
        trail.startConflict().add(literal ^ 1);
        explain(start, trail.conflict);
        return false;
      }
      if (trail.values[literal] == 0) {
        trail.assign(literal ^ 1, Reason.lazy(Reason.LOOPS, start));
      }
    }
    return true;
  }

  @Override
  public void explain(int start, IntList literals) {
    for (int i = 1; i <= reasons.items[start]; i++) {
      literals.add(reasons.items[start + i]);
    }
  }

  /** Sets a node aside until the level on which it became false is undone. */
  void park(int ticket, int level) {
    if (level == 0 || nextParked[ticket] >= 0) {
      return;
    }
    if (level >= parkedAt.length) {
      parkedAt = Arrays.copyOf(parkedAt, 2 * level);
    }
    nextParked[ticket] = parkedAt[level];
    parkedAt[level] = ticket;
    highestParked = Math.max(highestParked, level);
  }

  @Override
  public void backtracked() {
    while (reasonLevels.size > 0 && reasonLevels.items[reasonLevels.size - 2] > trail.level) {
      reasons.size = reasonLevels.pop();
      reasonLevels.size--;
    }
    for (; highestParked > trail.level; highestParked--) {
      while (parkedAt[highestParked] != 0) {
        int ticket = parkedAt[highestParked];
        parkedAt[highestParked] = nextParked[ticket];
        nextParked[ticket] = -1;
        int owner = owner(ticket);
        copies[owner].reopen(ticket - copies[owner].ticket(0));
        schedule(owner);
      }
    }
  }

  long bytes() {
    return 12L * nextParked.length;
  }

  private void schedule(int copy) {
    if (!copies[copy].scheduled) {
      copies[copy].scheduled = true;
      agenda.add(copy);
    }
  }

  private int owner(int ticket) {
    int low = 0;
    int high = copyCount - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (copies[middle].firstTicket <= ticket) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
