package org.ccplan.ccp;

import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.ccplan.ccp.input.Diagnostic;

/**
 * The omega-stratification of a program.
 *
 * @param strata from the lowest up, with omega last
 * @param unrestricted each variable or condition that keeps the program from being omega-restricted
 */
public record Analysis(List<Stratum> strata, List<Diagnostic> unrestricted) {
  /**
   * The predicates on one level, as {@code name/arity}, sorted.
   *
   * @param level a number for domain predicates, which are the same in every model; empty for omega
   */
  public record Stratum(OptionalInt level, List<String> predicates) {
    /** Copies the list. */
    public Stratum {
      predicates = List.copyOf(predicates);
    }
  }

  /** Copies the lists. */
  public Analysis {
    strata = List.copyOf(strata);
    unrestricted = List.copyOf(unrestricted);
  }

  /** Whether the syntax alone shows that the grounding is finite. */
  public boolean isOmegaRestricted() {
    return unrestricted.isEmpty();
  }

  /** Returns the report for people, without a final line break. */
  public String text() {
    StringJoiner lines = new StringJoiner("\n");
    for (Stratum stratum : strata) {
      String level = stratum.level().isPresent() ? "" + stratum.level().getAsInt() : "omega";
      lines.add("stratum " + level + ": " + String.join(", ", stratum.predicates()));
    }
    for (Diagnostic finding : unrestricted) {
      lines.add(finding.toString());
    }
    lines.add(
        isOmegaRestricted()
            ? "The program is safe and omega-restricted, so its grounding is finite."
            : "The program is safe but not omega-restricted, so it runs under the limit on the ground size.");
    return lines.toString();
  }
}
