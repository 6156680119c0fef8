package org.ccplan.ccp.dialect.npspec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Constants;
import org.ccplan.ccp.dialect.reading.Arithmetic;
import org.ccplan.ccp.dialect.reading.Lexicon;
import org.ccplan.ccp.dialect.reading.SetExpression;
import org.ccplan.ccp.dialect.reading.Token;
import org.ccplan.ccp.dialect.reading.Tokens;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** Parses one file of NP-SPEC, which has a DATABASE section, a SPECIFICATION section or both. */
final class SpecParser {
  private static final Lexicon LEXICON =
      new Lexicon("<-- >< .. <= >= <> != == . , ; + - * / ( ) { } = < >", "//", false);
  private static final Map<String, SetExpression.Operation> SUMS =
      Map.of("+", SetExpression.Operation.UNION, "-", SetExpression.Operation.DIFFERENCE);
  private static final Term MUTE = Term.variable("_");

  private final Tokens tokens;
  private final Arithmetic arithmetic;
  private final Specification specification;
  private final Constants constants;

  SpecParser(Source source, FrontEnd.Context context, Specification into, Constants constants) {
    this.tokens = new Tokens(source, LEXICON, context);
    this.arithmetic = new Arithmetic(tokens, Term.Operator.DIVIDE, this::operand);
    this.specification = into;
    this.constants = constants;
  }

  /** Reads the file, and returns whether it has a SPECIFICATION section. */
  boolean parse() {
    boolean specifies = false;
    if (!tokens.atEnd() && !atSection()) {
      tokens.expected("DATABASE or SPECIFICATION");
      specifies = true;
    }
    boolean database = tokens.peek(1).is("=");
    while (!tokens.atEnd()) {
      if (atSection()) {
        database = tokens.next().is("DATABASE");
        specifies |= !database;
      } else if (database) {
        tokens.statement(this::declaration, ";", "SPECIFICATION");
      } else {
        tokens.statement(this::statement, ".", "DATABASE");
      }
    }
    return specifies;
  }

  private boolean atSection() {
    return tokens.at("DATABASE") || tokens.at("SPECIFICATION");
  }

  private void declaration() {
    Token name = tokens.word("the name of a relation or a constant");
    tokens.expect("=");
    if (tokens.at("{")) {
      specification.database().add(new Specification.Table(name.text(), listed(), name.location()));
    } else {
      constants.declare(name.text(), arithmetic.expression(), name.location());
    }
    tokens.expect(";");
  }

  private SetExpression domain() {
    return SetExpression.chain(tokens, SUMS, this::intersection);
  }

  private SetExpression intersection() {
    return SetExpression.chain(
        tokens, Map.of("*", SetExpression.Operation.INTERSECTION), this::product);
  }

  private SetExpression product() {
    return SetExpression.chain(tokens, Map.of("><", SetExpression.Operation.PRODUCT), this::set);
  }

  private SetExpression set() {
    Location location = tokens.peek().location();
    if (tokens.at("{")) {
      return listed();
    } else if (tokens.at("(")) {
      return tokens.parenthesised(this::domain);
    }
    return new SetExpression.Named(tokens.word("a domain").text(), location);
  }

  private SetExpression.Listed listed() {
    Location location = tokens.peek().location();
    return new SetExpression.Listed(tokens.enclosed("{", this::member, "}"), location);
  }

  private SetExpression.Member member() {
    Location location = tokens.peek().location();
    if (tokens.at("(") && !continuesTerm(tokens.peek(tokens.afterParentheses(0)))) {
      return new SetExpression.Member(
          tokens.parenthesised(() -> tokens.list(this::value)), location);
    }
    Term first = arithmetic.expression();
    Term term = tokens.accept("..") ? new Term.Interval(first, arithmetic.expression()) : first;
    return new SetExpression.Member(List.of(term), location);
  }

  private boolean continuesTerm(Token token) {
    return token.is("..") || arithmetic.isOperator(token);
  }

  private void statement() {
    Token first = tokens.peek();
    if (first.is("Subset")
        || first.is("Partition")
        || first.is("Permutation")
        || first.is("IntFunc")) {
      guess();
    } else if (tokens.peek(1).is("=")) {
      throw tokens.error(first.location(), "a declaration belongs in the DATABASE section");

    } else {
      rule();
    }
  }

