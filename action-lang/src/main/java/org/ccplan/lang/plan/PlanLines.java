package org.ccplan.lang.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.Limits;
import org.ccplan.lang.text.SourceText;
import org.ccplan.lang.text.Stop;
import org.ccplan.lang.yaml.Node;
import org.jspecify.annotations.Nullable;

/** Reads plans that are written line by line: the text format and the IPC format. */
final class PlanLines {
  private static final int MOST_DIGITS = 20;

  private final SourceText source;
  private final ActionParser actions;
  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private final List<List<Set<Atom>>> plans = new ArrayList<>();
  private List<Set<Atom>> steps = new ArrayList<>();
  private @Nullable BigDecimal lastNumber;
  private boolean titled;
  private boolean marked;
  private long waits;

  PlanLines(SourceText source, ActionParser actions, ReadOptions options, Diagnostics diagnostics) {
    this.source = source;
    this.actions = actions;
    this.options = options;
    this.diagnostics = diagnostics;
  }

  List<List<Set<Atom>>> read() {
    Stop stop = new Stop(options.stop());
    int offset = 0;
    for (int number = 1; offset < source.text().length(); number++) {
      stop.poll();
      String line = source.line(number);
      int end = commentStart(line);
      if (line.substring(0, end).isBlank()) {
        comment(line.substring(end));
      } else {
        step(line.substring(0, end).stripTrailing(), offset);
      }
      offset += line.length() + 1;
    }
    plans.add(steps);
    return plans;
  }

  /** A name may hold a '#', so one starts a comment only between actions. */
  private static int commentStart(String line) {
    boolean inside = false;
    for (int i = 0; i < line.length(); i++) {
      char character = line.charAt(i);
      boolean apart = i == 0 || " \t):".indexOf(line.charAt(i - 1)) >= 0;
      if (character == ';' || (character == '#' && apart && !inside)) {
        return i;
      }
      inside = character == '(' || (inside && character != ')');
    }
    return line.length();
  }

  private void comment(String comment) {
    if (isNumbered(comment, PlanWriter.STEP_MARK)) {
      marked = true;
      steps.add(new LinkedHashSet<>());
    } else if (isNumbered(comment, "# plan ") || isNumbered(comment, "; plan ")) {
      if (titled || !steps.isEmpty()) {
        plans.add(steps);
      }
      steps = new ArrayList<>();
      lastNumber = null;
      titled = true;
      marked = false;
    }
  }

  private static boolean isNumbered(String comment, String lead) {
    return comment.regionMatches(true, 0, lead, 0, lead.length())
        && comment.length() > lead.length()
        && Character.isDigit(comment.charAt(lead.length()));
  }

  private void step(String line, int offset) {
    int colon = line.indexOf(':');
    BigDecimal number = colon < 0 ? null : number(line.substring(0, colon).strip());
    int start = number == null ? 0 : colon + 1;
    boolean ipc = line.substring(start).stripLeading().startsWith("(");
    // Timed IPC plans give a duration in brackets, which the laws already know.
    int bracket = ipc && line.endsWith("]") ? line.indexOf('[', line.lastIndexOf(')')) : -1;
    int end = bracket >= start ? bracket : line.length();
    if (number != null) {
      moveTo(number, ipc, source.location(offset + line.length() - line.stripLeading().length()));
    } else if (!marked) {
      steps.add(new LinkedHashSet<>());
    }
    Node.Scalar text =
        new Node.Scalar(line.substring(start, end), ' ', offset + start, offset + end);
    actions.read(text.snippet(source), steps.get(steps.size() - 1));
  }

  private static @Nullable BigDecimal number(String label) {
    boolean decimal =
        !label.isEmpty()
            && label.length() <= MOST_DIGITS
            && label.charAt(0) != '.'
            && label.indexOf('.') == label.lastIndexOf('.')
            && label.chars().allMatch(c -> c == '.' || (c >= '0' && c <= '9'));
    return decimal ? new BigDecimal(label) : null;
  }

  /** Lines with one number are one step. A text plan waits in the steps that it skips. */
  private void moveTo(BigDecimal number, boolean timed, Location place) {
    BigDecimal last = lastNumber == null ? BigDecimal.valueOf(steps.size()) : lastNumber;
    int order = lastNumber == null ? 1 : number.compareTo(last);
    if (order < 0) {
      diagnostics.error(
          place, "step " + number + " comes after step " + last, "Number the steps in order.");
    }
    long skipped = timed ? 0 : (long) Math.max(0, number.subtract(last).doubleValue() - 1);
    waits += Math.min(skipped, 1L << 32);
    Limits.check(options, ReadOptions.Limit.OBJECTS, waits, place, "the number of skipped steps");
    for (long i = 0; i < skipped; i++) {
      steps.add(Set.of());
    }
    if (order != 0) {
      steps.add(new LinkedHashSet<>());
    }
    lastNumber = number;
  }
}
