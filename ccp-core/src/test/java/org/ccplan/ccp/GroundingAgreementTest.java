package org.ccplan.ccp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.asp.AspFrontEnd;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Printer;
import org.ccplan.ccp.syntax.Spelling;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;
import org.junit.jupiter.api.Test;

/** Random programs mean the same to clingo, and after printing in either spelling. */
class GroundingAgreementTest {
  private static final int FIRST = Integer.getInteger("ccplan.first", 0);
  private static final int PROGRAMS = Integer.getInteger("ccplan.programs", 150);

  @Test
  void clingoFindsTheSameOptimalModels() throws InterruptedException {
    List<String> differences = new ArrayList<>();
    for (int seed = FIRST; seed < FIRST + PROGRAMS; seed++) {
      String text = new RandomRules(seed).program();
      List<String> ours =
          Solved.asp(text).stream().map(GroundingAgreementTest::sorted).sorted().toList();
      List<String> theirs = clingo(text);
      if (!ours.equals(theirs)) {
        differences.add(
            "seed " + seed + "\n" + text + "ours " + ours + "\nclingo " + theirs + "\n");
      }
    }
    assertThat(differences).isEmpty();
  }

  @Test
  void aPrintedProgramKeepsItsModelsInBothSpellings() {
    for (int seed = FIRST; seed < FIRST + PROGRAMS; seed++) {
      String text = new RandomRules(seed).program();
      List<String> models = Solved.asp(text);
      String clingo = Program.parse(text).translate();
      assertThat(Solved.asp(clingo)).as(text + clingo).isEqualTo(models);
      String lparse =
          Printer.print(statements(text.replace("r(1,2;2,1)", "r(1..2,1)")), Spelling.CCP);
      assertThat(Solved.ccp(lparse))
          .as(text + lparse)
          .isEqualTo(Solved.asp(text.replace("r(1,2;2,1)", "r(1..2,1)")));
    }
  }

  private static List<Statement> statements(String text) {
    Budget budget = new Budget(Limits.defaults(), () -> false);
    return new AspFrontEnd()
        .read(
            List.of(Source.of("random", text)),
            new FrontEnd.Context(Map.of(), budget, new Diagnostics()))
        .statements();
  }

  private static String sorted(String model) {
    return String.join(" ", new TreeSet<>(List.of(model.split(" "))));
  }

  /** Enumerates all models with their costs, and keeps the cheapest. */
  private static List<String> clingo(String text) throws InterruptedException {
    List<String> lines = List.of();
    try {
      Process process =
          new ProcessBuilder("clingo", "0", "--opt-mode=enum", "--eq=0", "-V0", "-Wnone")
              .redirectErrorStream(true)
              .start();
      try (var in = process.getOutputStream()) {
        in.write(
            (text + ":~ #true. [0@0,zero] :~ #true. [0@1,zero]").getBytes(StandardCharsets.UTF_8));
      }
      lines =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .toList();
      process.waitFor();
    } catch (IOException e) {
      assumeTrue(false, "clingo is not installed");
    }
    TreeMap<Long, List<String>> byCost = new TreeMap<>();
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).startsWith("Optimization:")) {
        String[] costs = lines.get(i).split(" ");
        long cost = Long.parseLong(costs[1]) * 1_000_000 + Long.parseLong(costs[2]);
        byCost.computeIfAbsent(cost, unused -> new ArrayList<>()).add(sorted(lines.get(i - 1)));
      }
    }
    return byCost.isEmpty()
        ? lines.stream().filter(line -> line.contains("error")).toList()
        : byCost.firstEntry().getValue().stream().sorted().toList();
  }
}
