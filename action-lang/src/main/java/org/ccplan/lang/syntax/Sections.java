package org.ccplan.lang.syntax;

import java.util.ArrayList;
import java.util.List;

/** What the files of a problem say, merged but not yet parsed. */
public final class Sections {
  /** A type's name with some members, or a fluent's signature with its kind, if it has one. */
  public record Declaration(Snippet subject, List<Snippet> details) {}

  public final List<Declaration> types = new ArrayList<>();
  public final List<Declaration> fluents = new ArrayList<>();
  public final List<Snippet> actions = new ArrayList<>();
  public final List<Snippet> laws = new ArrayList<>();
  public final List<Snippet> initial = new ArrayList<>();
  public final List<Snippet> goals = new ArrayList<>();
}
