package org.ccplan.lang;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.plan.PlanReader;
import org.ccplan.lang.plan.PlanWriter;

/**
 * A list of steps, each a list of the actions that start in it. An empty step waits.
 *
 * @param steps the steps; the order within one matters only for {@link Steps#EXISTS}
 */
public record Plan(List<List<Atom>> steps) {
  /** Copies the steps. */
  public Plan {
    List<List<Atom>> copies = new ArrayList<>();
    for (List<Atom> step : steps) {
      copies.add(List.copyOf(step));
    }
    steps = List.copyOf(copies);
  }

  /**
   * Reads a plan in any {@link PlanFormat}, or the first plan of the output of {@code solve}.
   *
   * @throws InputException if it is malformed, or names what is not an action of the problem
   */
  public static Plan read(Path file, Problem problem) {
    return readAll(Source.of(file), problem, ReadOptions.defaults()).get(0);
  }

  /** Reads a plan from text, as {@link #read} does from a file. */
  public static Plan parse(String text, Problem problem) {
    return readAll(Source.of("<plan>", text), problem, ReadOptions.defaults()).get(0);
  }

  /** Reads all the plans of a source, of which there is at least one. */
  public static List<Plan> readAll(Source source, Problem problem, ReadOptions options) {
    return PlanReader.read(source, (Description) problem, options);
  }

  /** Returns the plan as text, in which every line is ended. */
  public String write(PlanFormat format) {
    return PlanWriter.write(this, format);
  }

  /**
   * Returns the plan as text that is read back as a valid plan of a problem, if this is one. The
   * IPC format has no steps, so it gets {@code ;; step N} comments if the actions need theirs.
   */
  public String write(PlanFormat format, Problem problem) {
    Plan flat = new Plan(actions().stream().map(List::of).toList());
    boolean marked =
        format == PlanFormat.IPC
            && !flat.steps.equals(steps)
            && Validator.of(problem).validate(flat, Steps.SEQUENTIAL) instanceof Validation.Invalid;
    return marked ? PlanWriter.markedIpc(this) : write(format);
  }

  /** Returns the number of steps. */
  public int length() {
    return steps.size();
  }

  /** Returns the actions of all steps, in order. */
  public List<Atom> actions() {
    List<Atom> actions = new ArrayList<>();
    for (List<Atom> step : steps) {
      actions.addAll(step);
    }
    return List.copyOf(actions);
  }

  /** Returns what remains of the plan when its first {@code taken} steps are done. */
  public Plan after(int taken) {
    return new Plan(steps.subList(taken, steps.size()));
  }
}
