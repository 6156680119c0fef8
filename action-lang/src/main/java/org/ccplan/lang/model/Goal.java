package org.ccplan.lang.model;

import org.ccplan.lang.Location;

/** One entry of the goal: a formula with no free variables, and how the user wrote it. */
public record Goal(Formula formula, String text, Location location) {}
