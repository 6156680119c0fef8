package org.ccplan.planner.base;

import java.util.Arrays;

/** Tarjan's strongly connected components, without recursion. Edges lead to lower numbers. */
public final class Components {
  private final int[] component;
  private final boolean[] cyclic;

  public Components(Groups edges) {
    int nodes = edges.keys();
    component = new int[nodes];
    cyclic = new boolean[nodes];
    Arrays.fill(component, -1);
    int[] index = new int[nodes];
    int[] low = new int[nodes];
    int[] cursor = new int[nodes];
    IntList path = new IntList();
    IntList open = new IntList();
    int visited = 0;
    int closed = 0;
    for (int root = 0; root < nodes; root++) {
      if (index[root] == 0) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int node = path.get(path.size() - 1);
        if (index[node] == 0) {
          index[node] = ++visited;
          low[node] = visited;
          cursor[node] = edges.start(node);
          open.add(node);
        }
        if (cursor[node] == edges.end(node)) {
          path.pop();
          if (low[node] == index[node]) {
            close(node, open, closed++);
          }
          continue;
        }
        int next = edges.at(cursor[node]);
        if (index[next] == 0) {
          path.add(next);
          continue;
        }
        cursor[node]++;
        if (component[next] < 0) {
          low[node] = Math.min(low[node], low[next]);
          cyclic[node] = true;
        }
      }
    }
  }

  private void close(int root, IntList open, int number) {
    int member;
    do {
      member = open.pop();
      component[member] = number;
    } while (member != root);
  }

  public int of(int node) {
    return component[node];
  }

  /** Tells whether a node lies on a cycle. */
  public boolean isCyclic(int node) {
    return cyclic[node];
  }
}