  private void guess() {
    Token tailor = tokens.next();
    tokens.expect("(");
    SetExpression domain = domain();
    tokens.expect(",", "an operator or ','");
    Token name = tokens.word("the name of the guessed predicate");
    Specification.Shape shape = Specification.Shape.FUNCTION;
    Term range = null;
    if (tailor.is("Partition")) {
      tokens.expect(",", "',' and the number of parts");
      range = new Term.Interval(Term.of(1), arithmetic.expression());
    } else if (tailor.is("IntFunc")) {
      tokens.expect(",", "',' and the values, as in 0..9");
      Term least = arithmetic.expression();
      tokens.expect("..");
      range = new Term.Interval(least, arithmetic.expression());
    } else {
      shape = tailor.is("Subset") ? Specification.Shape.SUBSET : Specification.Shape.PERMUTATION;
    }
    tokens.expect(")");
    specification
        .guesses()
        .add(
            new Specification.Guess(
                shape, domain, name.text(), Optional.ofNullable(range), name.location()));
    tokens.expect(".");
  }

  private void rule() {
    Location location = tokens.peek().location();
    Atom head = atom(this::value);
    List<Literal.Basic> body = new ArrayList<>();
    List<Specification.Aggregate> aggregates = new ArrayList<>();
    if (!tokens.at(".")) {
      tokens.expect("<--");
      do {
        Literal.Operation operation = operation();
        if (operation == null) {
          body.add(literal());
        } else {
          aggregates.add(aggregate(operation));
        }
      } while (tokens.accept(","));
    }
    tokens.expect(".", "',' or '.'");
    specification.rules().add(new Specification.Rule(head, body, aggregates, location));
  }

  private Literal.@Nullable Operation operation() {
    if (!tokens.peek().isWord() || !tokens.peek(1).is("(")) {
      return null;
    }
    return switch (tokens.peek().text()) {
      case "COUNT" -> Literal.Operation.COUNT;
      case "SUM" -> Literal.Operation.SUM;
      case "MIN" -> Literal.Operation.MIN;
      case "MAX" -> Literal.Operation.MAX;
      default -> null;
    };
  }

  private Specification.Aggregate aggregate(Literal.Operation operation) {
    Location location = tokens.next().location();
    tokens.expect("(");
    Term star = Term.variable("*");
    Atom pattern = atom(() -> tokens.accept("*") ? star : argument());
    List<Term> arguments = new ArrayList<>(pattern.arguments());
    int position = arguments.indexOf(star);
    if (position < 0
        || (position != arguments.lastIndexOf(star) && operation != Literal.Operation.COUNT)) {
      throw tokens.error(location, "mark exactly one argument with *, as in SUM(size(_,*), S)");
    }
    Collections.replaceAll(arguments, star, MUTE);
    tokens.expect(",", "',' and a variable for the result");
    Term result = value();
    tokens.expect(")");
    return new Specification.Aggregate(
        operation, pattern.withArguments(arguments), position, result);
  }

  private Literal.Basic literal() {
    if (tokens.accept("NOT")) {
      return atom(this::argument).not();
    }
    Token after = tokens.peek(1);
    if (tokens.at("not") && after.isWord()) {
      throw tokens.error(tokens.peek().location(), "negation is written NOT, in capitals");
    } else if (tokens.peek().isWord()
        && after.relation() == null
        && !arithmetic.isOperator(after)) {
      return atom(this::argument).positive();
    }
    Term left = arithmetic.expression();
    Relation relation = tokens.relation();
    if (relation == null) {
      throw tokens.expected("a comparison");
    }
    return new Literal.Comparison(left, relation, arithmetic.expression());
  }

  private Atom atom(Supplier<Term> argument) {
    String name = tokens.word("a predicate").text();
    return new Atom(name, tokens.at("(") ? tokens.enclosed("(", argument, ")") : List.of());
  }

  private Term argument() {
    return tokens.accept("_") ? MUTE : value();
  }

  private Term value() {
    Term value = tokens.atInteger() ? Term.of(tokens.integer()) : operand();
    if (arithmetic.isOperator(tokens.peek())) {
      throw tokens.error(
          tokens.peek().location(),
          "an argument cannot hold arithmetic; compute it in the body, as in Z == X + 1");
    }
    return value;
  }

  private Term operand() {
    Token token = tokens.peek();
    if (token.kind() == Token.Kind.STRING) {
      return new Term.Text(tokens.next().text());
    } else if (token.is("_")) {
      throw tokens.error(token.location(), "_ can stand only in an atom of the body; name it");
    }
    String word = tokens.word("a value or a variable").text();
    return token.isCapitalised() ? Term.variable(word) : Term.constant(word);
  }
}
