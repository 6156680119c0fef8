package org.ccplan.planner.cli;

/** How a run ended, as scripts see it. */
enum ExitCode {
  YES(0, "a plan or model was found; the plan is valid; the input is fine"),
  NO(1, "proved: no plan, no model; the plan is invalid"),
  BAD_INPUT(2, "wrong usage or input"),
  LIMIT(3, "a limit of time, horizon, size or memory ended the run without a verdict"),
  BUG(70, "a bug in ccplan, or it could not be built or started"),
  BROKEN_PIPE(141, "the reader of the output closed the pipe");

  private final int number;
  private final String meaning;

  ExitCode(int number, String meaning) {
    this.number = number;
    this.meaning = meaning;
  }

  int number() {
    return number;
  }

  String meaning() {
    return meaning;
  }
}
