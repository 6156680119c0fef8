package org.ccplan.planner.explain;

import org.ccplan.lang.Location;

/** A condition that can never hold, why, and the law or declaration that says so. */
public record Link(String condition, String reason, Location location) {}
