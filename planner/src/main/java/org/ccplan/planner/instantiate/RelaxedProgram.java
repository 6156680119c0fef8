package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term.Variable;
import org.ccplan.planner.translate.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Relaxed reachability as domain predicates: the fluents that may become true, the actions that may
 * be taken, and the instances of each law that may apply. A rule keeps those conjuncts of a
 * condition that a join can test; leaving one out only lets more through.
 */
final class RelaxedProgram {
  private final Vocabulary vocabulary;
  private final List<Variant> variants;
  private final List<Statement> rules = new ArrayList<>();
  private final Terms plain = new Terms(Term::variable, Term::constant);

  RelaxedProgram(Vocabulary vocabulary, List<Variant> variants) {
    this.vocabulary = vocabulary;
    this.variants = variants;
    for (var type : vocabulary.description().types().entrySet()) {
      for (var member : type.getValue()) {
        rule(type(type.getKey(), plain.of(member)), List.of());
      }
    }
    for (Action action : vocabulary.description().actions()) {
      addAction(action);
    }
    for (int index = 0; index < variants.size(); index++) {
      addLaw(index);
    }
  }

  static Signature fluent(Fluent fluent) {
    return new Signature("fluent " + fluent.name(), fluent.types().size());
  }

  static Signature action(Action action) {
    return new Signature("action " + action.name(), action.types().size());
  }

  /** Returns the predicate of a variant's instances, unless it follows its action. */
  Signature instances(int variant) {
    return new Signature("law " + variant, variants.get(variant).parameters().size());
  }

  /** Tells whether only a cause, or the initial state, can make a fluent true. */
  static boolean isTracked(Fluent fluent) {
    return fluent.kind() != Fluent.Kind.DEFAULT_TRUE && fluent.kind() != Fluent.Kind.FREE;
  }

  List<Statement> rules() {
    return rules;
  }

  void addTrueFluents(Collection<org.ccplan.lang.Atom> atoms) {
    for (var atom : atoms) {
      Fluent fluent = vocabulary.fluent(atom.name());
      if (isTracked(fluent)) {
        addFact(fluent(fluent), atom);
      }
    }
  }

  void addFact(Signature predicate, org.ccplan.lang.Atom atom) {
    Universe universe = vocabulary.universe();
    List<Term> arguments = new ArrayList<>();
    for (String argument : atom.arguments()) {
      arguments.add(plain.of(universe.value(universe.object(argument))));
    }
    rule(new Atom(predicate.name(), arguments), List.of());
  }

