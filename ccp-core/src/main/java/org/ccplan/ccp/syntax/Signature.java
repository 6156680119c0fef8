package org.ccplan.ccp.syntax;

import org.jspecify.annotations.Nullable;

/** A predicate: name, arity and whether it is strongly negated. */
public record Signature(String name, int arity, boolean negated) {
  public Signature(String name, int arity) {
    this(name, arity, false);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Signature that
        && arity == that.arity
        && negated == that.negated
        && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + arity * 2 + (negated ? 1 : 0);
  }

  @Override
  public String toString() {
    return (negated ? "-" : "") + name + "/" + arity;
  }
}
