package org.ccplan.ccp.sat;

import java.util.Arrays;

/** VSIDS: a binary heap of variables, with those of recent conflicts on top. */
final class Activities {
  private static final int ABSENT = -1;
  private static final int EXCLUDED = -2;
  private static final double LIMIT = 1e100;

  private double[] scores = new double[0];
  private int[] heap = new int[0];
  private int[] positions = new int[0];
  private int size;
  private double increment = 1;

  void reserve(int capacity) {
    scores = Arrays.copyOf(scores, capacity);
    heap = Arrays.copyOf(heap, capacity);
    positions = Arrays.copyOf(positions, capacity);
  }

  /** Adds a new variable, with a score in units of one bump. */
  void add(int variable, double score) {
    scores[variable] = score * increment;
    siftUp(variable, size++);
  }

  /** The score in units of what a bump adds now. */
  double score(int variable) {
    return scores[variable] / increment;
  }

  boolean outranks(int variable, int other) {
    return scores[variable] > scores[other];
  }

  void bump(int variable, double amount) {
    scores[variable] += amount * increment;
    if (positions[variable] >= 0) {
      siftUp(variable, positions[variable]);
    }
  }

  void decay(double factor) {
    increment /= factor;
    if (increment > LIMIT) {
      for (int variable = 0; variable < scores.length; variable++) {
        scores[variable] /= LIMIT;
      }
      increment /= LIMIT;
    }
  }

  void restore(int variable) {
    if (positions[variable] == ABSENT) {
      siftUp(variable, size++);
    }
  }

  void setDecision(int variable, boolean decision) {
    int position = positions[variable];
    if (decision) {
      if (position < 0) {
        siftUp(variable, size++);
      }
      return;
    }
    positions[variable] = EXCLUDED;
    if (position >= 0 && position < --size) {
      int last = heap[size];
      siftUp(last, position);
      siftDown(last, positions[last]);
    }
  }

  /** The most active unassigned variable, or -1. Assigned ones leave the heap on the way. */
  int best(byte[] values) {
    while (size > 0) {
      int variable = heap[0];
      if (values[2 * variable] == 0) {
        return variable;
      }
      positions[variable] = ABSENT;
      if (--size > 0) {
        siftDown(heap[size], 0);
      }
    }
    return -1;
  }

  private void siftUp(int variable, int from) {
    double score = scores[variable];
    int position = from;
    while (position > 0) {
      int parent = heap[(position - 1) >> 1];
      if (scores[parent] >= score) {
        break;
      }
      heap[position] = parent;
      positions[parent] = position;
      position = (position - 1) >> 1;
    }
    heap[position] = variable;
    positions[variable] = position;
  }

  private void siftDown(int variable, int from) {
    double score = scores[variable];
    int position = from;
    for (int child = 2 * position + 1; child < size; child = 2 * position + 1) {
      if (child + 1 < size && scores[heap[child + 1]] > scores[heap[child]]) {
        child++;
      }
      int below = heap[child];
      if (scores[below] <= score) {
        break;
      }
      heap[position] = below;
      positions[below] = position;
      position = child;
    }
    heap[position] = variable;
    positions[variable] = position;
  }
}
