package org.ccplan.ccp.dialect.aspcore;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.dialect.reading.Lexicon;
import org.ccplan.ccp.dialect.reading.Token;
import org.ccplan.ccp.dialect.reading.Tokens;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;

/** Parses the statements of ASP-Core and ASP-RfC, and checks that each rule is safe. */
public final class CoreParser {
  /** The lexical table of the language, with the {@code $} of templates. */
  private static final Lexicon LEXICON =
      new Lexicon(":- <- <= >= <> != == . , ? : | ; - ~ + * / ( ) [ ] { } = < > $", "%", false);

  private final Tokens tokens;
  private final FrontEnd.Context context;
  private final CoreProgram program;
  private final TemplateAtoms templateAtoms;
  private final CoreTerms terms;
  private final AggregateParser aggregates;

  /** Reads what follows the name of a body atom when that is a square bracket. */
  @FunctionalInterface
  public interface TemplateAtoms {
    /** Returns an atom that stands for the template atom. */
    Atom read(CoreParser parser, String name, Location location);
  }

  public CoreParser(
      Source source, FrontEnd.Context context, CoreProgram program, TemplateAtoms templateAtoms) {
    this.tokens = new Tokens(source, LEXICON, context);
    this.context = context;
    this.program = program;
    this.templateAtoms = templateAtoms;
    this.terms = new CoreTerms(tokens, context.constants());
    this.aggregates = new AggregateParser(tokens, terms, this);
  }

  public Tokens tokens() {
    return tokens;
  }

  public CoreTerms terms() {
    return terms;
  }

  /** Parses a rule, a query or a directive into the program. */
  public void statement() {
    if (tokens.peek().kind() == Token.Kind.DIRECTIVE) {
      directive();
      return;
    }
    Location location = tokens.peek().location();
    List<Atom> head = head();
    if (head.size() != 1 || !tokens.accept("?")) {
      program.rules().add(rest(head, location));
    } else if (program.query() == null) {
      program.ask(new CoreProgram.Query(head.get(0), location));
    } else {
      context.diagnostics().error(location, "a program has one query at most; remove one");
    }
  }

  /** Parses a rule. */
  public Statement.Rule rule() {
    Location location = tokens.peek().location();
    return rest(head(), location);
  }

  private List<Atom> head() {
    List<Atom> head = new ArrayList<>();
    if (!tokens.at(":-") && !tokens.at("<-")) {
      do {
        if (tokens.at("not")) {
          throw tokens.error(tokens.peek().location(), "a head cannot have 'not'; use - or ~");
        }
        boolean negated = terms.negation();
        head.add(new Atom(terms.name(), terms.arguments(), negated));
      } while (tokens.accept("v") || tokens.accept("|") || tokens.accept(";"));
    }
    return head;
  }

  private Statement.Rule rest(List<Atom> head, Location location) {
    aggregates.listed().clear();
    List<Literal> body = List.of();
    if (tokens.accept(":-") || tokens.accept("<-")) {
      body = tokens.at(".") && !head.isEmpty() ? body : tokens.list(this::literal);
      tokens.expect(".", "',' or '.'");
    } else {
      tokens.expect(".", "':-' or '.'");
    }
    Statement.Rule rule = new Statement.Rule(Parts.disjunction(head), body, location);
    new CoreSafety(rule, context).check(aggregates.listed());
    return rule;
  }

  private void directive() {
    Token directive = tokens.next();
    Location location = directive.location();
    if (directive.is("#show")) {
      boolean negated = terms.negation();
      String name = terms.name();
      tokens.expect("/");
      program.shows().add(new Statement.Show(new Signature(name, count(), negated), location));
    } else if (directive.is("#maxint") || directive.is("#maxdepth")) {
      tokens.expect("=");
      if (program.bounds().put(directive.text().substring(1), count()) != null) {
        context.diagnostics().error(location, directive.text() + " is given twice; keep one");
      }
    } else {
      throw tokens.error(
          location,
          directive.is("#template")
              ? "templates belong to the dialect dlpt; choose it, or name the file .dlpt"
              : directive.describe()
                  + " cannot start a statement; there are #maxint, #maxdepth and #show");
    }
    tokens.expect(".");
  }

  /** Parses an integer that is not negative. */
  public int count() {
    if (tokens.peek().kind() != Token.Kind.NUMBER) {
      throw tokens.expected("a number");
    }
    return tokens.integer();
  }

  private Literal literal() {
    Sign sign = tokens.accept("not") ? Sign.NOT : Sign.POSITIVE;
    if (aggregates.startsAt(0)) {
      return aggregates.aggregate(sign, null);
    } else if (atAtom()) {
      return new Literal.Atomic(sign, atom());
    }
    Term left = terms.arithmetic().expression();
    if (aggregates.startsAt(tokens.peek().relation() == null ? 0 : 1)) {
      Relation relation = tokens.relation();
      return aggregates.aggregate(
          sign, relation == null ? Guard.atLeast(left) : new Guard(relation.flip(), left));
    }
    return comparison(sign, left);
  }

  /** Parses a conjunct of a symbolic set. */
  Literal.Basic condition() {
    Sign sign = tokens.accept("not") ? Sign.NOT : Sign.POSITIVE;
    return atAtom()
        ? new Literal.Atomic(sign, atom())
        : comparison(sign, terms.arithmetic().expression());
  }

  private Literal.Comparison comparison(Sign sign, Term left) {
    Location location = tokens.peek().location();
    Relation relation = tokens.relation();
    if (relation == null) {
      throw tokens.expected("a comparison");
    } else if (sign != Sign.POSITIVE) {
      throw tokens.error(location, "'not' cannot stand before a comparison; reverse the operator");
    }
    return new Literal.Comparison(left, relation, terms.arithmetic().expression());
  }

  Atom atom() {
    boolean negated = terms.negation();
    Location location = tokens.peek().location();
    if (!negated && tokens.accept("#int")) {
      List<Term> arguments = terms.arguments();
      if (arguments.size() != 1) {
        throw tokens.error(location, "#int takes one argument");
      }
      return new Atom(CoreProgram.INTEGERS, arguments);
    }
    String name = terms.name();
    if (!tokens.at("[")) {
      return new Atom(name, terms.arguments(), negated);
    }
    Atom call = templateAtoms.read(this, name, location);
    return new Atom(call.name(), call.arguments(), negated);
  }

  /** An atom and a term start alike; what follows them tells which it is. */
  private boolean atAtom() {
    if (tokens.at("~") || tokens.at("#int")) {
      return true;
    }
    int start = tokens.at("-") ? 1 : 0;
    if (!CoreTerms.isName(tokens.peek(start))) {
      return false;
    }
    int end = start + 1;
    if (tokens.peek(end).is("[")) {
      // A multiset after a variable bound has a colon, and the brackets of a template have none.
      return !tokens.peek(start).isCapitalised() || !aggregates.hasColon(end + 1);
    }
    end = tokens.peek(end).is("(") ? tokens.afterParentheses(end) : end;
    Token after = tokens.peek(end);
    return after.relation() == null
        && !terms.arithmetic().isOperator(after)
        && !(tokens.peek(start).isCapitalised() && aggregates.startsAt(end));
  }
}
