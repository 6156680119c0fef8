package org.ccplan.lang.transition;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Fault;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Words the reasons why a step cannot be taken. */
final class Faults {
  private Faults() {}

  static Fault of(
      Fault.Kind kind,
      String message,
      @Nullable Atom action,
      @Nullable String literal,
      Optional<Law> law) {
    return new Fault(
        kind,
        message,
        Optional.ofNullable(action),
        Optional.ofNullable(literal),
        law.map(Law::text),
        law.map(Law::location));
  }

  static Fault of(Fault.Kind kind, String message, @Nullable Atom action) {
    return of(kind, message, action, null, Optional.empty());
  }

  static Fault stillRunning(Atom action) {
    return of(Fault.Kind.NOT_EXECUTABLE, action + " is still running and cannot start", action);
  }

  static Fault outsideType(Effect effect, Vocabulary vocabulary) {
    String literal = effect.fact().spelling(vocabulary);
    String message = effect.action() + " would cause " + literal + ", which is outside its type";
    return of(Fault.Kind.NOT_EXECUTABLE, message, effect.action(), literal, effect.law());
  }

  static Fault forbidden(Law law, Binding binding) {
    Set<Atom> actions = new LinkedHashSet<>();
    for (Pattern action : ((Law.Nonexecutable) law).actions()) {
      actions.add(binding.atom(action));
    }
    String condition = condition(law, binding);
    String message =
        list(actions)
            + (actions.size() == 1 ? " cannot be taken" : " cannot be taken together")
            + (condition == null ? "" : " where " + condition);
    Atom first = actions.iterator().next();
    return of(Fault.Kind.NOT_EXECUTABLE, message, first, condition, Optional.of(law));
  }

  static @Nullable String condition(Law law, Binding binding) {
    return law.condition() instanceof Formula.And and && and.parts().isEmpty()
        ? null
        : Binding.spell(binding.apply(law.condition()));
  }

  static Fault conflict(Effect first, Effect second, Vocabulary vocabulary) {
    String literal = second.fact().spelling(vocabulary);
    String cause = first.action() + " causes " + first.fact().spelling(vocabulary);
    String message =
        first.action().equals(second.action())
            ? cause + " and also " + literal
            : cause + ", but " + second.action() + " causes " + literal;
    return of(Fault.Kind.CONFLICT, message, second.action(), literal, second.law());
  }

  static Fault noState(
      Closure.@Nullable Conflict conflict,
      Map<Fact, Effect> effects,
      Vocabulary vocabulary,
      Meter meter) {
    if (conflict instanceof Closure.Violation violation) {
      Law law = violation.law().law;
      Binding binding = violation.law().witness(vocabulary, violation.view(), meter);
      String condition = condition(law, binding);
      Atom action = culprit(binding.apply(law.condition()), effects.values(), vocabulary);
      String message = "the next state would break a constraint: " + condition;
      return of(Fault.Kind.CONSTRAINT, message, action, condition, Optional.of(law));
    } else if (conflict instanceof Closure.Contradiction clash) {
      String literal = clash.head().spelling(vocabulary);
      String opposite = clash.head().opposite().spelling(vocabulary);
      Effect effect = effects.get(clash.head().opposite());
      Atom action = effect == null ? null : effect.action();
      String message =
          action == null
              ? "a static law causes " + literal + " where " + opposite + " must hold"
              : action + " causes " + opposite + ", but a static law causes " + literal;
      return of(Fault.Kind.CONFLICT, message, action, literal, Optional.of(clash.rule().law));
    }
    return of(Fault.Kind.CONFLICT, "no next state is closed under the static laws", null);
  }

  /** Returns the last action that caused a conjunct of a ground condition, or the only action. */
  private static @Nullable Atom culprit(
      Formula condition, Collection<Effect> effects, Vocabulary vocabulary) {
    List<Formula> parts = condition instanceof Formula.And and ? and.parts() : List.of(condition);
    Set<String> literals = new HashSet<>();
    parts.forEach(part -> literals.add(Binding.spell(part)));
    Set<Atom> actions = new HashSet<>();
    Atom culprit = null;
    for (Effect effect : effects) {
      actions.add(effect.action());
      if (literals.contains(effect.fact().spelling(vocabulary))) {
        culprit = effect.action();
      }
    }
    return actions.size() == 1 ? actions.iterator().next() : culprit;
  }

  static String list(Collection<?> items) {
    StringJoiner text = new StringJoiner(", ");
    for (Object item : items) {
      text.add(item.toString());
    }
    return text.toString();
  }
}
