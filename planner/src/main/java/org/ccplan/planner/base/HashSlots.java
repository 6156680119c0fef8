package org.ccplan.planner.base;

/** Open addressing with slots that hold a hash above a number plus one; zero is an empty slot. */
final class HashSlots {
  private HashSlots() {}

  static long mix(long hash, long item) {
    long mixed = (hash ^ item) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 32);
  }

  static long[] doubled(long[] slots) {
    long[] larger = new long[slots.length * 2];
    int mask = larger.length - 1;
    for (long entry : slots) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & mask;
        while (larger[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = entry;
      }
    }
    return larger;
  }
}
