package org.ccplan.ccp.sat;

import java.util.Arrays;

/**
 * The positive recursion of a program: nodes, which are literals of either sign, and the supports
 * that derive them. In a model, every true node is derived without a circle. The completion is not
 * part of it. It is immutable, and a solver can add it many times with different shifts.
 */
public final class Loops {
  /** Stands for the node of a term that is not recursive. */
  public static final int NO_NODE = -1;

  final int[] nodeLiterals;

  // By support. One without weights needs all its terms, and has the bound ALL.
  final int[] heads;
  final int[] bodies;
  final long[] bounds;
  final int[] termStarts;

  final int[] termLiterals;
  final int[] termNodes;
  final long[] termWeights;

  /** By node: the supports that derive it, and those that have it as a term. */
  final Adjacency supports;

  final Adjacency dependents;

  static final long ALL = Long.MIN_VALUE;

  private Loops(Builder builder) {
    nodeLiterals = builder.nodeLiterals.toArray();
    heads = builder.heads.toArray();
    bodies = builder.bodies.toArray();
    bounds = Arrays.copyOf(builder.bounds, heads.length);
    termLiterals = builder.termLiterals.toArray();
    termNodes = builder.termNodes.toArray();
    termWeights = builder.termWeights.clone();
    termStarts = Arrays.copyOf(builder.termStarts.items, heads.length + 1);
    termStarts[heads.length] = termNodes.length;
    IntList derived = new IntList();
    IntList needed = new IntList();
    for (int support = 0; support < heads.length; support++) {
      derived.add(heads[support]);
      derived.add(support);
      for (int term = termStarts[support]; term < termStarts[support + 1]; term++) {
        if (termNodes[term] != NO_NODE) {
          needed.add(termNodes[term]);
          needed.add(support);
        }
      }
    }
    supports = Adjacency.of(nodeLiterals.length, derived);
    dependents = Adjacency.of(nodeLiterals.length, needed);
  }

  public static Builder builder() {
    return new Builder();
  }

  public boolean isEmpty() {
    return nodeLiterals.length == 0;
  }

  /** Collects nodes, and supports over the nodes that it already has. It copies all arrays. */
  public static final class Builder {
    private final IntList nodeLiterals = new IntList();
    private final IntList heads = new IntList();
    private final IntList bodies = new IntList();
    private final IntList termStarts = new IntList();
    private final IntList termLiterals = new IntList();
    private final IntList termNodes = new IntList();
    private long[] bounds = new long[16];
    private long[] termWeights = new long[0];

    private Builder() {}

    /** Adds a node and returns its number; they count from 0. */
    public int addNode(int literal) {
      nodeLiterals.add(literal);
      return nodeLiterals.size - 1;
    }

    /** Derives a node when the body literal is true and the needed nodes are true and derived. */
    public void addSupport(int node, int body, int... neededNodes) {
      start(node, body, ALL);
      for (int needed : neededNodes) {
        termLiterals.add(nodeLiterals.get(known(needed)));
        termNodes.add(needed);
      }
    }

    /**
     * Derives a node when the body literal is true and the non-negative weights of the true
     * literals reach the bound. A literal with a node, which must be its own, counts only once that
     * is derived; the others have {@link Loops#NO_NODE}.
     */
    public void addWeightSupport(
        int node, int body, int[] literals, int[] nodes, long[] weights, long bound) {
      start(node, body, Math.max(0, bound));
      int first = termNodes.size;
      if (first + literals.length > termWeights.length) {
        termWeights = Arrays.copyOf(termWeights, 2 * (first + literals.length));
      }
      for (int i = 0; i < literals.length; i++) {
        termLiterals.add(literals[i]);
        termNodes.add(nodes[i] == NO_NODE ? NO_NODE : known(nodes[i]));
        termWeights[first + i] = weights[i];
      }
    }

    public Loops build() {
      return new Loops(this);
    }

    private void start(int node, int body, long bound) {
      if (heads.size == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      }
      bounds[heads.size] = bound;
      heads.add(known(node));
      bodies.add(body);
      termStarts.add(termNodes.size);
    }

    private int known(int node) {
      if (node < 0 || node >= nodeLiterals.size) {
        throw new IllegalArgumentException("no node " + node);
      }
      return node;
    }
  }
}
