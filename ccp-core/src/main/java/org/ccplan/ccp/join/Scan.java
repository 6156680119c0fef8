package org.ccplan.ccp.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.store.Index;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Budget;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a positive atom that has free variables, through an index if it has a key. */
final class Scan extends Step {
  private final Goal goal;
  private final Extension extension;
  private final Budget budget;
  private final int width;
  private final @Nullable Index index;
  private final Tuple key;
  private final int[] bindColumns;
  private final int[] bindSlots;
  private final int[] matchColumns;
  private final Pattern[] patterns;
  private int[] cells = {};
  private int row;

  Scan(Goal goal, Variables variables, boolean[] bound, Budget budget) {
    this.budget = budget;
    this.goal = goal;
    extension = goal.rows();
    List<Term> terms = Terms.of(goal.literal);
    width = terms.size();
    List<int[]> paths = new ArrayList<>();
    List<Term> known = new ArrayList<>();
    boolean[] before = bound.clone();
    IntList binds = new IntList();
    IntList slots = new IntList();
    IntList matches = new IntList();
    for (int column = 0; column < width; column++) {
      Term term = terms.get(column);
      addKeys(term, new int[] {column}, variables, before, paths, known);
      if (term instanceof Term.Variable variable && !variables.isBound(term, bound)) {
        binds.add(column);
        slots.add(variables.slot(variable.name()));
        bound[variables.slot(variable.name())] = true;
      } else if (!variables.isBound(term, before)) {
        matches.add(column);
      }
    }
    bindColumns = binds.toArray();
    bindSlots = slots.toArray();
    matchColumns = matches.toArray();
    patterns = new Pattern[matchColumns.length];
    for (int i = 0; i < patterns.length; i++) {
      patterns[i] = variables.pattern(terms.get(matchColumns[i]), bound);
    }
    key = variables.tuple(known);
    index = paths.isEmpty() ? null : extension.index(paths.toArray(new int[0][]));
  }

  /** Collects the largest parts of a term that are known. */
  private static void addKeys(
      Term term,
      int[] path,
      Variables variables,
      boolean[] bound,
      List<int[]> paths,
      List<Term> known) {
    if (variables.isBound(term, bound)) {
      paths.add(path);
      known.add(term);
    } else if (!(term instanceof Term.Variable)) {
      List<Term> arguments = Variables.function(term).arguments();
      for (int i = 0; i < arguments.size(); i++) {
        int[] longer = Arrays.copyOf(path, path.length + 1);
        longer[path.length] = i;
        addKeys(arguments.get(i), longer, variables, bound, paths, known);
      }
    }
  }

  @Override
  void prepare() {
    cells = extension.rows().cells();
    if (index != null) {
      index.extendTo(goal.to);
    }
  }

  @Override
  boolean first(int[] slots) {
    if (index == null) {
      return scan(goal.from, slots);
    }
    key.evaluate(slots);
    return follow(index, index.first(key.row()), slots);
  }

  @Override
  boolean next(int[] slots) {
    return index == null ? scan(row + 1, slots) : follow(index, index.next(row), slots);
  }

  private boolean scan(int start, int[] slots) {
    for (int at = start; at < goal.to; at++) {
      if (read(at, slots)) {
        return true;
      }
    }
    return false;
  }

  private boolean follow(Index chains, int start, int[] slots) {
    for (int at = start; at >= goal.from; at = chains.next(at)) {
      if (at >= goal.to) {
        budget.tick();
      } else if (read(at, slots)) {
        return true;
      }
    }
    return false;
  }

  private boolean read(int at, int[] slots) {
    int base = at * width;
    for (int i = 0; i < bindColumns.length; i++) {
      slots[bindSlots[i]] = cells[base + bindColumns[i]];
    }
    for (int i = 0; i < patterns.length; i++) {
      if (!patterns[i].match(cells[base + matchColumns[i]], slots)) {
        budget.tick();
        return false;
      }
    }
    row = at;
    return true;
  }

  @Override
  int literal() {
    return extension.literal(row);
  }
}
