package org.ccplan.lang.query;

/** A query to run, with the row as its input, when a row of a table becomes present or absent. */
public record Trigger(int table, boolean present, Query query) {}
