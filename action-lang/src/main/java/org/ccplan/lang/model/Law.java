package org.ccplan.lang.model;

import java.util.List;
import org.ccplan.lang.Location;

/** A law, which stands for all its instances. No two of its variables share a name. */
public sealed interface Law {
  /** Returns all the free variables. */
  List<Parameter> parameters();

  Formula condition();

  /** Returns the law as the user wrote it. */
  String text();

  Location location();

  /** {@code action causes effects if condition}. */
  record Dynamic(
      Pattern action,
      List<Formula.Literal> effects,
      List<Parameter> parameters,
      Formula condition,
      String text,
      Location location)
      implements Law {
    public Dynamic {
      effects = List.copyOf(effects);
      parameters = List.copyOf(parameters);
    }
  }

  /** {@code head if condition}. It has no instance whose head is outside its type. */
  record Static(
      Formula.Literal head,
      List<Parameter> parameters,
      Formula condition,
      String text,
      Location location)
      implements Law {
    public Static {
      parameters = List.copyOf(parameters);
    }
  }

  /** {@code false if condition}. */
  record Constraint(List<Parameter> parameters, Formula condition, String text, Location location)
      implements Law {
    public Constraint {
      parameters = List.copyOf(parameters);
    }
  }

  /** {@code executable action if condition}. */
  record Executable(
      Pattern action, List<Parameter> parameters, Formula condition, String text, Location location)
      implements Law {
    public Executable {
      parameters = List.copyOf(parameters);
    }
  }

  /** {@code nonexecutable actions if condition}. An instance reads its actions as a set. */
  record Nonexecutable(
      List<Pattern> actions,
      List<Parameter> parameters,
      Formula condition,
      String text,
      Location location)
      implements Law {
    public Nonexecutable {
      actions = List.copyOf(actions);
      parameters = List.copyOf(parameters);
    }
  }

  /** A law that gives an action a number. An instance whose amount is undefined does not apply. */
  sealed interface Measure extends Law {
    Pattern action();

    Term amount();
  }

  /** {@code action costs amount if condition}. */
  record Costs(
      Pattern action,
      Term amount,
      List<Parameter> parameters,
      Formula condition,
      String text,
      Location location)
      implements Measure {
    public Costs {
      parameters = List.copyOf(parameters);
    }
  }

  /** {@code action takes amount if condition}. */
  record Takes(
      Pattern action,
      Term amount,
      List<Parameter> parameters,
      Formula condition,
      String text,
      Location location)
      implements Measure {
    public Takes {
      parameters = List.copyOf(parameters);
    }
  }
}
