package org.ccplan.ccp.dialect.npspec;

import org.ccplan.ccp.dialect.reading.Trial;

/** The Jazzer target for this front end. */
public final class NpSpecFuzzer {
  private NpSpecFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Trial.NPSPEC.survive(data);
  }
}
