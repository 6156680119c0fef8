package org.ccplan.ccp.dialect.dlpt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.dialect.aspcore.CoreParser;
import org.ccplan.ccp.dialect.aspcore.CoreProgram;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.dialect.reading.Tokens;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/**
 * The signatures of the template atoms that were read. In a rule, a template atom is an atom that
 * is named by its signature, and whose arguments are its group-by terms and then its output list.
 */
final class Calls {
  private final Map<String, Call> signatures = new LinkedHashMap<>();

  /** The signature of a template atom, with a place where it occurs. */
  record Call(String template, List<Actual> actuals, int outputs, Location location) {
    /** Returns a name that is equal exactly for equal signatures. */
    String key() {
      return "[" + template + actuals + outputs;
    }
  }

  /** Returns the signature of a template atom; null for an ordinary atom. */
  @Nullable Call of(Atom atom) {
    return signatures.get(atom.name());
  }

  /** Returns the template atoms of some rules, each with the place of this occurrence. */
  List<Call> in(List<Statement.Rule> rules) {
    List<Call> found = new ArrayList<>();
    for (Statement.Rule rule : rules) {
      for (Literal literal : rule.body()) {
        for (Atom atom : Parts.atoms(literal)) {
          Call call = of(atom);
          if (call != null) {
            Location location = rule.location().find(call.template());
            found.add(new Call(call.template(), call.actuals(), call.outputs(), location));
          }
        }
      }
    }
    return found;
  }

  /** Parses a template atom after its name. */
  Atom read(CoreParser parser, String template, Location location) {
    List<Term> arguments = new ArrayList<>();
    List<Actual> actuals = parser.tokens().enclosed("[", () -> actual(parser, arguments), "]");
    List<Term> outputs = parser.terms().arguments();
    Call call = new Call(template, actuals, outputs.size(), location);
    signatures.putIfAbsent(call.key(), call);
    return new Atom(call.key(), Rewriter.concat(arguments, outputs));
  }

  private static Actual actual(CoreParser parser, List<Term> groups) {
    Tokens tokens = parser.tokens();
    Location location = tokens.peek().location();
    Relation comparison = tokens.relation();
    boolean integers = comparison == null && tokens.accept("#int");
    boolean negated = comparison == null && !integers && parser.terms().negation();
    String name;
    if (comparison != null) {
      name = comparison.symbol();
    } else {
      name = integers ? CoreProgram.INTEGERS : parser.terms().name();
    }
    String pattern =
        tokens.at("(")
            ? String.join("", tokens.enclosed("(", () -> role(parser, groups), ")"))
            : "";
    if ((comparison != null && pattern.length() != 2) || (integers && pattern.length() != 1)) {
      throw tokens.error(location, "a comparison has two arguments, and #int has one");
    }
    return new Actual(name, negated, comparison, pattern);
  }

  private static String role(CoreParser parser, List<Term> groups) {
    if (parser.tokens().at("*") || parser.tokens().at("$")) {
      return parser.tokens().next().text();
    }
    groups.add(parser.terms().term());
    return String.valueOf(Actual.GROUP);
  }
}
