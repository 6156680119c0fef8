package org.ccplan.ccp.rewrite;

import org.ccplan.ccp.syntax.Term;

/** Makes names that no source can spell. */
final class Names {
  private int count;

  /** Returns a new name that remembers the one it stands for. */
  String after(String name) {
    return name + "#" + ++count;
  }

  Term variable() {
    return new Term.Variable(after("#v"));
  }
}
