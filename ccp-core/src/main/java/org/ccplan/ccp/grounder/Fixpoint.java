package org.ccplan.ccp.grounder;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.join.Functions;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.store.Table;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Budget;

/**
 * Runs the rules of one component until none has a new instance. A rule sleeps until the ground
 * atoms of its body exist, and after that runs whenever a predicate that it joins has grown. So a
 * large program that is already ground takes linear time, in whatever order it is written.
 */
final class Fixpoint {
  // A round that adds one atom is slow for its size, so endless counting meets the limit sooner.
  private static final int ROUND_SIZE = 4;

  /** A rule, and how many literals of its body are known not to hold it up. */
  private record Sleeper(Rule rule, int checked) {}

  /** Who waits for the rows of one predicate. */
  private static final class Waiting {
    final IntList readers = new IntList();
    final Table atoms;
    final List<List<Sleeper>> sleepers = new ArrayList<>();
    int announced;

    Waiting(Extension extension, Budget budget) {
      atoms = new Table(extension.rows().width(), budget);
      announced = extension.size();
    }
  }

  private final Database database;
  private final Functions functions;
  private final Map<Extension, Waiting> waiting = new HashMap<>();
  private final List<Instantiator> recursive = new ArrayList<>();
  private final Deque<Sleeper> woken = new ArrayDeque<>();
  private final BitSet due = new BitSet();
  private final Set<Extension> grown = new LinkedHashSet<>();

  Fixpoint(Database database, Functions functions) {
    this.database = database;
    this.functions = functions;
  }

  void run(List<Rule> rules) {
    // The rules that enter the component go first: their facts simplify the others.
    for (Rule rule : rules) {
      database.meter().budget().tick();
      if (incomplete(NormalProgram.reads(rule)).isEmpty()) {
        start(rule, List.of());
      } else {
        woken.add(new Sleeper(rule, 0));
      }
    }
    for (long round = 0; !woken.isEmpty() || !due.isEmpty(); round++) {
      database.meter().checkLength(ROUND_SIZE * round);
      while (!woken.isEmpty()) {
        wake(woken.remove());
      }
      for (int i = due.nextSetBit(0); i >= 0; i = due.nextSetBit(i + 1)) {
        recursive.get(i).run(grown);
      }
      due.clear();
      grown.forEach(this::announce);
      grown.clear();
    }
    for (Instantiator instantiator : recursive) {
      instantiator.finish();
    }
  }

  private List<Extension> incomplete(List<Atom> atoms) {
    List<Extension> extensions = new ArrayList<>();
    for (Atom atom : atoms) {
      Extension extension = database.extension(atom.signature());
      if (!extension.isComplete()) {
        extensions.add(extension);
      }
    }
    return extensions;
  }

  private void wake(Sleeper sleeper) {
    Rule rule = sleeper.rule();
    database.meter().enter(rule.location());
    for (int i = sleeper.checked(); i < rule.body().size(); i++) {
      database.meter().budget().tick();
      if (rule.body().get(i) instanceof Literal.Atomic atomic
          && atomic.sign() == Sign.POSITIVE
          && Terms.areValues(atomic.atom().arguments())
          && sleepsOn(atomic.atom(), new Sleeper(rule, i + 1))) {
        return;
      }
    }
    List<Literal> joined = new ArrayList<>();
    for (Literal literal : rule.body()) {
      if (!(literal instanceof Literal.Atomic atomic)
          || (atomic.sign() == Sign.POSITIVE && !Terms.areValues(atomic.atom().arguments()))) {
        joined.add(literal);
      }
    }
    start(rule, incomplete(NormalProgram.reads(new Rule(rule.head(), joined))));
  }

  private boolean sleepsOn(Atom atom, Sleeper sleeper) {
    Extension extension = database.extension(atom.signature());
    int[] row = database.symbols().internAll(atom.arguments());
    if (extension.rows().find(row) >= 0) {
      return false;
    }
    Waiting list = waitingFor(extension);
    int position = list.atoms.add(row);
    if (position == list.sleepers.size()) {
      list.sleepers.add(new ArrayList<>(1));
    }
    list.sleepers.get(position).add(sleeper);
    return true;
  }

  private void start(Rule rule, List<Extension> joined) {
    Instantiator instantiator = new Instantiator(rule, database, functions);
    if (joined.isEmpty()) {
      instantiator.run(grown);
      instantiator.finish();
      return;
    }
    for (Extension extension : joined) {
      waitingFor(extension).readers.add(recursive.size());
    }
    due.set(recursive.size());
    recursive.add(instantiator);
  }

  private Waiting waitingFor(Extension extension) {
    return waiting.computeIfAbsent(extension, key -> new Waiting(key, database.meter().budget()));
  }

  private void announce(Extension extension) {
    Waiting list = waiting.get(extension);
    if (list == null) {
      return;
    }
    for (int i = 0; i < list.readers.size(); i++) {
      due.set(list.readers.get(i));
    }
    Table rows = extension.rows();
    for (int row = list.announced; list.atoms.size() > 0 && row < rows.size(); row++) {
      database.meter().budget().tick();
      int position = list.atoms.find(rows.copyOf(row));
      if (position >= 0) {
        woken.addAll(list.sleepers.set(position, List.of()));
      }
    }
    list.announced = rows.size();
  }
}
