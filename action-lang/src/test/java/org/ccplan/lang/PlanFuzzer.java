package org.ccplan.lang;

import java.io.ByteArrayInputStream;
import java.util.List;

/** Jazzer target: a plan is refused with a place, or is read back from what is written. */
public final class PlanFuzzer {
  private static final Problem PROBLEM =
      Problem.parse("types: {t: [a, b, bB, -1..2, '\"#x\"']}\nactions: [go, put(t), move(t, t)]");

  private PlanFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    ReadOptions options = ReadOptions.defaults().withLimit(ReadOptions.Limit.OBJECTS, 100);
    List<Plan> plans = List.of();
    try {
      plans = Plan.readAll(Source.of("in", new ByteArrayInputStream(data)), PROBLEM, options);
    } catch (InputException | LimitException e) {
      if (!e.getMessage().startsWith("in:")) {
        throw new AssertionError("an error without a place", e);
      }
    }
    for (Plan plan : plans) {
      for (PlanFormat format : PlanFormat.values()) {
        Plan again = Plan.parse(plan.write(format), PROBLEM);
        if (format == PlanFormat.IPC
            ? !again.actions().equals(plan.actions())
            : !again.equals(plan)) {
          throw new AssertionError(format + " changed " + plan + " to " + again);
        }
      }
    }
  }
}
