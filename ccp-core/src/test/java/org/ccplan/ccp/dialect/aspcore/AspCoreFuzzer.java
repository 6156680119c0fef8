package org.ccplan.ccp.dialect.aspcore;

import org.ccplan.ccp.dialect.reading.Trial;

/** The Jazzer target for this front end. */
public final class AspCoreFuzzer {
  private AspCoreFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Trial.ASPCORE.survive(data);
  }
}
