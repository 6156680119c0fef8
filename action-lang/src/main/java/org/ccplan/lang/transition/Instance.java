package org.ccplan.lang.transition;

import org.ccplan.lang.Atom;

/** A ground action. */
record Instance(Schema schema, long[] row, Atom atom) {}
