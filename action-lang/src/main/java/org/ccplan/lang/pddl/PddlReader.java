package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Draft;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Reads a PDDL domain and, if there is one, its problem.
 *
 * <p>Files become nested lists, and the lists become laws. A predicate that no action changes is a
 * fixed fluent, a derived one is false by default, and the rest are inertial. Objects are read
 * before actions, because the members of two types tell whether an add can undo a delete.
 */
public final class PddlReader {
  private final Reading reading;
  private final Vocabulary vocabulary;
  private final Definition domain;
  private final Draft draft;

  private PddlReader(Reading reading, Definition domain, Definition named) {
    this.reading = reading;
    this.vocabulary = Vocabulary.empty(reading);
    this.domain = domain;
    this.draft =
        new Draft(named.title().location())
            .name(named.name())
            .steps(Steps.EXISTS)
            .allowsNoOps(true);
  }

  /** Tells whether a text starts with a list, after any comments, as no YAML description does. */
  public static boolean isPddl(SourceText source) {
    return source.text().startsWith("(", ExpressionParser.skipBlanks(source.text(), 0));
  }

  /**
   * Reads one or more sources, in any order.
   *
   * @throws InputException with all errors
   * @throws org.ccplan.lang.LimitException if a limit or the stop condition ends the reading
   */
  public static Description read(
      List<SourceText> sources, ReadOptions options, Diagnostics diagnostics) {
    Reading reading = new Reading(options, diagnostics);
    List<Expression> expressions = new ArrayList<>();
    for (SourceText source : sources) {
      diagnostics.register(source);
      expressions.addAll(ExpressionParser.parse(source, reading));
    }
    // After a stray parenthesis every further message would be a guess.
    diagnostics.throwIfErrors();
    List<Definition> definitions = new ArrayList<>();
    for (Expression expression : expressions) {
      // The first competitions' files were Lisp, and start by naming their package.
      Definition definition =
          expression.head().equals("in-package") ? null : Definition.of(expression, reading);
      if (definition != null) {
        definitions.add(definition);
      }
    }
    Definition domain = only(definitions, true, reading);
    Definition problem = only(definitions, false, reading);
    if (domain == null) {
      if (diagnostics.errorCount() == 0) {
        Location place =
            problem == null ? Location.of(sources.get(0).name()) : problem.title().location();
        diagnostics.error(place, "the PDDL domain is missing", "Give its file as well.");
      }
      throw diagnostics.failure();
    }
    Draft draft = new PddlReader(reading, domain, problem == null ? domain : problem).read(problem);
    diagnostics.throwIfErrors();
    return draft.options(options).build(diagnostics.warnings());
  }

  private static @Nullable Definition only(List<Definition> all, boolean domain, Reading reading) {
    Definition first = null;
    for (Definition definition : all) {
      if (definition.isDomain() == domain && first == null) {
        first = definition;
      } else if (definition.isDomain() == domain) {
        String message = "this is a second " + definition.title().head();
        reading.error(definition.title(), message, "Give one domain and one problem.");
      }
    }
    return first;
  }

  private Draft read(@Nullable Definition problem) {
    declare(problem);
    for (Expression.Group rule : domain.sections(":derived")) {
      vocabulary.derived().read(rule, draft);
    }
    vocabulary.derived().checkStrata();
    if (problem != null) {
      new ProblemReader(reading, vocabulary, draft).read(problem, domain);
    }
    Set<String> changed = readActions();
    vocabulary.universe().addTo(draft);
    for (Signatures.Signature predicate : vocabulary.predicates().all()) {
      reading.poll();
      String name = predicate.name();
      Fluent.Kind kind = changed.contains(name) ? Fluent.Kind.INERTIAL : Fluent.Kind.FIXED;
      draft.fluent(
          new Fluent(
              name,
              predicate.types(),
              vocabulary.derived().contains(name) ? Fluent.Kind.DEFAULT_FALSE : kind,
              predicate.declaration().location()));
    }
    vocabulary.functions().addTo(draft);
    return draft;
  }

  private void declare(@Nullable Definition problem) {
    for (Expression.Group section : domain.sections(":types")) {
      vocabulary.universe().declareTypes(section.tail());
    }
    List<Expression.Group> objects = problem == null ? List.of() : problem.sections(":objects");
    for (Expression.Group section : Formulas.concat(domain.sections(":constants"), objects)) {
      vocabulary.universe().declareObjects(section.tail());
    }
    for (Expression predicate : domain.entries(":predicates")) {
      vocabulary.predicates().declare(predicate);
    }
    for (Expression.Group section : domain.sections(":functions")) {
      vocabulary.functions().declare(section.tail());
    }
  }

  /** Returns the predicates that effects change. */
  private Set<String> readActions() {
    Set<String> names = new HashSet<>();
    Set<String> changed = new HashSet<>();
    for (Expression.Group action : domain.sections(":action")) {
      if (!reading.isName(action.size() > 1 ? action.get(1) : action, "an action")) {
        continue;
      }
      if (!names.add(action.get(1).word())) {
        String message = "the action '" + action.get(1).word() + "' is defined twice";
        reading.error(action.get(1), message, "Rename one: a plan could not tell them apart.");
      }
      for (Law law : new ActionReader(reading, vocabulary, action).read(draft)) {
        draft.law(law);
        if (law instanceof Law.Costs) {
          draft.defaultCost(0);
        } else if (law instanceof Law.Dynamic dynamic) {
          for (Formula.Literal effect : dynamic.effects()) {
            changed.add(effect.pattern().name());
          }
        }
      }
    }
    return changed;
  }
}
