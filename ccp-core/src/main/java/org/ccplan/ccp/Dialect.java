package org.ccplan.ccp;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.asp.AspFrontEnd;
import org.ccplan.ccp.dialect.aspcore.AspCoreFrontEnd;
import org.ccplan.ccp.dialect.ccp.CcpFrontEnd;
import org.ccplan.ccp.dialect.dlpt.DlptFrontEnd;
import org.ccplan.ccp.dialect.l.LFrontEnd;
import org.ccplan.ccp.dialect.npspec.NpSpecFrontEnd;

/** The languages that the engine reads. */
public enum Dialect {
  /** Cardinality constraint programs, in lparse's spelling. */
  CCP,
  /** ASP-Core-2 as clingo reads it. */
  ASP,
  /** ASP-Core and ASP-RfC of 2011. */
  ASPCORE,
  /** ASP-Core of 2011 with the templates of DLP^T. */
  DLPT,
  /** NP-SPEC. */
  NPSPEC,
  /** The language L. */
  L;

  /** Returns the name in lower case, as the command line spells it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the file endings, each with its dot. */
  public List<String> endings() {
    return switch (this) {
      case ASP -> List.of(".lp", ".asp");
      case ASPCORE -> List.of(".dlv");
      default -> List.of("." + label());
    };
  }

  /** Returns the dialect with a label, in any letter case. */
  public static Optional<Dialect> named(String label) {
    for (Dialect dialect : values()) {
      if (dialect.name().equalsIgnoreCase(label)) {
        return Optional.of(dialect);
      }
    }
    return Optional.empty();
  }

  /** Returns the dialect that a file name's ending stands for, in any letter case. */
  public static Optional<Dialect> ofFile(String name) {
    for (Dialect dialect : values()) {
      for (String ending : dialect.endings()) {
        if (name.toLowerCase(Locale.ROOT).endsWith(ending)) {
          return Optional.of(dialect);
        }
      }
    }
    return Optional.empty();
  }

  FrontEnd frontEnd() {
    return switch (this) {
      case CCP -> new CcpFrontEnd();
      case ASP -> new AspFrontEnd();
      case ASPCORE -> new AspCoreFrontEnd();
      case DLPT -> new DlptFrontEnd();
      case NPSPEC -> new NpSpecFrontEnd();
      case L -> new LFrontEnd();
    };
  }
}
