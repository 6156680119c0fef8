import org.jspecify.annotations.NullMarked;

/** A planner for action language B and PDDL. */
@NullMarked
module org.ccplan.planner {
  requires transitive org.ccplan.lang;
  requires transitive org.ccplan.ccp;
  requires static info.picocli;

  exports org.ccplan.planner;
  exports org.ccplan.planner.sokoban;
}
