package org.ccplan.ccp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ccplan.ccp.dialect.Conventions;
import org.ccplan.ccp.grounder.Grounding;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.syntax.Term;
import org.jspecify.annotations.Nullable;

/** The shown part of a stable model, or a set of consequences. Names are made on first use. */
public final class Model {
  private final Grounding grounding;
  private final Conventions conventions;
  private final int[] shown;
  private final List<Long> costs;
  private volatile @Nullable List<Term> terms;

  Model(Grounding grounding, Conventions conventions, int[] shown, List<Long> costs) {
    this.grounding = grounding;
    this.conventions = conventions;
    this.shown = shown;
    this.costs = costs;
  }

  /** Returns the atoms as the dialect spells them, sorted by name and then by arguments. */
  public List<String> atoms() {
    List<String> atoms = new ArrayList<>(shown.length);
    for (Term term : terms()) {
      atoms.add(conventions.spell(term));
    }
    return Collections.unmodifiableList(atoms);
  }

  /** Returns the atoms as values, in the order of {@link #atoms()}. */
  public List<Symbol> symbols() {
    return Values.symbols(terms());
  }

  /** Returns the arguments of each atom with a name and no strong negation. */
  public List<List<Symbol>> arguments(String predicate) {
    List<List<Symbol>> rows = new ArrayList<>();
    for (Term term : terms()) {
      if (term instanceof Term.Function atom && atom.name().equals(predicate)) {
        rows.add(Values.symbols(atom.arguments()));
      }
    }
    return Collections.unmodifiableList(rows);
  }

  /**
   * Whether it shows an atom, given in the spelling of {@code asp}.
   *
   * @throws ProgramException if the text is not a ground atom
   */
  public boolean contains(String atom) {
    return Collections.binarySearch(terms(), Values.parse(atom), Values::compare) >= 0;
  }

  /** Returns the costs, highest priority first; none if the program does not optimise. */
  public List<Long> costs() {
    return costs;
  }

  /** Returns the model as its dialect lays it out, without a final line break. */
  public String text() {
    return conventions.layout(terms());
  }

  List<Term> terms() {
    List<Term> sorted = terms;
    if (sorted == null) {
      sorted = new ArrayList<>(shown.length);
      for (int index : shown) {
        sorted.add(grounding.term(grounding.program().shownKey(index)));
      }
      sorted.sort(Values::compare);
      terms = sorted;
    }
    return sorted;
  }

  /** Returns the ascending indexes of the shown terms of a grounding. */
  int[] shownIn(Grounding origin) {
    if (!origin.equals(grounding)) {
      throw new IllegalArgumentException("this model was not found by this oracle");
    }
    return shown;
  }

  /** Two models are equal if they show the same atoms at the same costs. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Model that && costs.equals(that.costs) && terms().equals(that.terms());
  }

  @Override
  public int hashCode() {
    return terms().hashCode();
  }

  @Override
  public String toString() {
    return "{" + String.join(", ", atoms()) + "}";
  }
}
