package org.ccplan.ccp.dialect.l;

import org.ccplan.ccp.dialect.reading.Trial;

/** The Jazzer target for this front end. */
public final class LFuzzer {
  private LFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Trial.L.survive(data);
  }
}
