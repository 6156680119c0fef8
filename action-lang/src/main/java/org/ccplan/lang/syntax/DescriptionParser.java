package org.ccplan.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Draft;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Goal;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.syntax.Tokens.Token;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.Limits;
import org.ccplan.lang.text.Stop;
import org.ccplan.lang.text.Suggestions;

/** Parses the sections of a problem, declarations first, and reports every error in them. */
public final class DescriptionParser {
  private final Signature signature;
  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private final Stop stop;

  private DescriptionParser(Signature signature, ReadOptions options, Diagnostics diagnostics) {
    this.signature = signature;
    this.options = options;
    this.diagnostics = diagnostics;
    this.stop = new Stop(options.stop());
  }

  /**
   * Completes a draft with the sections.
   *
   * @throws InputException with the errors that the diagnostics held before, and the new ones
   */
  public static Description parse(
      Sections sections, Draft draft, ReadOptions options, Diagnostics diagnostics) {
    DescriptionParser parser = new DescriptionParser(new Signature(), options, diagnostics);
    parser.declare(sections, draft);
    for (Snippet law : sections.laws) {
      parser.law(law).ifPresent(draft::law);
    }
    for (Snippet entries : sections.initial) {
      parser.initial(entries, draft);
    }
    for (Goal goal : parser.goals(sections.goals)) {
      draft.goal(goal);
    }
    diagnostics.throwIfErrors();
    return draft.build(diagnostics.warnings());
  }

  /** Parses goal entries over the names of a description. */
  public static List<Goal> parseGoals(Description description, List<String> entries) {
    Diagnostics diagnostics = new Diagnostics();
    List<Snippet> snippets = new ArrayList<>();
    for (String entry : entries) {
      snippets.add(Snippet.of("<goal " + (snippets.size() + 1) + ">", entry, diagnostics));
    }
    Signature signature =
        description.domainCache().get(Signature.class, () -> Signature.of(description));
    List<Goal> goals =
        new DescriptionParser(signature, description.options(), diagnostics).goals(snippets);
    diagnostics.throwIfErrors();
    return goals;
  }

  private Tokens tokens(Snippet snippet) {
    return new Tokens(snippet, diagnostics, stop);
  }

  private void declare(Sections sections, Draft draft) {
    Types types = new Types(options, diagnostics, stop);
    for (Sections.Declaration type : sections.types) {
      types.read(type);
    }
    types.addTo(signature);
    for (Map.Entry<String, Set<Term.Value>> type : signature.types().entrySet()) {
      draft.type(type.getKey(), type.getValue());
    }
    for (Sections.Declaration fluent : sections.fluents) {
      Tokens tokens = tokens(fluent.subject());
      Fluent.Kind kind =
          fluent.details().isEmpty() ? Fluent.Kind.INERTIAL : kind(fluent.details().get(0));
      tokens.entries(() -> fluent(tokens, kind, draft));
    }
    for (Snippet entries : sections.actions) {
      Tokens tokens = tokens(entries);
      tokens.entries(() -> action(tokens, draft));
    }
  }

  private Fluent.Kind kind(Snippet snippet) {
    Tokens tokens = tokens(snippet);
    StringJoiner words = new StringJoiner(" ");
    while (!tokens.atEnd()) {
      words.add(tokens.next().text());
    }
    String written = words.toString();
    List<String> labels = new ArrayList<>();
    for (Fluent.Kind kind : Fluent.Kind.values()) {
      if (kind.label().equals(written)) {
        return kind;
      }
      labels.add(kind.label());
    }
    diagnostics.error(
        snippet.location(0),
        "unknown kind of fluent '" + written + "'",
        Suggestions.remedy(written, labels, "Use one of: " + String.join(", ", labels) + "."));
    return Fluent.Kind.INERTIAL;
  }

  private void fluent(Tokens tokens, Fluent.Kind kind, Draft draft) {
    Token name = tokens.name("the name of a fluent");
    Fluent fluent = new Fluent(name.text(), argumentTypes(tokens), kind, tokens.location(name));
    Fluent earlier = signature.fluents().putIfAbsent(fluent.name(), fluent);
    if (earlier == null) {
      draft.fluent(fluent);
    } else if (earlier.kind() != kind || !earlier.types().equals(fluent.types())) {
      clash(tokens, name, "fluent", earlier.location());
    }
  }

  private void action(Tokens tokens, Draft draft) {
    Token name = tokens.name("the name of an action");
    Action action = new Action(name.text(), argumentTypes(tokens), tokens.location(name));
    Action earlier = signature.actions().putIfAbsent(action.name(), action);
    if (earlier == null) {
      draft.action(action);
    } else if (!earlier.types().equals(action.types())) {
      clash(tokens, name, "action", earlier.location());
    }
  }

  private static void clash(Tokens tokens, Token name, String role, Location earlier) {
    tokens.error(
        name,
        "the " + role + " '" + name.text() + "' is declared differently at " + earlier,
        "Keep one declaration, or rename one.");
  }

  private List<String> argumentTypes(Tokens tokens) {
    List<String> types = new ArrayList<>();
    if (tokens.accept("(") && !tokens.accept(")")) {
      do {
        Location place = tokens.location(tokens.peek());
        types.add(signature.readType(tokens));
        Limits.check(options, ReadOptions.Limit.NESTING, types.size(), place, "this arity");
      } while (tokens.accept(","));
      tokens.close();
    }
    return types;
  }

  private Optional<Law> law(Snippet snippet) {
    try {
      return Optional.of(new LawParser(tokens(snippet), signature, options).law());
    } catch (Tokens.Abandoned e) {
      return Optional.empty();
    }
  }

  private void initial(Snippet entries, Draft draft) {
    Tokens tokens = tokens(entries);
    tokens.entries(
        () -> {
          Location place = tokens.location(tokens.peek());
          draft.initial(new LawParser(tokens, signature, options).initial(), place);
        });
  }

  /** Entries that are all blank make the goal that always holds. */
  private List<Goal> goals(List<Snippet> snippets) {
    List<Goal> goals = new ArrayList<>();
    for (Snippet entries : snippets) {
      Tokens tokens = tokens(entries);
      tokens.entries(() -> goals.add(new LawParser(tokens, signature, options).goal()));
    }
    if (goals.isEmpty() && !snippets.isEmpty()) {
      goals.add(new Goal(Formula.TRUE, "true", snippets.get(0).location(0)));
    }
    return goals;
  }
}