  /** An action needs one of its {@code executable} laws and one of its effects. */
  private void addAction(Action action) {
    List<@Nullable Variant> permits = new ArrayList<>();
    List<@Nullable Variant> effects = new ArrayList<>();
    boolean alwaysActs = vocabulary.description().allowsNoOps();
    for (Variant variant : variants) {
      if (variant.law() instanceof Law.Executable law && isAbout(law.action(), action)) {
        permits.add(variant);
      } else if (variant.law() instanceof Law.Dynamic law && isAbout(law.action(), action)) {
        effects.add(variant);
        alwaysActs |= variant.conjuncts().isEmpty() && variant.followsAction(vocabulary);
      }
    }
    if (permits.isEmpty()) {
      permits.add(null);
    }
    if (alwaysActs) {
      effects.clear();
      effects.add(null);
    }
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < action.types().size(); i++) {
      arguments.add(Term.variable("#" + i));
    }
    for (Variant permit : permits) {
      for (Variant effect : effects) {
        Body body = new Body();
        body.addAs(permit, "permit ", arguments);
        body.addAs(effect, "effect ", arguments);
        body.requireTypes(arguments, action.types());
        rule(new Atom(action(action).name(), arguments), body.literals);
      }
    }
  }

  private static boolean isAbout(Pattern pattern, Action action) {
    return pattern.name().equals(action.name());
  }

  private void addLaw(int index) {
    Variant variant = variants.get(index);
    Body body = new Body();
    for (Pattern pattern : Laws.actions(variant.law())) {
      Action action = vocabulary.action(pattern.name());
      body.join(action(action), plain.of(pattern.arguments()), action.types());
    }
    body.addCondition(variant, plain);
    if (!variant.followsAction(vocabulary)) {
      List<Term> variables = new ArrayList<>();
      for (Parameter parameter : variant.parameters()) {
        variables.add(Term.variable(parameter.name()));
      }
      Atom instance = new Atom(instances(index).name(), variables);
      rule(instance, List.copyOf(body.literals));
      body.literals.clear();
      body.literals.add(instance.positive());
    }
    for (Formula.Literal head : Laws.heads(variant.law())) {
      Fluent fluent = vocabulary.fluent(head.pattern().name());
      if (head.positive() && isTracked(fluent)) {
        List<Term> arguments = plain.of(head.pattern().arguments());
        Body typed = body.copy();
        typed.requireTypes(arguments, fluent.types());
        rule(new Atom(fluent(fluent).name(), arguments), typed.literals);
      }
    }
  }

  private void rule(Atom head, List<Literal> body) {
    rules.add(new Statement.Rule(head, body));
  }

  private static Atom type(String type, Term member) {
    return Atom.of("type " + type, member);
  }

  /** A rule's body, with a type atom only where no other atom implies it. */
  private final class Body {
    private final List<Literal> literals = new ArrayList<>();
    private final Map<String, List<String>> knownTypes = new HashMap<>();

    Body copy() {
      Body copy = new Body();
      copy.literals.addAll(literals);
      for (var known : knownTypes.entrySet()) {
        copy.knownTypes.put(known.getKey(), new ArrayList<>(known.getValue()));
      }
      return copy;
    }

    /** Adds a law's condition, with its action's arguments renamed to the given ones. */
    void addAs(@Nullable Variant variant, String prefix, List<Term> arguments) {
      if (variant == null) {
        return;
      }
      var written = Laws.actions(variant.law()).get(0).arguments();
      Terms renamed =
          new Terms(
              name -> {
                int position = written.indexOf(new Variable(name));
                return position < 0 ? Term.variable(prefix + name) : arguments.get(position);
              },
              Term::constant);
      for (int i = 0; i < written.size(); i++) {
        if (!(written.get(i) instanceof Variable variable) || written.indexOf(variable) != i) {
          Term value = renamed.of(written.get(i));
          literals.add(new Literal.Comparison(arguments.get(i), Relation.EQUAL, value));
        }
      }
      addCondition(variant, renamed);
    }

    void addCondition(Variant variant, Terms terms) {
      for (Formula conjunct : variant.conjuncts()) {
        if (conjunct instanceof Formula.Comparison test) {
          literals.add(terms.of(test));
        } else if (conjunct instanceof Formula.Literal literal) {
          addLiteral(literal, terms);
        }
      }
      for (Parameter parameter : variant.parameters()) {
        for (String type : parameter.types()) {
          requireType(terms.variables().apply(parameter.name()), type);
        }
      }
    }

    private void addLiteral(Formula.Literal literal, Terms terms) {
      Fluent fluent = vocabulary.fluent(literal.pattern().name());
      List<Term> arguments = terms.of(literal.pattern().arguments());
      if (literal.positive() && isTracked(fluent)) {
        join(fluent(fluent), arguments, fluent.types());
      } else if (!literal.positive()
          && fluent.kind() == Fluent.Kind.FIXED
          && !Terms.hasArithmetic(literal.pattern().arguments())) {
        literals.add(new Atom(fluent(fluent).name(), arguments).not());
      }
    }

    void join(Signature predicate, List<Term> arguments, List<String> types) {
      literals.add(new Atom(predicate.name(), arguments).positive());
      for (int i = 0; i < arguments.size(); i++) {
        typesOf(arguments.get(i)).add(types.get(i));
      }
    }

    void requireTypes(List<Term> arguments, List<String> types) {
      for (int i = 0; i < arguments.size(); i++) {
        requireType(arguments.get(i), types.get(i));
      }
    }

    private void requireType(Term term, String type) {
      for (String known : typesOf(term)) {
        if (vocabulary.universe().includes(type, known)) {
          return;
        }
      }
      literals.add(type(type, term).positive());
      typesOf(term).add(type);
    }

    private List<String> typesOf(Term term) {
      return term instanceof Term.Variable variable
          ? knownTypes.computeIfAbsent(variable.name(), name -> new ArrayList<>())
          : new ArrayList<>();
    }
  }
}
