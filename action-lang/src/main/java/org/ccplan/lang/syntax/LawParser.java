package org.ccplan.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Goal;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.syntax.Tokens.Token;
import org.ccplan.lang.text.Suggestions;

/** Parses and checks one law, one goal entry or one initial literal. */
final class LawParser {
  private static final List<String> VERBS = List.of("causes", "costs", "takes", "if");
  private static final List<String> LEADS = List.of("executable", "nonexecutable");

  /** What all laws share. */
  private record Tail(List<Parameter> parameters, Formula condition, String text, Location at) {}

  private final Tokens tokens;
  private final Signature signature;
  private final Variables variables;
  private final PatternParser patterns;
  private final FormulaParser formulas;
  private final Token first;

  LawParser(Tokens tokens, Signature signature, ReadOptions options) {
    this.tokens = tokens;
    this.signature = signature;
    variables = new Variables(tokens, signature, options);
    patterns = new PatternParser(tokens, signature, variables, options);
    formulas = new FormulaParser(tokens, signature, variables, patterns);
    first = tokens.peek();
  }

  Goal goal() {
    Formula formula = formulas.formula(false);
    List<Parameter> free = variables.free();
    Formula closed = free.isEmpty() ? formula : new Formula.Forall(free, formula);
    return new Goal(closed, tokens.textFrom(first), tokens.location(first));
  }

  Formula.Literal initial() {
    Formula.Literal literal = formulas.literal();
    for (Term argument : literal.pattern().arguments()) {
      if (!(argument instanceof Term.Value)) {
        throw tokens.abandon(
            first,
            "an initial literal takes objects, not '" + argument + "'",
            "List each instance, or define a fixed fluent by a static law.");
      }
    }
    return literal;
  }

  Law law() {
    Token second = tokens.peek(1);
    Token verb = second.is("(") ? tokens.afterGroup(second) : second;
    boolean led = second.isName() && !isSubjectOf(second);
    if (led && tokens.accept("executable")) {
      Pattern action = patterns.action();
      Tail tail = tail();
      return new Law.Executable(action, tail.parameters, tail.condition, tail.text, tail.at);
    } else if (led && tokens.accept("nonexecutable")) {
      return nonexecutable();
    } else if (first.isName() && !first.is("not") && isVerb(verb) && !verb.is("if")) {
      return verb.is("causes") ? dynamic() : measure(verb);
    } else if (!signature.fluents().containsKey("false") && tokens.accept("false")) {
      Tail tail = tail();
      return new Law.Constraint(tail.parameters, tail.condition, tail.text, tail.at);
    }
    refuseMisspeltKeyword(verb);
    return staticLaw();
  }

  private static boolean isVerb(Token token) {
    return token.kind() == Tokens.Kind.NAME && VERBS.contains(token.text());
  }

  /** Tells whether the first word is a declared name that a verb could follow. */
  private boolean isSubjectOf(Token verb) {
    Map<String, ?> subjects = verb.is("if") ? signature.fluents() : signature.actions();
    return isVerb(verb) && subjects.containsKey(first.text());
  }

  private void refuseMisspeltKeyword(Token verb) {
    if (first.is("not") || signature.fluents().containsKey(first.text())) {
      return;
    }
    if (first.isName() && signature.actions().containsKey(first.text())) {
      throw tokens.abandon(
          verb,
          "expected 'causes', 'costs' or 'takes' after the action '" + first.text() + "'",
          Suggestions.remedy(verb.text(), VERBS, "For its conditions write: executable A if F."));
    }
    if (first.isName() && tokens.peek(1).isName() && !verb.is("if") && !verb.is("where")) {
      throw tokens.abandon(
          first,
          "no law starts with '" + first.text() + " " + verb.text() + "'",
          Suggestions.remedy(first.text(), LEADS, "Write 'A causes L if F' or 'L if F'."));
    }
  }

  private Law nonexecutable() {
    List<Pattern> actions = new ArrayList<>();
    do {
      actions.add(patterns.action());
    } while (tokens.accept(",") || tokens.accept("and"));
    Tail tail = tail();
    return new Law.Nonexecutable(actions, tail.parameters, tail.condition, tail.text, tail.at);
  }

  private Law dynamic() {
    Pattern action = patterns.action();
    tokens.next();
    List<Formula.Literal> effects = new ArrayList<>();
    do {
      Token start = tokens.peek();
      Formula.Literal effect = formulas.literal();
      if (isFixed(effect)) {
        tokens.error(
            start,
            "'" + effect.pattern().name() + "' is fixed, so no action may change it",
            "Declare it 'inertial', or remove the effect.");
      }
      effects.add(effect);
    } while (tokens.accept(",") || tokens.accept("and"));
    Tail tail = tail();
    return new Law.Dynamic(action, effects, tail.parameters, tail.condition, tail.text, tail.at);
  }

  private Law measure(Token verb) {
    Pattern action = patterns.action();
    tokens.next();
    Token start = tokens.peek();
    Term amount = patterns.term();
    int least = verb.is("costs") ? 0 : 1;
    if (amount instanceof Term.Name || (amount instanceof Term.Int n && n.value() < least)) {
      String what = least == 0 ? "a cost" : "a duration";
      tokens.error(start, what + " cannot be " + amount, "Use an integer from " + least + " up.");
    }
    formulas.readFixedOnly("a '" + verb.text() + "' law");
    Tail tail = tail();
    return verb.is("costs")
        ? new Law.Costs(action, amount, tail.parameters, tail.condition, tail.text, tail.at)
        : new Law.Takes(action, amount, tail.parameters, tail.condition, tail.text, tail.at);
  }

  private Law staticLaw() {
    Formula.Literal head = formulas.literal();
    if (tokens.peek().is(",")) {
      throw tokens.abandon(tokens.peek(), "a static law has one head", "Write a law for each.");
    }
    formulas.refuseCount();
    if (isFixed(head)) {
      formulas.readFixedOnly("a law for the fixed '" + head.pattern().name() + "'");
    }
    Tail tail = tail();
    return new Law.Static(head, tail.parameters, tail.condition, tail.text, tail.at);
  }

  private boolean isFixed(Formula.Literal literal) {
    Fluent fluent = signature.fluents().get(literal.pattern().name());
    return fluent != null && fluent.kind() == Fluent.Kind.FIXED;
  }

  private Tail tail() {
    boolean conditional = tokens.accept("if");
    Formula condition = conditional ? formulas.formula(true) : Formula.TRUE;
    formulas.where();
    if (!tokens.atEnd()) {
      throw tokens.expected(
          conditional ? "',', 'or' or the end of the law" : "'if' or the end of the law",
          "Put commas between literals, and each law in an item of its own with no full stop.");
    }
    return new Tail(variables.free(), condition, tokens.textFrom(first), tokens.location(first));
  }
}
