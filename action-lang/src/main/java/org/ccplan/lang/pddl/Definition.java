package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** A domain or a problem, with its sections sorted by keyword so that their order is free. */
final class Definition {
  private static final List<String> DOMAIN_SECTIONS =
      List.of(
          ":requirements",
          ":types",
          ":constants",
          ":predicates",
          ":functions",
          ":derived",
          ":action");
  private static final List<String> PROBLEM_SECTIONS =
      List.of(":domain", ":requirements", ":objects", ":init", ":goal", ":metric", ":length");
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          ":durative-action", "durative actions",
          ":constraints", "trajectory constraints and preferences",
          ":process", "processes",
          ":event", "events",
          ":axiom", "axioms of PDDL 1.2",
          ":extends", "domain extensions",
          ":timeless", "timeless facts",
          ":task", "hierarchical tasks",
          ":method", "hierarchical tasks",
          ":htn", "hierarchical tasks");

  private final Expression.Group title;
  private final Map<String, List<Expression.Group>> sections = new HashMap<>();

  private Definition(Expression.Group title) {
    this.title = title;
  }

  /** Returns the definition, or null after reporting that the expression is none. */
  static @Nullable Definition of(Expression expression, Reading reading) {
    if (expression instanceof Expression.Group group
        && group.head().equals("define")
        && group.size() > 1
        && group.get(1) instanceof Expression.Group title
        && title.size() == 2
        && title.get(1) instanceof Expression.Word
        && (title.head().equals("domain") || title.head().equals("problem"))) {
      Definition definition = new Definition(title);
      for (Expression section : group.items().subList(2, group.size())) {
        definition.add(section, reading);
      }
      return definition;
    }
    reading.expected(expression, "(define (domain NAME) ...) or (define (problem NAME) ...)");
    return null;
  }

  private void add(Expression section, Reading reading) {
    List<String> known = isDomain() ? DOMAIN_SECTIONS : PROBLEM_SECTIONS;
    String keyword = section.head();
    String feature = UNSUPPORTED.get(keyword);
    if (section instanceof Expression.Group group && known.contains(keyword)) {
      sections.putIfAbsent(keyword, new ArrayList<>());
      sections(keyword).add(group);
    } else if (feature != null) {
      reading.unsupported(section, feature);
    } else if (keyword.isEmpty()) {
      reading.expected(section, "a section such as (" + known.get(2) + " ...)");
    } else {
      String all = "Its sections are " + String.join(" ", known) + ".";
      String message = "a " + title.head() + " has no section '" + keyword + "'";
      reading.error(section, message, Suggestions.remedy(keyword, known, all));
    }
  }

  boolean isDomain() {
    return title.head().equals("domain");
  }

  Expression.Group title() {
    return title;
  }

  String name() {
    return title.get(1).word();
  }

  List<Expression.Group> sections(String keyword) {
    return sections.getOrDefault(keyword, List.of());
  }

  /** Returns what all the sections with a keyword hold. */
  List<Expression> entries(String keyword) {
    List<Expression> entries = new ArrayList<>();
    for (Expression.Group section : sections(keyword)) {
      entries.addAll(section.tail());
    }
    return entries;
  }
}
