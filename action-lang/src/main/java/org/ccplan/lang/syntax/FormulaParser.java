package org.ccplan.lang.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Relation;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.syntax.Tokens.Kind;
import org.ccplan.lang.syntax.Tokens.Token;
import org.jspecify.annotations.Nullable;

/** Parses the formulas of one law or goal into negation normal form. */
final class FormulaParser {
  private final Tokens tokens;
  private final Signature signature;
  private final Variables variables;
  private final PatternParser patterns;
  private @Nullable String fixedOnly;
  private boolean countRefused;

  FormulaParser(Tokens tokens, Signature signature, Variables variables, PatternParser patterns) {
    this.tokens = tokens;
    this.signature = signature;
    this.variables = variables;
    this.patterns = patterns;
  }

  /** Lets the formula read only fixed fluents, since it is the condition of such a subject. */
  void readFixedOnly(String subject) {
    fixedOnly = subject;
  }

  void refuseCount() {
    countRefused = true;
  }

  /** Parses a formula. Where commas part entries, they end it instead of meaning "and". */
  Formula formula(boolean commas) {
    List<Formula> options = new ArrayList<>();
    do {
      List<Formula> parts = new ArrayList<>();
      do {
        parts.add(unary());
      } while (tokens.accept("and") || (commas && tokens.accept(",")));
      options.add(parts.size() == 1 ? parts.get(0) : new Formula.And(parts));
    } while (tokens.accept("or"));
    return options.size() == 1 ? options.get(0) : new Formula.Or(options);
  }

  /** Parses an effect, a head or an initial literal. */
  Formula.Literal literal() {
    boolean positive = true;
    while (acceptNegation()) {
      positive = !positive;
    }
    return new Formula.Literal(patterns.fluent(), positive);
  }

  private boolean acceptNegation() {
    return tokens.accept("-") || tokens.accept("¬") || acceptWord("not");
  }

  /** Accepts a word unless a fluent has that name. */
  private boolean acceptWord(String word) {
    return !signature.fluents().containsKey(word) && tokens.accept(word);
  }

  private Formula unary() {
    patterns.enter();
    Formula formula;
    if (atComparison()) {
      Term left = patterns.term();
      formula = new Formula.Comparison(relation(), left, patterns.term());
    } else if (acceptNegation()) {
      formula = Formula.negate(unary());
    } else if (tokens.accept("(")) {
      formula = formula(true);
      tokens.close();
    } else if (acceptWord("true")) {
      formula = Formula.TRUE;
    } else if (acceptWord("false")) {
      formula = Formula.FALSE;
    } else {
      formula = atQuantifier() ? quantified() : atom();
    }
    patterns.leave();
    return formula;
  }

  private boolean atComparison() {
    Token first = tokens.past("-");
    if (first.kind() == Kind.INTEGER) {
      return true;
    } else if (first.kind() == Kind.VARIABLE) {
      return !tokens.after(first).is("(");
    }
    Token after = tokens.afterGroup(first);
    return relationOf(after) != null || (first.is("(") && PatternParser.operator(after) != null);
  }

  private static @Nullable Relation relationOf(Token token) {
    for (Relation relation : Relation.values()) {
      if (token.is(relation.symbol())) {
        return relation;
      }
    }
    return null;
  }

  private Relation relation() {
    Relation relation = relationOf(tokens.peek());
    if (relation == null) {
      throw tokens.expected(
          "a comparison", "Use = != < <= > or >=. A fluent starts with a lower-case letter.");
    }
    tokens.next();
    return relation;
  }

  private Formula atom() {
    Token name = tokens.peek();
    if (atRunning()) {
      tokens.next();
      tokens.next();
      Formula running = new Formula.Running(patterns.action(), true);
      tokens.close();
      noteChangeable(name);
      return running;
    }
    Pattern pattern = patterns.fluent();
    Fluent fluent = signature.fluents().get(pattern.name());
    if (fluent != null && fluent.kind() != Fluent.Kind.FIXED) {
      noteChangeable(name);
    }
    return new Formula.Literal(pattern, true);
  }

  /** A fluent may be called {@code running} too; then the argument tells which is meant. */
  private boolean atRunning() {
    if (!tokens.peek().is("running") || !tokens.peek(1).is("(")) {
      return false;
    }
    String argument = tokens.peek(2).text();
    return !signature.fluents().containsKey("running")
        || (signature.actions().containsKey(argument)
            && (tokens.peek(3).is("(") || !signature.objects().contains(argument)));
  }

  private void noteChangeable(Token name) {
    if (fixedOnly != null) {
      tokens.error(
          name,
          "'" + name.text() + "' can change, but " + fixedOnly + " reads fixed fluents only",
          "Take it out of this condition, or change a fluent's kind.");
    }
  }

  private boolean atQuantifier() {
    Token word = tokens.peek();
    return (word.is("exists") || word.is("forall") || word.is("count"))
        && tokens.peek(1).kind() == Kind.VARIABLE;
  }

  private Formula quantified() {
    Token word = tokens.next();
    Set<String> names = new HashSet<>();
    do {
      if (!names.add(tokens.peek().text())) {
        tokens.error(tokens.peek(), tokens.peek().text() + " is listed twice", "List it once.");
      }
      declare(variables.quantify(variable()));
    } while (tokens.accept(","));
    if (!tokens.accept("(")) {
      throw tokens.expected("'('", "Write the body in parentheses: " + word.text() + " X (p(X)).");
    }
    Formula body = formula(true);
    tokens.close();
    List<Parameter> parameters = variables.close(names.size());
    if (word.is("exists")) {
      return new Formula.Exists(parameters, body);
    } else if (word.is("forall")) {
      return new Formula.Forall(parameters, body);
    } else if (countRefused) {
      tokens.error(
          word,
          "'count' cannot be used in a static law whose head is a literal",
          "Use 'exists' or 'forall', or count in 'false if' or in an action's condition.");
    }
    return new Formula.Count(parameters, body, relation(), patterns.term());
  }

  /** Parses the optional {@code where X in type, ...} that ends a law. */
  void where() {
    if (tokens.accept("where")) {
      do {
        if (!declare(variables.lookUp(variable()))) {
          throw tokens.expected("'in'", "Give the variable a type: where X in some-type.");
        }
      } while (tokens.accept(","));
    }
  }

  private Token variable() {
    if (tokens.peek().kind() != Kind.VARIABLE) {
      throw tokens.expected("a variable", "A variable starts with a capital.");
    }
    return tokens.next();
  }

  private boolean declare(Variables.Variable variable) {
    if (!tokens.accept("in") && !tokens.accept(":")) {
      return false;
    }
    List<String> types = new ArrayList<>();
    do {
      types.add(signature.readType(tokens));
    } while (tokens.accept("&"));
    variable.declare(types);
    return true;
  }
}
