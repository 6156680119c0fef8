package org.ccplan.lang.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Plan;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Source;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Notation;
import org.ccplan.lang.syntax.Snippet;
import org.ccplan.lang.text.Decoder;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.SourceText;
import org.ccplan.lang.text.Stop;
import org.ccplan.lang.yaml.Items;
import org.ccplan.lang.yaml.Node;
import org.ccplan.lang.yaml.YamlTree;

/** Reads plans in any format, alone or as part of the output of {@code solve}. */
public final class PlanReader {
  private final SourceText source;
  private final Diagnostics diagnostics;
  private final ActionParser actions;
  private final Items items;
  private final List<List<Set<Atom>>> plans = new ArrayList<>();

  private PlanReader(SourceText source, Description problem, Stop stop, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
    actions = new ActionParser(problem, diagnostics, stop);
    items = new Items(source, diagnostics, stop);
  }

  /** Returns one or more plans, or throws an {@link InputException} with all errors. */
  public static List<Plan> read(Source input, Description problem, ReadOptions options) {
    Diagnostics diagnostics = new Diagnostics();
    SourceText source = Decoder.read(input, options, diagnostics);
    PlanReader reader = new PlanReader(source, problem, new Stop(options.stop()), diagnostics);
    String first = firstContent(source);
    if (first.startsWith("```") || first.startsWith("//")) {
      diagnostics.error(
          source,
          source.text().indexOf(first),
          "a plan has no Markdown fences or // comments",
          "Remove this line, or start it with #.");
    } else if (isTree(first)) {
      YamlTree.parse(source, options, diagnostics).orElse(List.of()).forEach(reader::document);
    } else {
      reader.plans.addAll(new PlanLines(source, reader.actions, options, diagnostics).read());
    }
    if (reader.plans.isEmpty() && diagnostics.errorCount() == 0) {
      diagnostics.error(source, 0, "there is no plan here", "Give a list of 'steps'.");
    }
    diagnostics.throwIfErrors();
    List<Plan> plans = new ArrayList<>();
    for (List<Set<Atom>> steps : reader.plans) {
      plans.add(new Plan(steps.stream().map(List::copyOf).toList()));
    }
    return List.copyOf(plans);
  }

  private static String firstContent(SourceText source) {
    return source
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .findFirst()
        .orElse(";");
  }

  /** JSON and YAML start with a bracket, a dash, a directive or a key that is no number. */
  private static boolean isTree(String first) {
    int end = Notation.endOfName(first, 0);
    boolean key = Character.isLetter(first.charAt(0)) && first.startsWith(":", end);
    return key || "{[-%\"'".indexOf(first.charAt(0)) >= 0;
  }

  private void document(Node node) {
    if (!(node instanceof Node.Mapping mapping)) {
      steps(node);
      return;
    }
    Map<String, Node> keys = new HashMap<>();
    items.forEachKey(mapping, (key, value) -> keys.put(key.text(), value));
    Node steps = keys.get("steps");
    if (keys.get("plans") instanceof Node.Sequence list && !list.items().isEmpty()) {
      list.items().forEach(this::document);
    } else if (steps != null) {
      steps(steps);
    } else if (keys.get("status") instanceof Node.Scalar status) {
      String message = "there is no plan here: the status is '" + status.text() + "'";
      diagnostics.error(source, status.start(), message, "Give the output of a run that solved.");
    } else {
      diagnostics.error(source, node.start(), "this has no 'steps'", "Give a list of 'steps'.");
    }
  }

  private void steps(Node node) {
    if (!(node instanceof Node.Sequence list)) {
      diagnostics.error(
          source, node.start(), "expected a list of steps", "Write each as a list of actions.");
      return;
    }
    List<Set<Atom>> steps = new ArrayList<>();
    for (Node item : list.items()) {
      Set<Atom> step = new LinkedHashSet<>();
      for (Snippet entries : items.entries(item)) {
        actions.read(entries, step);
      }
      steps.add(step);
    }
    plans.add(steps);
  }
}
