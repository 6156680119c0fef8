package org.ccplan.ccp.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which predicates a program shows. */
public final class Visibility {
  private final Set<Signature> shown = new HashSet<>();
  private final Set<Signature> hidden = new HashSet<>();
  private boolean selective;

  public Visibility(List<? extends Statement> statements) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Show show) {
        shown.add(show.signature());
      } else if (statement instanceof Statement.Hide hide) {
        hidden.add(hide.signature());
      }
      selective |= statement instanceof Statement.Show || statement instanceof Statement.HideAll;
    }
  }

  public boolean showsAll() {
    return !selective && hidden.isEmpty();
  }

  public boolean isShown(Signature predicate) {
    return !predicate.name().startsWith("#")
        && !hidden.contains(predicate)
        && (!selective || shown.contains(predicate));
  }
}
