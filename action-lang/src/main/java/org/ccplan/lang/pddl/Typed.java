package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.List;

/** An entry of a list like {@code a b - t c - (either u v) d}. With no types it is an object. */
record Typed(Expression item, List<Expression> types) {
  static List<Typed> list(List<Expression> items, Reading reading) {
    List<Typed> entries = new ArrayList<>();
    int firstUntyped = 0;
    int at = 0;
    while (at < items.size()) {
      reading.poll();
      Expression item = items.get(at++);
      if (!item.word().equals("-")) {
        entries.add(new Typed(item, List.of()));
      } else if (at == items.size()) {
        reading.error(item, "a type is missing after '-'", "Write NAME - TYPE.");
      } else {
        List<Expression> types = alternatives(items.get(at++), reading);
        for (; firstUntyped < entries.size(); firstUntyped++) {
          reading.grow(Math.max(0, types.size() - 1), item);
          entries.set(firstUntyped, new Typed(entries.get(firstUntyped).item(), types));
        }
      }
    }
    return entries;
  }

  private static List<Expression> alternatives(Expression type, Reading reading) {
    List<Expression> alternatives = new ArrayList<>();
    if (type instanceof Expression.Group either
        && either.head().equals("either")
        && either.size() > 1) {
      for (Expression alternative : either.tail()) {
        alternatives.addAll(alternatives(alternative, reading));
      }
    } else if (reading.isName(type, "a type")) {
      alternatives.add(type);
    }
    return alternatives;
  }
}
