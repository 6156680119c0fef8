package org.ccplan.ccp.sat;

import java.util.Arrays;

/**
 * For each literal, what to visit when it becomes false. All lists share one array, so that the
 * garbage collector has nothing to trace, and a literal that nothing watches costs one int.
 *
 * <p>A literal's block has a header, then watches that grow upwards, then free room, then
 * implications that grow downwards from its end. A watch is a blocking literal, whose truth makes
 * the visit needless, and a clause or a propagator's negative code. An implication is the other
 * literal of a binary clause, or the complement of an at-most-one group's index.
 */
final class Watches {
  static final int CAPACITY = 0;
  static final int WATCH_INTS = 1;
  static final int IMPLICATIONS = 2;
  static final int HEADER = 3;

  private static final int SMALLEST_BLOCK = 8;

  /** Block 0 is shared by all empty lists, and has no room. */
  int[] pool = new int[1024];

  int[] blocks = new int[0];
  private int end = SMALLEST_BLOCK;

  /** By the logarithm of the capacity, the first free block, which holds the index of the next. */
  private final int[] free = new int[Integer.SIZE];

  Watches() {
    pool[CAPACITY] = HEADER;
  }

  void reserve(int variables) {
    blocks = Arrays.copyOf(blocks, 2 * variables);
  }

  void reservePool(long ints) {
    if (end + ints > pool.length) {
      pool = Arrays.copyOf(pool, IntList.capacityFor(end + ints));
    }
  }

  void addWatch(int literal, int blocker, int clause) {
    int block = withRoom(literal, 2);
    int[] lists = pool;
    int at = block + HEADER + lists[block + WATCH_INTS];
    lists[at] = blocker;
    lists[at + 1] = clause;
    lists[block + WATCH_INTS] += 2;
  }

  void addListener(int literal, int blocker, int propagator, int ticket) {
    addWatch(literal, blocker, ~(ticket << 1 | propagator));
  }

  void addImplication(int literal, int implied) {
    int block = withRoom(literal, 1);
    pool[block + pool[block + CAPACITY] - ++pool[block + IMPLICATIONS]] = implied;
  }

  private int withRoom(int literal, int ints) {
    int block = blocks[literal];
    int[] lists = pool;
    int used = HEADER + lists[block + WATCH_INTS] + lists[block + IMPLICATIONS];
    return used + ints <= lists[block + CAPACITY] ? block : enlarge(literal);
  }

  private int enlarge(int literal) {
    int old = blocks[literal];
    int oldCapacity = pool[old + CAPACITY];
    int capacity = Math.max(SMALLEST_BLOCK, 2 * oldCapacity);
    int block = allocate(capacity);
    int implications = pool[old + IMPLICATIONS];
    System.arraycopy(pool, old, pool, block, HEADER + pool[old + WATCH_INTS]);
    System.arraycopy(
        pool,
        old + oldCapacity - implications,
        pool,
        block + capacity - implications,
        implications);
    pool[block + CAPACITY] = capacity;
    blocks[literal] = block;
    if (old != 0) {
      int sizeClass = Integer.numberOfTrailingZeros(oldCapacity);
      pool[old] = free[sizeClass];
      free[sizeClass] = old;
    }
    return block;
  }

  private int allocate(int capacity) {
    int sizeClass = Integer.numberOfTrailingZeros(capacity);
    int block = free[sizeClass];
    if (block != 0) {
      free[sizeClass] = pool[block];
      return block;
    }
    reservePool(capacity);
    end += capacity;
    return end - capacity;
  }
}
