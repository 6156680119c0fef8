package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.List;

/**
 * What a command takes and how the help describes it.
 *
 * @param operand what the help calls the arguments that are not options; empty if there are none
 * @param examples command lines, without the program's name
 */
record Usage(
    String summary,
    String operand,
    String operandHelp,
    List<Option> options,
    List<String> examples) {
  static Usage of(String summary) {
    return new Usage(summary, "", "", List.of(), List.of());
  }

  Usage withOperands(String label, String help) {
    return new Usage(summary, label, help, options, examples);
  }

  Usage withOptions(Option... more) {
    List<Option> all = new ArrayList<>(options);
    all.addAll(List.of(more));
    return new Usage(summary, operand, operandHelp, all, examples);
  }

  Usage withExamples(String... lines) {
    return new Usage(summary, operand, operandHelp, options, List.of(lines));
  }
}
