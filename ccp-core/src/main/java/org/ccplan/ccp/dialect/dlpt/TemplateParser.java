package org.ccplan.ccp.dialect.dlpt;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.aspcore.CoreParser;
import org.ccplan.ccp.dialect.aspcore.CoreProgram;
import org.ccplan.ccp.dialect.reading.Tokens;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/** Parses a source of DLP^T: template definitions here, and all else as ASP-RfC. */
final class TemplateParser {
  private final CoreParser parser;
  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final List<Template> templates = new ArrayList<>();

  TemplateParser(Source source, FrontEnd.Context context, CoreProgram program, Calls calls) {
    this.parser = new CoreParser(source, context, program, calls::read);
    this.tokens = parser.tokens();
    this.diagnostics = context.diagnostics();
  }

  /** Reads the rules into the program, and returns the templates. */
  List<Template> parse(boolean library) {
    while (!tokens.atEnd()) {
      if (tokens.accept("#template")) {
        tokens.statement(() -> template(library), "}");
      } else {
        tokens.statement(parser::statement, ".", "#template");
      }
    }
    return templates;
  }

  private void template(boolean library) {
    Location location = tokens.peek().location();
    String name = parser.terms().name();
    List<Signature> formals = tokens.enclosed("[", this::formal, "]");
    int arity = arity();
    tokens.accept(".");
    tokens.expect("{");
    List<Statement.Rule> rules = new ArrayList<>();
    while (!tokens.atEnd() && !tokens.at("}") && !tokens.at("#template")) {
      tokens.statement(() -> rules.add(parser.rule()), ".", "#template");
    }
    if (!tokens.accept("}")) {
      diagnostics.error(location, "the template " + name + " never ends; close it with '}'");
    }
    templates.add(new Template(name, formals, arity, rules, library, location));
  }

  private Signature formal() {
    return new Signature(parser.terms().name(), arity());
  }

  private int arity() {
    tokens.expect("(", "an arity in parentheses");
    int arity = parser.count();
    tokens.expect(")");
    return arity;
  }
}
