package org.ccplan.ccp.dialect.dlpt;

import org.ccplan.ccp.dialect.reading.Trial;

/** The Jazzer target for this front end. */
public final class DlptFuzzer {
  private DlptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Trial.DLPT.survive(data);
  }
}
