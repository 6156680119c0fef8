package org.ccplan.ccp;

/** What to compute of a program's stable models. */
public enum Reasoning {
  /** Models; if the program optimises, each better than the last until one is proved optimal. */
  MODELS,
  /** Only models that are proved optimal. */
  OPTIMAL_MODELS,
  /** One set: the atoms of some optimal model. */
  BRAVE,
  /** One set: the atoms of every optimal model. */
  CAUTIOUS
}
