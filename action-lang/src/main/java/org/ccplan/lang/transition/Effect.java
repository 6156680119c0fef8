package org.ccplan.lang.transition;

import java.util.Optional;
import org.ccplan.lang.Atom;
import org.ccplan.lang.model.Law;

/** A literal that an instance of a dynamic law makes true. */
record Effect(Fact fact, Atom action, Optional<Law> law) {}
