package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.State;
import org.ccplan.lang.StateGraph;

/** Writes the reachable part of the transition system in Graphviz's DOT. */
final class GraphCommand implements Command {
  private static final int DEFAULT_STATES = 1000;
  private static final Option MAX_STATES =
      Option.value(
          "--max-states", "N", "Stop at this many states. Default: " + DEFAULT_STATES + ".");

  @Override
  public String name() {
    return "graph";
  }

  @Override
  public Usage usage() {
    return ProblemInput.usage(
            "Write the reachable states and the steps between them as a DOT graph.",
            MAX_STATES,
            ProblemInput.STEPS)
        .withExamples("graph world.yaml --steps sequential | dot -Tsvg > states.svg");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    int most = arguments.has(MAX_STATES) ? arguments.integer(MAX_STATES, 1) : DEFAULT_STATES;
    StateGraph graph;
    try (Output output = invocation.output()) {
      ProblemInput input = new ProblemInput(invocation);
      Problem problem = input.problem();
      graph = Simulator.of(problem, invocation.deadline()).graph(input.steps(problem), most);
      print(graph, problem.hasGoal(), output);
      output.commit();
    }
    if (graph.complete()) {
      return ExitCode.YES;
    }
    invocation
        .terminal()
        .warning(
            "the graph is cut off at "
                + Wording.count(graph.states().size(), "state")
                + "; raise --max-states, or give --steps sequential for fewer edges");
    return ExitCode.LIMIT;
  }

  private static void print(StateGraph graph, boolean hasGoal, Output output) {
    output.line("digraph states {");
    output.line("  // The initial state is bold. Goal states have a double border.");
    output.line("  node [shape=box, fontname=\"sans-serif\"];");
    output.line("  edge [fontname=\"sans-serif\"];");
    if (!graph.complete()) {
      output.line("  label=\"cut off at " + Wording.count(graph.states().size(), "state") + "\";");
    }
    Set<Integer> goals = hasGoal ? new HashSet<>(graph.goals()) : Set.of();
    for (int i = 0; i < graph.states().size(); i++) {
      output.print(
          "  s" + i + " [label=" + label(describe(graph.states().get(i)), "(nothing holds)"));
      output.line(
          (i == 0 ? ", penwidth=3" : "") + (goals.contains(i) ? ", peripheries=2" : "") + "];");
    }
    for (StateGraph.Edge edge : graph.edges()) {
      output.line(
          "  s"
              + edge.from()
              + " -> s"
              + edge.to()
              + " [label="
              + label(edge.step(), "(wait)")
              + "];");
    }
    output.line("}");
  }

  private static List<Object> describe(State state) {
    List<Object> lines = new ArrayList<>(state.changeableFluents());
    for (State.Running running : state.running()) {
      lines.add("running(" + running.action() + "), " + running.remaining() + " to go");
    }
    return lines;
  }

  /** Graphviz reads backslash escapes and HTML entities in a quoted label. */
  private static String label(List<?> lines, String ifNone) {
    String text = lines.isEmpty() ? ifNone : Wording.list(lines, "\n");
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replace("\n", "\\n")
        + '"';
  }
}
