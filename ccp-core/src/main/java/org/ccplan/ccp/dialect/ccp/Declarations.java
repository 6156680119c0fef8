package org.ccplan.ccp.dialect.ccp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.text.Location;

/** What the directives of a program have declared. They hold for all of it, wherever they stand. */
final class Declarations {
  final List<Atom> domains = new ArrayList<>();
  final List<Statement.Show> shown = new ArrayList<>();
  final List<Statement.Hide> hidden = new ArrayList<>();
  boolean hidesAll;
  long models = 1;
  int objectives;

  /** In lparse {@code show} only takes back a {@code hide}. */
  List<Statement> visibility() {
    List<Statement> statements = new ArrayList<>();
    if (hidesAll) {
      statements.add(new Statement.HideAll(Location.GENERATED));
      statements.addAll(shown);
      return statements;
    }
    Set<Signature> kept = new HashSet<>();
    shown.forEach(show -> kept.add(show.signature()));
    for (Statement.Hide hide : hidden) {
      if (!kept.contains(hide.signature())) {
        statements.add(hide);
      }
    }
    return statements;
  }
}
