package org.ccplan.planner.task;

/** Literals that become true in the next state if a formula holds in this one. */
public record Effect(int condition, int[] literals) {}
