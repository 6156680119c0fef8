package org.ccplan.ccp.dialect.lowering;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Location;

/** The lowered program as it grows. */
public final class Output {
  // A term or literal of a rule takes about as much memory as this many ground items.
  private static final int ITEMS_PER_PART = 2;

  private final Budget budget;
  private final List<Statement> statements = new ArrayList<>();
  private int helpers;
  private long copied;

  public Output(Budget budget) {
    this.budget = budget;
  }

  public Budget budget() {
    return budget;
  }

  public List<Statement> statements() {
    return statements;
  }

  public void add(Statement statement) {
    budget.tick();
    statements.add(statement);
  }

  public void rule(Head head, List<? extends Literal> body, Location location) {
    add(new Statement.Rule(head, List.copyOf(body), location));
  }

  /** Returns a new predicate name. None of the four languages can spell it, for its prime. */
  public String fresh(String stem) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < stem.length() && stem.charAt(i) != '\''; i++) {
      char character = stem.charAt(i);
      if (character < 128 && (Character.isLetter(character) || character == '_')) {
        name.append(name.isEmpty() ? Character.toLowerCase(character) : character);
      }
    }
    boolean plain = !name.isEmpty() && name.charAt(0) != '_';
    return (plain ? name : "aux") + "'" + ++helpers;
  }

  /** Returns the name of a new predicate that no model shows. */
  public String helper(String stem, int arity, Location location) {
    String name = fresh(stem);
    hide(new Signature(name, arity), location);
    return name;
  }

  /** Keeps a helper out of the models, and out of the warnings about predicates without rules. */
  public void hide(Signature signature, Location location) {
    add(new Statement.Hide(signature, location));
    add(new Statement.Defined(signature, location));
  }

  /** Accounts for terms and literals that a rewriting multiplies, and stops one that explodes. */
  public void charge(long parts, Location location) {
    budget.tick();
    copied += parts * ITEMS_PER_PART;
    long limit = budget.limits().groundSize();
    if (copied > limit) {
      throw Budget.tooLarge(
          location, "this expands beyond the ground size limit of " + limit + "; raise that limit");
    }
  }
}
