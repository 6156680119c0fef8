package org.ccplan.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.syntax.Tokens.Kind;
import org.ccplan.lang.syntax.Tokens.Token;
import org.ccplan.lang.text.Limits;
import org.ccplan.lang.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** Parses terms and atoms, and checks them against the signature. */
final class PatternParser {
  private final Tokens tokens;
  private final Signature signature;
  private final Variables variables;
  private final ReadOptions options;
  private int depth;

  PatternParser(Tokens tokens, Signature signature, Variables variables, ReadOptions options) {
    this.tokens = tokens;
    this.signature = signature;
    this.variables = variables;
    this.options = options;
  }

  /** Counts one more level of nesting, of a term or of the formula around it. */
  void enter() {
    if (++depth > options.limit(ReadOptions.Limit.NESTING)) {
      Location place = tokens.location(tokens.peek());
      throw Limits.exceeded(options, ReadOptions.Limit.NESTING, place, "this formula");
    }
  }

  void leave() {
    depth--;
  }

  Pattern fluent() {
    Token name = tokens.name("a fluent");
    Fluent fluent = signature.fluents().get(name.text());
    if (fluent == null) {
      unknown(name, "fluent", signature.fluents().keySet(), signature.actions().keySet());
    }
    return arguments(name, fluent == null ? null : fluent.types());
  }

  Pattern action() {
    Token name = tokens.name("an action");
    Action action = signature.actions().get(name.text());
    if (action == null) {
      unknown(name, "action", signature.actions().keySet(), signature.fluents().keySet());
    }
    return arguments(name, action == null ? null : action.types());
  }

  private void unknown(Token name, String role, Set<String> known, Set<String> others) {
    String declare = "Declare it under '" + role + "s'.";
    String otherRole = role.equals("fluent") ? "an action" : "a fluent";
    tokens.error(
        name,
        "unknown " + role + " '" + name.text() + "'",
        others.contains(name.text())
            ? "'" + name.text() + "' is " + otherRole + ", which cannot stand here."
            : Suggestions.remedy(name.text(), known, declare));
  }

  private Pattern arguments(Token name, @Nullable List<String> types) {
    List<Term> terms = new ArrayList<>();
    List<Token> starts = new ArrayList<>();
    Location place = tokens.location(name);
    if (tokens.accept("(") && !tokens.accept(")")) {
      do {
        starts.add(tokens.past("("));
        terms.add(sum());
        Limits.check(options, ReadOptions.Limit.NESTING, terms.size(), place, "this arity");
      } while (tokens.accept(","));
      tokens.close();
    }
    if (types != null && types.size() != terms.size()) {
      String count = types.size() == 1 ? "1 argument" : types.size() + " arguments";
      tokens.error(
          name,
          "'" + name.text() + "' takes " + count + ", not " + terms.size(),
          "It is declared as " + new Atom(name.text(), types) + ".");
    }
    for (int i = 0; i < terms.size(); i++) {
      String type = types != null && types.size() == terms.size() ? types.get(i) : null;
      place(terms.get(i), starts.get(i), type);
    }
    return new Pattern(name.text(), terms);
  }

  private void place(Term term, Token start, @Nullable String type) {
    if (term instanceof Term.Variable) {
      variables.lookUp(start).standsAt(type);
    } else if (term instanceof Term.Value value
        && type != null
        && signature.types().containsKey(type)
        && !signature.members(type).contains(value)) {
      boolean known = value instanceof Term.Int || signature.objects().contains(value.toString());
      String add = "Add it to the type '" + type + "'";
      if (known) {
        String message = "'" + value + "' is not a member of the type '" + type + "'";
        tokens.error(start, message, add + ", or check the order of the arguments.");
      } else {
        unknownObject(start, add + ".");
      }
    }
  }

  private void unknownObject(Token name, String remedy) {
    tokens.error(
        name,
        "unknown object '" + name.text() + "'",
        Suggestions.remedy(name.text(), signature.objects(), remedy));
  }

  /** Parses a term that is no argument of an atom. */
  Term term() {
    Token start = tokens.past("(");
    Term term = sum();
    if (term instanceof Term.Name name && !signature.objects().contains(name.text())) {
      unknownObject(start, "Add it to a type. A variable starts with a capital.");
    }
    return term;
  }

  private Term sum() {
    int outer = depth;
    Term term = product();
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      enter();
      Token operator = tokens.next();
      term = arithmetic(operator, term, product());
    }
    depth = outer;
    return term;
  }

  /** The depth stays counted until the sum ends, since each operator deepens the tree. */
  private Term product() {
    Term term = operand();
    while (tokens.peek().is("*") || tokens.peek().is("/") || tokens.peek().is("mod")) {
      enter();
      Token operator = tokens.next();
      term = arithmetic(operator, term, operand());
    }
    return term;
  }

  private Term operand() {
    if (tokens.atInteger()) {
      return new Term.Int(tokens.integer());
    } else if (tokens.peek().kind() == Kind.VARIABLE) {
      return variables.lookUp(tokens.next()).term();
    } else if (tokens.peek().is("-")) {
      enter();
      return arithmetic(tokens.next(), new Term.Int(0), operand());
    } else if (tokens.accept("(")) {
      enter();
      Term term = sum();
      tokens.close();
      leave();
      return term;
    }
    return new Term.Name(tokens.name("an object, a variable or an integer").text());
  }

  private Term arithmetic(Token operator, Term left, Term right) {
    if (left instanceof Term.Name || right instanceof Term.Name) {
      tokens.error(
          operator,
          "arithmetic on the name '" + (left instanceof Term.Name ? left : right) + "'",
          "Use an integer, or a variable, which starts with a capital.");
    }
    return new Term.Arithmetic(Objects.requireNonNull(operator(operator)), left, right);
  }

  static Term.@Nullable Operator operator(Token token) {
    for (Term.Operator operator : Term.Operator.values()) {
      if (token.is(operator.symbol())) {
        return operator;
      }
    }
    return null;
  }
}
