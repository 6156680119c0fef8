import org.jspecify.annotations.NullMarked;

/** Planning problems in action language B and PDDL: readers, simulator and plan validator. */
@NullMarked
module org.ccplan.lang {
  requires transitive org.jspecify;
  requires org.snakeyaml.engine;

  exports org.ccplan.lang;
  exports org.ccplan.lang.text to
      org.ccplan.planner;
  exports org.ccplan.lang.model to
      org.ccplan.planner;
}
