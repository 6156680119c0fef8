package org.ccplan.ccp.dialect.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.dialect.reading.SetExpression;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/** Lowers set expressions to rules, so that the grounder computes the sets within its limits. */
public final class SetRules {
  private final Output output;
  private final Constants constants;
  private final Diagnostics diagnostics;
  private final String noun;
  private final Map<String, Extension> declared = new LinkedHashMap<>();

  /** Takes the language's word for a named set, which the messages use. */
  public SetRules(Output output, Constants constants, Diagnostics diagnostics, String noun) {
    this.output = output;
    this.constants = constants;
    this.diagnostics = diagnostics;
    this.noun = noun;
  }

  /** Gives a name to a set. */
  public void declare(String name, Extension set, Location location) {
    if (declared.putIfAbsent(name, set) != null) {
      diagnostics.error(location, "the " + noun + " " + name + " is declared twice; keep one");
    }
  }

  /** Returns the named sets, in the order of their declarations. */
  public Map<String, Extension> declared() {
    return declared;
  }

  /** Writes the rules for a set, in helper predicates named after the stem. */
  public Extension lower(SetExpression set, String stem) {
    if (set instanceof SetExpression.Named named) {
      Extension known = declared.get(named.name());
      if (known == null) {
        diagnostics.error(
            named.location(),
            "there is no " + noun + " named " + named.name() + "; declare it first");
      }
      return known == null ? Extension.EMPTY : known;
    } else if (set instanceof SetExpression.Listed listed) {
      Extension facts = facts(listed, output.fresh(stem));
      if (!facts.isEmpty()) {
        output.hide(new Signature(facts.predicate(), facts.arity()), listed.location());
      }
      return facts;
    } else if (set instanceof SetExpression.Image image) {
      return image(image, stem);
    }
    SetExpression.Chain chain = (SetExpression.Chain) set;
    Extension result = lower(chain.first(), stem);
    for (SetExpression.Step step : chain.steps()) {
      result = combine(result, step, lower(step.operand(), stem), stem);
    }
    return result;
  }

  /** Writes an enumeration as the facts of a predicate. */
  public Extension facts(SetExpression.Listed listed, String predicate) {
    if (listed.members().isEmpty()) {
      return Extension.EMPTY;
    }
    int arity = listed.members().get(0).tuple().size();
    int kinds = 0;
    boolean inhabited = false;
    for (SetExpression.Member member : listed.members()) {
      List<Term> tuple = constants.resolve(member.tuple(), member.location());
      if (tuple.size() != arity) {
        diagnostics.error(
            member.location(),
            "this tuple has length " + tuple.size() + ", but the first has length " + arity);
      }
      for (String variable : Parts.variables(tuple)) {
        diagnostics.error(
            member.location().find(variable),
            "a set lists values, but " + variable + " is not a declared constant");
      }
      for (Term term : tuple) {
        kinds |= Kinds.of(term, Map.of());
        inhabited |= !isEmptyInterval(term);
      }
      output.rule(new Atom(predicate, tuple), List.of(), member.location());
    }
    return new Extension(predicate, arity, kinds, inhabited);
  }

  private static boolean isEmptyInterval(Term term) {
    return term instanceof Term.Interval interval
        && interval.from() instanceof Term.Int from
        && interval.to() instanceof Term.Int to
        && from.value() > to.value();
  }

  private Extension image(SetExpression.Image image, String stem) {
    List<Literal> body = new ArrayList<>();
    Map<String, Integer> kinds = new HashMap<>();
    for (Map.Entry<String, SetExpression.Named> range : image.ranges().entrySet()) {
      Extension set = lower(range.getValue(), stem);
      if (set.isEmpty()) {
        return set;
      }
      body.add(set.contains(List.of(Term.variable(range.getKey()))));
      kinds.put(range.getKey(), set.kinds());
    }
    Term term = constants.resolve(image.term(), image.location());
    String predicate = output.helper(stem, 1, image.location());
    output.rule(Atom.of(predicate, term), body, image.location());
    return new Extension(predicate, 1, Kinds.of(term, kinds), false);
  }

  private Extension combine(Extension left, SetExpression.Step step, Extension right, String stem) {
    SetExpression.Operation operation = step.operation();
    boolean product = operation == SetExpression.Operation.PRODUCT;
    Location location = step.location();
    if (left.isEmpty() || right.isEmpty()) {
      return switch (operation) {
        case UNION -> left.isEmpty() ? right : left;
        case DIFFERENCE -> left;
        case INTERSECTION, PRODUCT -> Extension.EMPTY;
      };
    } else if (!product && left.arity() != right.arity()) {
      diagnostics.error(
          location,
          "the tuples have length "
              + left.arity()
              + " on the left and "
              + right.arity()
              + " on the right; they must agree");
      return Extension.EMPTY;
    }
    int arity = product ? left.arity() + right.arity() : left.arity();
    output.charge(3L * arity, location);
    List<Term> tuple = Parts.numbered("X", arity);
    Atom head = new Atom(output.helper(stem, arity, location), tuple);
    Literal inLeft = left.contains(tuple.subList(0, left.arity()));
    Atom inRight = new Atom(right.predicate(), tuple.subList(arity - right.arity(), arity));
    boolean union = operation == SetExpression.Operation.UNION;
    if (union) {
      output.rule(head, List.of(inLeft), location);
      output.rule(head, List.of(inRight.positive()), location);
    } else {
      boolean without = operation == SetExpression.Operation.DIFFERENCE;
      output.rule(head, List.of(inLeft, without ? inRight.not() : inRight.positive()), location);
    }
    int kinds = union || product ? left.kinds() | right.kinds() : left.kinds();
    return new Extension(
        head.name(), arity, kinds, union && (left.inhabited() || right.inhabited()));
  }
}
