package org.ccplan.ccp.dialect.npspec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.ccplan.ccp.dialect.Conventions;
import org.ccplan.ccp.syntax.Term;

/** Writes a solution as NP-SPEC does: a line for each guessed relation, with its tuples. */
record Relations(List<String> guessed) implements Conventions {
  @Override
  public String layout(List<Term> shown) {
    Map<String, StringJoiner> lines = new LinkedHashMap<>();
    for (String name : guessed) {
      lines.put(name, new StringJoiner(", ", name + ": ", "").setEmptyValue(name + ":"));
    }
    for (Term atom : shown) {
      Term.Function fact = (Term.Function) atom;
      List<Term> tuple = fact.arguments();
      Objects.requireNonNull(lines.get(fact.name()))
          .add(spell(tuple.size() == 1 ? tuple.get(0) : new Term.Function("", tuple)));
    }
    StringJoiner text = new StringJoiner("\n");
    lines.values().forEach(line -> text.add(line.toString()));
    return text.toString();
  }
}
