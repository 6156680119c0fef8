package org.ccplan.planner.cli;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.ccplan.lang.Change;
import org.ccplan.lang.Fault;
import org.ccplan.lang.Location;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Validation;

/** Phrases that several commands share. */
final class Wording {
  private Wording() {}

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String list(List<?> items, String separator) {
    StringJoiner text = new StringJoiner(separator);
    for (Object item : items) {
      text.add(item.toString());
    }
    return text.toString();
  }

  static String size(Plan plan, long cost) {
    return count(plan.length(), "step")
        + ", "
        + count(plan.actions().size(), "action")
        + ", cost "
        + cost;
  }

  static String verdict(Plan plan, Validation validation) {
    if (validation instanceof Validation.Valid valid) {
      return "Valid: " + size(plan, valid.cost()) + (valid.guaranteed() ? "" : "; not guaranteed");
    }
    Validation.Invalid invalid = (Validation.Invalid) validation;
    Fault.Kind kind = invalid.fault().kind();
    boolean atEnd = kind == Fault.Kind.GOAL || kind == Fault.Kind.STILL_RUNNING;
    return "Invalid "
        + (atEnd ? "after" : "at")
        + " step "
        + invalid.step()
        + ": "
        + fault(invalid.fault());
  }

  /** Says what is wrong, then on a line each what is at fault. */
  static String fault(Fault fault) {
    StringBuilder text = new StringBuilder(fault.message());
    fault.action().ifPresent(action -> text.append("\n  action:  ").append(action));
    fault.literal().ifPresent(literal -> text.append("\n  literal: ").append(literal));
    if (fault.law().isPresent()) {
      text.append(fault.kind() == Fault.Kind.GOAL ? "\n  goal:    " : "\n  law:     ")
          .append(fault.law().get())
          .append(place(fault.location()));
    }
    return text.toString();
  }

  static Json faultJson(int step, Fault fault) {
    Json json = new Json().put("step", step).put("kind", Option.spell(fault.kind()));
    return json.put("reason", fault.message())
        .putIfPresent("action", fault.action())
        .putIfPresent("literal", fault.literal())
        .putIfPresent("law", fault.law())
        .putIfPresent("location", fault.location());
  }

  static String cause(Change change) {
    return switch (change.cause()) {
      case EFFECT -> "effect" + change.action().map(action -> " of " + action).orElse("");
      case STATIC_LAW -> "static law" + change.law().map(law -> " " + law).orElse("");
      case DEFAULT -> "default";
      case FREE -> "free choice";
    };
  }

  static String place(Optional<Location> location) {
    return location.isPresent() ? "  (" + location.get() + ")" : "";
  }
}
