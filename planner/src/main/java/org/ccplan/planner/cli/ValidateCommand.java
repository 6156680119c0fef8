package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.lang.Change;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Steps;
import org.ccplan.lang.Validation;
import org.ccplan.lang.Validator;

/** Checks plans against the transition system. */
final class ValidateCommand implements Command {
  private static final Option TRACE =
      Option.flag("--trace", "Show what each step changes, and by which cause.");
  private static final Option FORMAT = Format.option(Format.TEXT, Format.JSON);

  /** A plan with its verdict, and the changes of each step taken if they were asked for. */
  private record Checked(Plan plan, Validation validation, List<List<Change>> trace) {}

  @Override
  public String name() {
    return "validate";
  }

  @Override
  public Usage usage() {
    return ProblemInput.usage(
            "Check that a plan can be taken and reaches the goal.",
            ProblemInput.PLAN,
            ProblemInput.STEPS,
            TRACE,
            FORMAT)
        .withExamples(
            "validate world.yaml --plan plan.txt --trace",
            "solve world.yaml | planner validate world.yaml --plan -");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    boolean json = invocation.arguments().choice(FORMAT, Format.TEXT) == Format.JSON;
    boolean traced = invocation.arguments().has(TRACE);
    try (Output output = invocation.output()) {
      List<Checked> all = check(invocation, traced);
      Checked decisive =
          all.stream()
              .filter(checked -> checked.validation() instanceof Validation.Invalid)
              .findFirst()
              .orElse(all.get(0));
      if (json) {
        Json result = toJson(decisive, traced);
        if (all.size() > 1) {
          result.put("plans", all.stream().map(checked -> toJson(checked, traced)).toList());
        }
        output.line(result.toString());
      } else {
        for (int i = 0; i < all.size(); i++) {
          printTrace(all.get(i), output);
          output.print(all.size() > 1 ? "Plan " + (i + 1) + ". " : "");
          output.line(Wording.verdict(all.get(i).plan(), all.get(i).validation()));
        }
      }
      output.commit();
      return decisive.validation() instanceof Validation.Valid ? ExitCode.YES : ExitCode.NO;
    }
  }

  private static List<Checked> check(Invocation invocation, boolean traced) {
    ProblemInput input = new ProblemInput(invocation);
    Problem problem = input.problem();
    Steps steps = input.steps(problem);
    Validator validator = Validator.of(problem, invocation.deadline());
    List<Checked> all = new ArrayList<>();
    for (Plan plan : input.plans(problem)) {
      Validation validation = validator.validate(plan, steps);
      all.add(
          new Checked(
              plan, validation, traced ? validator.trace(plan, validation.states()) : List.of()));
    }
    return all;
  }

  private static void printTrace(Checked checked, Output output) {
    for (int step = 0; step < checked.trace().size(); step++) {
      String actions = Wording.list(checked.plan().steps().get(step), ", ");
      output.line((step + 1) + ": " + (actions.isEmpty() ? "(wait)" : actions));
      int width = 0;
      for (Change change : checked.trace().get(step)) {
        width = Math.max(width, change.fluent().toString().length());
      }
      for (Change change : checked.trace().get(step)) {
        String fluent = change.fluent().toString();
        output.print((change.value() ? "  + " : "  - ") + fluent);
        output.print(" ".repeat(width - fluent.length() + 2));
        output.line(Wording.cause(change) + Wording.place(change.location()));
      }
    }
  }

  private static Json toJson(Checked checked, boolean traced) {
    Json json = new Json();
    if (checked.validation() instanceof Validation.Valid valid) {
      json.put("status", "valid")
          .put("valid", true)
          .put("length", checked.plan().length())
          .put("actions", checked.plan().actions().size())
          .put("cost", valid.cost())
          .put("guaranteed", valid.guaranteed());
    } else if (checked.validation() instanceof Validation.Invalid invalid) {
      json.put("status", "invalid")
          .put("valid", false)
          .putAll(Wording.faultJson(invalid.step(), invalid.fault()));
    }
    List<Json> steps = new ArrayList<>();
    for (List<Change> changes : checked.trace()) {
      steps.add(
          new Json()
              .put("step", steps.size() + 1)
              .put("actions", checked.plan().steps().get(steps.size()))
              .put("changes", changes.stream().map(ValidateCommand::toJson).toList()));
    }
    return traced ? json.put("trace", steps) : json;
  }

  private static Json toJson(Change change) {
    return new Json()
        .put("fluent", change.fluent())
        .put("value", change.value())
        .put("cause", Option.spell(change.cause()))
        .putIfPresent("action", change.action())
        .putIfPresent("law", change.law())
        .putIfPresent("location", change.location());
  }
}
