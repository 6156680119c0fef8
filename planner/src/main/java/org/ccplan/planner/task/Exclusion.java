package org.ccplan.planner.task;

/** Two or more operators that are not all taken in one step where a formula holds. */
public record Exclusion(int[] operators, int condition) {}
