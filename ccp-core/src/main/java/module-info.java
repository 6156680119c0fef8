import org.jspecify.annotations.NullMarked;

/** A grounder and a solver for cardinality constraint programs and answer set programs. */
@NullMarked
@SuppressWarnings("module") // The planner is compiled after this module.
module org.ccplan.ccp {
  requires transitive org.jspecify;
  requires org.jgrapht.core;

  exports org.ccplan.ccp;
  exports org.ccplan.ccp.input;
  exports org.ccplan.ccp.grounder to
      org.ccplan.planner;
  exports org.ccplan.ccp.sat to
      org.ccplan.planner;
  exports org.ccplan.ccp.syntax to
      org.ccplan.planner;
  exports org.ccplan.ccp.text to
      org.ccplan.planner;
}
