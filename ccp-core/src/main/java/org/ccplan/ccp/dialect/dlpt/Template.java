package org.ccplan.ccp.dialect.dlpt;

import java.util.List;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.text.Location;

/**
 * A template definition.
 *
 * @param arity the arity of the predicate that it defines, which has the template's name
 * @param library whether it is one of ours, whose errors are reported where it is called
 */
record Template(
    String name,
    List<Signature> formals,
    int arity,
    List<Statement.Rule> rules,
    boolean library,
    Location location) {
  /** Returns the position of a formal predicate, or -1 if the name is not one. */
  int formal(String predicate) {
    for (int i = 0; i < formals.size(); i++) {
      if (formals.get(i).name().equals(predicate)) {
        return i;
      }
    }
    return -1;
  }
}
