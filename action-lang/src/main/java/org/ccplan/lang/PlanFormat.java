package org.ccplan.lang;

/** The formats in which plans are written. Reading detects the format. */
public enum PlanFormat {
  /** One line a step: {@code 1: move(c,table), move(d,e)}. */
  TEXT,
  /** An object whose {@code steps} is a list of lists of actions. */
  JSON,
  /** The same as {@link #JSON}, in YAML. */
  YAML,
  /** One action a line, {@code (move c table)}, as the planning competitions have it. */
  IPC
}
