package org.ccplan.ccp.dialect.l;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Constants;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.dialect.reading.Lexicon;
import org.ccplan.ccp.dialect.reading.SetExpression;
import org.ccplan.ccp.dialect.reading.Token;
import org.ccplan.ccp.dialect.reading.Tokens;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/** Parses the statements of L: declarations here, and rules through {@link ClauseParser}. */
final class ProgramParser {
  private static final Lexicon LEXICON =
      new Lexicon(".. <= >= <> != . , + - * / \\ % ( ) { } | = < >", "", true);
  private static final Map<String, SetExpression.Operation> FACTORS =
      Map.of(
          "*", SetExpression.Operation.INTERSECTION,
          "/", SetExpression.Operation.DIFFERENCE,
          "\\", SetExpression.Operation.DIFFERENCE);

  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final TermParser terms;
  private final ClauseParser clauses;
  private final Program program;

  /** A type declaration. */
  record Type(String name, SetExpression set, Location location) {}

  /**
   * The statements of all files.
   *
   * @param typeNames the names of the types so far, also of those whose declarations have errors
   */
  record Program(
      Constants constants, Set<String> typeNames, List<Type> types, List<Clause> clauses) {}

  ProgramParser(Source source, FrontEnd.Context context, Program program) {
    this.tokens = new Tokens(source, LEXICON, context);
    this.diagnostics = context.diagnostics();
    this.terms = new TermParser(tokens, diagnostics);
    this.clauses = new ClauseParser(tokens, terms);
    this.program = program;
  }

  void parse() {
    while (!tokens.atEnd()) {
      tokens.statement(this::statement, ".");
    }
  }

  private void statement() {
    boolean marked = (tokens.at("type") || tokens.at("const")) && tokens.peek(2).is("=");
    if (!marked && !tokens.peek(1).is("=")) {
      program.clauses().add(clauses.clause());
      return;
    }
    terms.enter(TermParser.Place.DECLARATION);
    boolean type = marked ? tokens.next().is("type") : declaresType();
    Token name = terms.name("the name of a constant or a type");
    tokens.expect("=");
    if (type) {
      type(name);
      return;
    }
    if (name.isCapitalised()) {
      throw tokens.error(name.location(), "the name of a constant starts with a small letter");
    }
    program.constants().declare(name.text(), terms.term(), name.location());
    tokens.expect(".", "an operator or '.'");
  }

  private boolean declaresType() {
    for (int i = 2; ; i++) {
      Token token = tokens.peek(i);
      if (token.kind() == Token.Kind.END || token.is(".") || token.is("=")) {
        return false;
      } else if (token.is("{") || token.is("where") || isType(token)) {
        return true;
      }
    }
  }

  private boolean isType(Token token) {
    return token.isWord()
        && program.typeNames().contains(token.text())
        && !program.constants().isDeclared(token.text());
  }

  private void type(Token name) {
    SetExpression set = new SetExpression.Listed(List.of(), name.location());
    try {
      set = union();
    } finally {
      // A type with an error is still declared, so that its uses draw no further errors.
      program.typeNames().add(name.text());
      program.types().add(new Type(name.text(), set, name.location()));
    }
    if (!tokens.at(".") && tokens.atLineAfter("}")) {
      diagnostics.warning(name.location(), "this declaration should end with '.'");
    } else {
      tokens.expect(".", "an operator or '.'");
    }
  }

  private SetExpression union() {
    return SetExpression.chain(
        tokens,
        Map.of("+", SetExpression.Operation.UNION),
        () -> SetExpression.chain(tokens, FACTORS, this::set));
  }

  private SetExpression set() {
    Token first = tokens.peek();
    if (first.is("{")) {
      return new SetExpression.Listed(tokens.enclosed("{", this::member, "}"), first.location());
    } else if (first.is("(") && enclosesSet()) {
      return tokens.parenthesised(this::union);
    }
    boolean term =
        !TermParser.isName(first)
            || tokens.peek(1).is("(")
            || (!isType(first)
                && (first.isCapitalised() || program.constants().isDeclared(first.text())));
    return term ? image() : typeName();
  }

  private boolean enclosesSet() {
    int end = tokens.afterParentheses(0);
    for (int i = 1; i < end; i++) {
      Token token = tokens.peek(i);
      if (token.is("{") || token.is("where") || (isType(token) && !tokens.peek(i + 1).is("("))) {
        return true;
      }
    }
    return false;
  }

  private SetExpression.Named typeName() {
    Token name = terms.name("the name of a type");
    return new SetExpression.Named(name.text(), name.location());
  }

  private SetExpression.Member member() {
    Location location = tokens.peek().location();
    Term first = terms.term();
    Term term = tokens.accept("..") ? new Term.Interval(first, terms.term()) : first;
    return new SetExpression.Member(List.of(term), location);
  }

  private SetExpression image() {
    Location location = tokens.peek().location();
    Term term = terms.term();
    tokens.expect("where", "'where' and the types of the variables");
    Set<String> open = Parts.variables(term);
    Map<String, SetExpression.Named> ranges = new LinkedHashMap<>();
    do {
      Token variable = terms.name("a variable");
      tokens.expect("in");
      ranges.put(variable.text(), typeName());
      if (!open.remove(variable.text())) {
        throw tokens.error(variable.location(), "list just the variables of the term, each once");
      }
    } while (tokens.accept(","));
    if (!open.isEmpty()) {
      String name = open.iterator().next();
      throw tokens.error(location.find(name), name + " has no type; add '" + name + " in' a type");
    }
    return new SetExpression.Image(term, ranges, location);
  }
}
