package org.ccplan.ccp;

/** How a search ended. */
public enum Status {
  /** There is a model, and as many were found as were asked for or exist. */
  SATISFIABLE,
  /** It is proved that there is no model. */
  UNSATISFIABLE,
  /** The program optimises, and the costs are proved to be the least. */
  OPTIMUM,
  /** A limit or an interrupt came first. The models found until then are models all the same. */
  LIMIT
}
