package org.ccplan.lang.transition;

import java.util.List;

/** An action that has started, with the steps that it still needs and the effects it will have. */
record Started(Instance action, int remaining, List<Effect> effects) {}
