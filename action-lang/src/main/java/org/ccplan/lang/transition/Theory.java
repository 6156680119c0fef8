package org.ccplan.lang.transition;

import java.util.BitSet;
import java.util.List;

/** Static laws in the order of evaluation, and the fluents that need no cause under them. */
record Theory(List<Component> components, List<Prohibition> prohibitions, BitSet free) {}
