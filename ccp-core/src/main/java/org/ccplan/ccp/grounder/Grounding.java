package org.ccplan.ccp.grounder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Emitter;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.store.Table;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.TermPrinter;
import org.ccplan.ccp.syntax.Visibility;
import org.jspecify.annotations.Nullable;

/** A ground program, with the terms that its atoms and shown keys stand for. */
public final class Grounding {
  private final Database database;
  private final GroundProgram program;
  // The rows of all predicates are numbered through; these numbers are the keys of shown terms.
  private final List<Signature> signatures = new ArrayList<>();
  private final List<Extension> extensions = new ArrayList<>();
  private final IntList starts = new IntList();
  private int @Nullable [] atomKeys;

  Grounding(Database database, List<Statement> directives) {
    this.database = database;
    program = database.emitter().program();
    int next = 0;
    for (Map.Entry<Signature, Extension> entry : database.predicates().entrySet()) {
      if (entry.getValue().size() > 0) {
        signatures.add(entry.getKey());
        extensions.add(entry.getValue());
        starts.add(next);
        next = Math.addExact(next, entry.getValue().size());
      }
    }
    show(new Visibility(directives));
    program.nameShown(key -> TermPrinter.print(term(key)));
    program.nameAtoms(this::atomName);
  }

  public GroundProgram program() {
    return program;
  }

  private void show(Visibility visibility) {
    Extension terms = database.predicates().get(new Signature(NormalProgram.SHOWN, 1));
    for (int i = 0; i < signatures.size(); i++) {
      Signature signature = signatures.get(i);
      Extension extension = extensions.get(i);
      boolean isTerms = signature.name().equals(NormalProgram.SHOWN);
      if (isTerms || visibility.isShown(signature)) {
        for (int row = 0; row < extension.size(); row++) {
          database.meter().budget().tick();
          int key = starts.get(i) + row;
          int literal = extension.literal(row);
          if (isTerms) {
            Atom atom = asAtom(term(key));
            boolean both = atom != null && visibility.isShown(atom.signature());
            program.show(both ? database.emitter().or(literal, literal(term(key))) : literal, key);
          } else if (terms == null
              || terms.rows().find(new int[] {database.symbols().intern(term(key))}) < 0) {
            program.show(literal, key);
          }
        }
      }
    }
  }

  /** Returns the term with a key of the program's shown terms. */
  public Term term(int key) {
    int found = Arrays.binarySearch(starts.array(), 0, starts.size(), key);
    int predicate = found >= 0 ? found : -found - 2;
    Signature signature = signatures.get(predicate);
    Table rows = extensions.get(predicate).rows();
    List<Term> arguments = new ArrayList<>(signature.arity());
    for (int column = 0; column < signature.arity(); column++) {
      arguments.add(database.symbols().term(rows.get(key - starts.get(predicate), column)));
    }
    return signature.name().equals(NormalProgram.SHOWN)
        ? arguments.get(0)
        : new Atom(signature.name(), arguments, signature.negated()).toTerm();
  }

  /** Returns the literal of a ground atom, shown or not: an atom, or a constant of the emitter. */
  public int literal(Term term) {
    Atom atom = asAtom(term);
    Extension extension = atom == null ? null : database.predicates().get(atom.signature());
    if (atom == null || extension == null) {
      return Emitter.FALSE;
    }
    int[] arguments = database.symbols().internAll(atom.arguments());
    int row = extension.rows().find(arguments);
    return row < 0 ? Emitter.FALSE : extension.literal(row);
  }

  private static @Nullable Atom asAtom(Term term) {
    Term unsigned = term instanceof Term.Unary unary ? unary.operand() : term;
    return unsigned instanceof Term.Function function
        ? new Atom(function.name(), function.arguments(), term instanceof Term.Unary)
        : null;
  }

  private String atomName(int atom) {
    if (atomKeys == null) {
      atomKeys = new int[program.atomCount() + 1];
      Arrays.fill(atomKeys, -1);
      for (int i = 0; i < signatures.size(); i++) {
        Extension extension = extensions.get(i);
        boolean named = !NormalProgram.isInternal(signatures.get(i).name());
        for (int row = 0; named && row < extension.size(); row++) {
          atomKeys[extension.literal(row)] = starts.get(i) + row;
        }
      }
    }
    return atom >= atomKeys.length || atomKeys[atom] < 0
        ? ""
        : TermPrinter.print(term(atomKeys[atom]));
  }
}
