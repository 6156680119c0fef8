package org.ccplan.ccp.analysis;

import java.util.Set;
import org.ccplan.ccp.text.Budget;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** The strongly connected components of a dependency graph over the numbers 0..n-1. */
public final class Components {
  private final Graph<Integer, DefaultEdge> graph;

  public Components(Budget budget) {
    graph = new PolledGraph(budget);
  }

  public int addNode() {
    int node = graph.vertexSet().size();
    graph.addVertex(node);
    return node;
  }

  public void addDependency(int node, int prerequisite) {
    graph.addEdge(prerequisite, node);
  }

  /** Returns each node's component. A component's number is above those that it depends on. */
  public int[] number() {
    int[] components = new int[graph.vertexSet().size()];
    int next = 0;
    // Kosaraju's second pass meets the components in topological order.
    for (Set<Integer> members :
        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
      for (int node : members) {
        components[node] = next;
      }
      next++;
    }
    return components;
  }

  /** Lets a time limit stop the library's search, which asks for the edges of every node. */
  private static final class PolledGraph extends DefaultDirectedGraph<Integer, DefaultEdge> {
    private static final long serialVersionUID = 1L;

    private final transient Budget budget;

    PolledGraph(Budget budget) {
      super(null, DefaultEdge::new, false);
      this.budget = budget;
    }

    @Override
    public Set<DefaultEdge> outgoingEdgesOf(Integer node) {
      budget.tick();
      return super.outgoingEdgesOf(node);
    }

    @Override
    public Set<DefaultEdge> incomingEdgesOf(Integer node) {
      budget.tick();
      return super.incomingEdgesOf(node);
    }
  }
}
