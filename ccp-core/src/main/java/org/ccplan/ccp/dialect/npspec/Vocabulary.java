package org.ccplan.ccp.dialect.npspec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Dependencies;
import org.ccplan.ccp.dialect.lowering.Extension;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.text.Location;

/** The predicates of a specification, and the conditions on their use. */
final class Vocabulary {
  private final FrontEnd.Context context;
  private final Map<String, Integer> arities = new LinkedHashMap<>();
  private final Map<String, String> roles = new HashMap<>();

  Vocabulary(FrontEnd.Context context) {
    this.context = context;
    arities.put(Specification.FAIL, 0);
  }

  /** Declares a predicate that rules cannot derive; the role says why. */
  void declare(String name, int arity, String role, Location location) {
    if (arities.putIfAbsent(name, arity) != null) {
      error(
          location, name + " is already " + roles.getOrDefault(name, "reserved") + "; rename one");
    }
    roles.putIfAbsent(name, role);
  }

  /** Returns the declared predicates whose arity is known, from their declaration or a rule. */
  List<Signature> declared() {
    List<Signature> signatures = new ArrayList<>();
    arities.forEach(
        (name, arity) -> {
          if (roles.containsKey(name) && arity != Extension.UNKNOWN) {
            signatures.add(new Signature(name, arity));
          }
        });
    return signatures;
  }

  /**
   * Checks that every predicate has one arity and a source, and that the rules are stratified.
   *
   * @param complete false if statements were lost to errors, so that predicates may be missing
   */
  void check(List<Specification.Rule> rules, boolean complete) {
    Dependencies<String> graph = new Dependencies<>(context.budget());
    for (Specification.Rule rule : rules) {
      String head = rule.head().name();
      if (roles.containsKey(head)) {
        error(rule.location(), "a rule cannot derive " + head + ", which is " + roles.get(head));
      }
      checkArity(rule.head(), rule.location());
    }
    for (Specification.Rule rule : rules) {
      for (Atom atom : Rewriter.concat(Parts.positiveAtoms(rule.body()), nonmonotone(rule))) {
        graph.add(rule.head().name(), atom.name());
        if (arities.containsKey(atom.name())) {
          checkArity(atom, rule.location());
        } else if (complete) {
          error(
              rule.location().find(atom.name()),
              atom.name() + " is not in the database, not guessed and has no rules; define it");
        }
      }
    }
    for (Specification.Rule rule : rules) {
      String head = rule.head().name();
      for (Atom atom : nonmonotone(rule)) {
        if (graph.onOneCycle(head, atom.name())) {
          error(
              rule.location(),
              "the rules must be stratified, but this cycle passes through NOT or an aggregate: "
                  + graph.cycle(head, atom.name(), name -> name));
        }
      }
    }
  }

  /** Returns the atoms of a rule that stand under negation or in an aggregate. */
  static List<Atom> nonmonotone(Specification.Rule rule) {
    List<Atom> atoms = new ArrayList<>();
    for (Literal literal : rule.body()) {
      if (literal instanceof Literal.Atomic atomic && atomic.sign() != Sign.POSITIVE) {
        atoms.add(atomic.atom());
      }
    }
    for (Specification.Aggregate aggregate : rule.aggregates()) {
      atoms.add(aggregate.atom());
    }
    return atoms;
  }

  private void checkArity(Atom atom, Location rule) {
    context.budget().tick();
    int used = atom.arguments().size();
    int known = arities.getOrDefault(atom.name(), Extension.UNKNOWN);
    if (known == Extension.UNKNOWN) {
      arities.put(atom.name(), used);
    } else if (known != used) {
      error(
          rule.find(atom.name()),
          atom.name() + " has arity " + known + ", but is used here with arity " + used);
    }
  }

  private void error(Location location, String message) {
    context.diagnostics().error(location, message);
  }
}
