package org.ccplan.lang;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.ccplan.lang.model.Draft;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Notation;
import org.ccplan.lang.syntax.DescriptionParser;
import org.ccplan.lang.syntax.Sections;
import org.ccplan.lang.syntax.Snippet;
import org.ccplan.lang.text.Diagnostics;

/**
 * Puts a problem together in code. Names are taken as they are, so they need no quoting; laws and
 * goals are written as in YAML. The order of the calls does not matter.
 *
 * <pre>{@code
 * Problem problem = Problem.builder()
 *     .type("room", "hall", "lab")
 *     .inertial("at", "room")
 *     .action("go", "room", "room")
 *     .law("go(X, Y) causes at(Y), -at(X) if at(X)")
 *     .initially(Atom.of("at", "hall"))
 *     .goal(Atom.of("at", "lab"))
 *     .build();
 * }</pre>
 */
public final class ProblemBuilder {
  private record Pair(String subject, String detail) {}

  private final List<Pair> types = new ArrayList<>();
  private final List<Pair> fluents = new ArrayList<>();
  private final List<String> actions = new ArrayList<>();
  private final List<String> laws = new ArrayList<>();
  private final List<String> initial = new ArrayList<>();
  private final List<String> goals = new ArrayList<>();
  private String name = "";
  private Steps steps = Steps.PARALLEL;

  ProblemBuilder() {}

  /** Names the problem. */
  public ProblemBuilder name(String text) {
    name = text;
    return this;
  }

  /** Sets the default kind of step. */
  public ProblemBuilder steps(Steps kind) {
    steps = kind;
    return this;
  }

  /** Adds objects to a type. One that is written in decimal digits is an integer. */
  public ProblemBuilder type(String type, String... objects) {
    return type(type, List.of(objects));
  }

  /** Adds a collection of objects to a type. */
  public ProblemBuilder type(String type, Collection<String> objects) {
    StringJoiner members = new StringJoiner(", ");
    for (String object : objects) {
      members.add(object(object));
    }
    return members(type, members.toString());
  }

  /** Adds the integers from {@code first} to {@code last} to a type. */
  public ProblemBuilder range(String type, int first, int last) {
    return members(type, first + ".." + last);
  }

  /** Makes all members of one type, whose name needs no quotes, members of another too. */
  public ProblemBuilder subtype(String type, String supertype) {
    if (type.isEmpty()
        || !Notation.startsName(type.codePointAt(0))
        || Notation.endOfName(type, 0) < type.length()) {
      throw new IllegalArgumentException("a subtype needs a plain name, unlike '" + type + "'");
    }
    return members(type, "").members(supertype, type.equals(supertype) ? "" : type);
  }

  /** Declares a fluent that keeps its value until something changes it. */
  public ProblemBuilder inertial(String fluent, String... argumentTypes) {
    return fluent(fluent, argumentTypes, Fluent.Kind.INERTIAL);
  }

  /** Declares a fluent that has a value in every state where nothing causes the other. */
  public ProblemBuilder byDefault(boolean value, String fluent, String... argumentTypes) {
    return fluent(
        fluent, argumentTypes, value ? Fluent.Kind.DEFAULT_TRUE : Fluent.Kind.DEFAULT_FALSE);
  }

  /** Declares a fluent that never changes. */
  public ProblemBuilder fixed(String fluent, String... argumentTypes) {
    return fluent(fluent, argumentTypes, Fluent.Kind.FIXED);
  }

  /** Declares a fluent that may take either value without a cause. */
  public ProblemBuilder free(String fluent, String... argumentTypes) {
    return fluent(fluent, argumentTypes, Fluent.Kind.FREE);
  }

  /** Declares an action. */
  public ProblemBuilder action(String action, String... argumentTypes) {
    actions.add(signature(action, argumentTypes));
    return this;
  }

  /** Adds a law, such as {@code "move(X, Y) causes on(X, Y)"}. */
  public ProblemBuilder law(String law) {
    laws.add(law);
    return this;
  }

  /** Lists fluents as true in the initial state. */
  public ProblemBuilder initially(Atom... atoms) {
    return literals("", atoms, initial);
  }

  /** Lists fluents as false in the initial state. */
  public ProblemBuilder initiallyFalse(Atom... atoms) {
    return literals("-", atoms, initial);
  }

  /** Adds fluents that must be true at the end. */
  public ProblemBuilder goal(Atom... atoms) {
    return literals("", atoms, goals);
  }

  /** Adds a formula that must hold at the end. Its free variables mean "for all". */
  public ProblemBuilder goal(String formula) {
    goals.add(formula);
    return this;
  }

  /**
   * Checks and returns the problem.
   *
   * @throws InputException with all errors, at places such as {@code <law 3>}
   */
  public Problem build() {
    return build(ReadOptions.defaults());
  }

  /** Checks and returns the problem, under other limits or a stop condition. */
  public Problem build(ReadOptions options) {
    Diagnostics diagnostics = new Diagnostics();
    Sections sections = new Sections();
    declare("type", types, sections.types, diagnostics);
    declare("fluent", fluents, sections.fluents, diagnostics);
    state("action", actions, sections.actions, diagnostics);
    state("law", laws, sections.laws, diagnostics);
    state("initial", initial, sections.initial, diagnostics);
    state("goal", goals, sections.goals, diagnostics);
    Draft draft = new Draft(Location.of("<builder>")).options(options).name(name).steps(steps);
    return Loader.check(
        DescriptionParser.parse(sections, draft, options, diagnostics), options, diagnostics);
  }

  private static void declare(
      String role, List<Pair> pairs, List<Sections.Declaration> section, Diagnostics diagnostics) {
    for (Pair pair : pairs) {
      String place = "<" + role + " " + (section.size() + 1);
      Snippet subject = Snippet.of(place + ">", pair.subject(), diagnostics);
      Snippet detail = Snippet.of(place + ", value>", pair.detail(), diagnostics);
      section.add(new Sections.Declaration(subject, List.of(detail)));
    }
  }

  private static void state(
      String role, List<String> texts, List<Snippet> section, Diagnostics diagnostics) {
    for (String text : texts) {
      section.add(Snippet.of("<" + role + " " + (section.size() + 1) + ">", text, diagnostics));
    }
  }

  private ProblemBuilder members(String type, String members) {
    types.add(new Pair(Notation.name(type), members));
    return this;
  }

  private ProblemBuilder fluent(String fluent, String[] argumentTypes, Fluent.Kind kind) {
    fluents.add(new Pair(signature(fluent, argumentTypes), kind.label()));
    return this;
  }

  private ProblemBuilder literals(String sign, Atom[] atoms, List<String> section) {
    for (Atom atom : atoms) {
      List<String> arguments = atom.arguments().stream().map(ProblemBuilder::object).toList();
      section.add(sign + new Atom(Notation.name(atom.name()), arguments));
    }
    return this;
  }

  private static String signature(String name, String[] argumentTypes) {
    List<String> arguments = Arrays.stream(argumentTypes).map(Notation::name).toList();
    return new Atom(Notation.name(name), arguments).toString();
  }

  /** Quotes keep an object from being taken for the type of the same name. */
  private static String object(String object) {
    String digits = object.startsWith("-") ? object.substring(1) : object;
    boolean integer = !digits.isEmpty() && digits.chars().allMatch(c -> c >= '0' && c <= '9');
    return integer ? object : Notation.quoted(object);
  }
}
