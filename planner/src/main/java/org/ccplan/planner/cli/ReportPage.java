package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Change;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.Validation;

/**
 * The HTML of a report. It has no script and loads nothing. A chart has one element for each bar,
 * not for each cell, so the page grows with the number of changes.
 */
final class ReportPage {
  /** A bar over the columns from {@code first} to {@code last}. */
  private record Bar(int first, int last) {}

  private final Plan plan;
  private final Validation validation;
  private final List<List<Change>> trace;
  private final Simulator simulator;
  private final StringBuilder html = new StringBuilder();

  ReportPage(Plan plan, Validation validation, List<List<Change>> trace, Simulator simulator) {
    this.plan = plan;
    this.validation = validation;
    this.trace = trace;
    this.simulator = simulator;
  }

  String render(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    element("title", "", "Plan for " + title);
    html.append("<style>\n")
        .append(Resources.text("report.css"))
        .append("</style>\n</head>\n<body>\n");
    element("h1", "", "Plan for " + title);
    String verdict = validation instanceof Validation.Valid ? "verdict valid" : "verdict invalid";
    element("p", verdict, Wording.verdict(plan, validation));
    element("h2", "", "Timeline");
    chart("action", "Each bar covers the steps that an action takes.", actionBars());
    element("h2", "", "Fluents that change");
    chart(
        "fluent",
        "A bar covers the steps after which a fluent is true; 0 is the start.",
        fluentBars());
    element("h2", "", "Step by step");
    steps();
    html.append("<details>\n");
    element("summary", "", "Initial state, without fixed fluents");
    element("p", "atoms", Wording.list(validation.states().get(0).changeableFluents(), ", "));
    return html.append("</details>\n</body>\n</html>\n").toString();
  }

  private Map<Atom, List<Bar>> actionBars() {
    Map<Atom, List<Bar>> rows = new LinkedHashMap<>();
    for (int step = 1; step <= plan.length(); step++) {
      for (Atom action : plan.steps().get(step - 1)) {
        // An action of a step that was not taken may not even exist.
        long duration = step <= trace.size() ? simulator.duration(action) : 1;
        rows.computeIfAbsent(action, key -> new ArrayList<>())
            .add(new Bar(step, (int) Math.min(plan.length(), step + duration - 1)));
      }
    }
    return rows;
  }

  private Map<Atom, List<Bar>> fluentBars() {
    Map<Atom, List<Bar>> rows = new LinkedHashMap<>();
    for (int step = 1; step <= trace.size(); step++) {
      for (Change change : trace.get(step - 1)) {
        List<Bar> bars = rows.computeIfAbsent(change.fluent(), key -> new ArrayList<>());
        if (change.value()) {
          bars.add(new Bar(step, trace.size()));
        } else {
          int first = bars.isEmpty() ? 0 : bars.remove(bars.size() - 1).first();
          bars.add(new Bar(first, step - 1));
        }
      }
    }
    return new TreeMap<>(rows);
  }

  private void chart(String kind, String legend, Map<Atom, List<Bar>> rows) {
    element("p", "legend", rows.isEmpty() ? "None." : legend);
    if (rows.isEmpty()) {
      return;
    }
    html.append("<div class=\"scroll\"><table class=\"chart " + kind + "\" style=\"--columns:")
        .append(plan.length() + 1)
        .append("\">\n<tr><th></th><td><div class=\"axis\"><span>0</span>");
    for (int step = 1; step <= plan.length(); step++) {
      html.append("<a href=\"#step" + step + "\">" + step + "</a>");
    }
    html.append("</div></td></tr>\n");
    for (Map.Entry<Atom, List<Bar>> row : rows.entrySet()) {
      html.append("<tr>");
      element("th", "", row.getKey().toString());
      html.append("<td><div class=\"track\">");
      for (Bar bar : row.getValue()) {
        boolean untaken = bar.first() > trace.size();
        html.append(untaken ? "<i class=\"untaken\"" : "<i")
            .append(" style=\"grid-column:" + (bar.first() + 1) + "/" + (bar.last() + 2) + "\"")
            .append(
                " title=\"" + bar.first() + (bar.last() > bar.first() ? " to " + bar.last() : ""))
            .append("\"></i>");
      }
      html.append("</div></td></tr>\n");
    }
    html.append("</table></div>\n");
  }

  private void steps() {
    html.append(
        "<table class=\"steps\">\n<tr><th>Step</th><th>Actions</th><th>Changes</th></tr>\n");
    for (int step = 1; step <= plan.length(); step++) {
      List<Atom> actions = plan.steps().get(step - 1);
      html.append("<tr id=\"step" + step + "\"><td>" + step + "</td>");
      element("td", "atoms", actions.isEmpty() ? "(wait)" : Wording.list(actions, "\n"));
      html.append("<td>");
      if (step > trace.size()) {
        element("div", "false", step == trace.size() + 1 ? "cannot be taken" : "not reached");
      } else {
        trace.get(step - 1).forEach(this::change);
      }
      html.append("</td></tr>\n");
    }
    html.append("</table>\n");
  }

  private void change(Change change) {
    html.append("<div>");
    element("span", "atoms " + change.value(), (change.value() ? "+ " : "- ") + change.fluent());
    element("span", "cause", Wording.cause(change) + Wording.place(change.location()));
    html.append("</div>");
  }

  /** All text that comes from the user passes through here. */
  private void element(String tag, String classes, String text) {
    html.append('<')
        .append(tag)
        .append(classes.isEmpty() ? "" : " class=\"" + classes + "\"")
        .append('>')
        .append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .append("</" + tag + ">\n");
  }
}
