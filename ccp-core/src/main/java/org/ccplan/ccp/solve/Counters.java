package org.ccplan.ccp.solve;

/** The size of the translated program, and the work of all searches on it in all threads. */
public record Counters(
    int variables,
    int loopAtoms,
    long conflicts,
    long decisions,
    long propagations,
    long restarts) {}
