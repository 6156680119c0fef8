package org.ccplan.lang.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.syntax.Tokens.Token;
import org.ccplan.lang.text.Limits;
import org.jspecify.annotations.Nullable;

/** The variables of one law or goal: their scopes, and the types that their positions give them. */
final class Variables {
  static final class Variable {
    private final Token first;
    private final Term.Variable term;
    private final Set<String> types = new LinkedHashSet<>();
    private boolean declared;
    private boolean excused;

    private Variable(Token first, String name) {
      this.first = first;
      this.term = new Term.Variable(name);
    }

    Term term() {
      return term;
    }

    /** Notes a position where it stands alone; without a type, one in an atom that is wrong. */
    void standsAt(@Nullable String type) {
      if (type == null) {
        excused = true;
      } else if (!declared) {
        types.add(type);
      }
    }

    /** Sets the types, whatever the positions say. */
    void declare(List<String> written) {
      declared = true;
      types.clear();
      types.addAll(written);
    }
  }

  private final Tokens tokens;
  private final Signature signature;
  private final ReadOptions options;
  private final Map<String, Variable> free = new LinkedHashMap<>();
  private final List<Variable> quantified = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  Variables(Tokens tokens, Signature signature, ReadOptions options) {
    this.tokens = tokens;
    this.signature = signature;
    this.options = options;
  }

  /** Returns the innermost variable of a name; an unknown one is free in the whole law. */
  Variable lookUp(Token token) {
    for (int i = quantified.size() - 1; i >= 0; i--) {
      if (quantified.get(i).first.text().equals(token.text())) {
        return quantified.get(i);
      }
    }
    Variable variable = free.get(token.text());
    if (variable == null) {
      variable = create(token);
      free.put(token.text(), variable);
    }
    return variable;
  }

  Variable quantify(Token token) {
    Variable variable = create(token);
    quantified.add(variable);
    return variable;
  }

  private Variable create(Token token) {
    int inScope = free.size() + quantified.size() + 1;
    Limits.check(
        options,
        ReadOptions.Limit.NESTING,
        inScope,
        tokens.location(token),
        "the number of variables");
    String name = token.text();
    for (int suffix = names.size(); !names.add(name); suffix++) {
      name = token.text() + "_" + suffix;
    }
    return new Variable(token, name);
  }

  /** Ends the scope of the innermost quantified variables. */
  List<Parameter> close(int count) {
    List<Variable> innermost = quantified.subList(quantified.size() - count, quantified.size());
    List<Parameter> parameters = parameters(innermost);
    innermost.clear();
    return parameters;
  }

  List<Parameter> free() {
    return parameters(free.values());
  }

  private List<Parameter> parameters(Collection<Variable> variables) {
    List<Parameter> parameters = new ArrayList<>();
    for (Variable variable : variables) {
      List<String> types = List.copyOf(variable.types);
      String name = variable.first.text();
      if (types.isEmpty() && !variable.excused) {
        tokens.error(
            variable.first,
            "variable " + name + " has no type: it is never an argument by itself",
            "Use it alone as an argument of a fluent or action, or declare it: "
                + (free.get(name) == variable ? "where " : "")
                + name
                + " in some-type.");
      } else if (types.size() > 1 && !variable.declared && signature.areDisjoint(types)) {
        tokens.error(
            variable.first,
            "variable " + name + " fits no object: its types are " + String.join(" and ", types),
            "Check the order of the arguments, or use two variables.");
      }
      parameters.add(new Parameter(variable.term.name(), types));
    }
    return parameters;
  }
}
