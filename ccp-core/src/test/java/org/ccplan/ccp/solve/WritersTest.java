package org.ccplan.ccp.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ccplan.ccp.ground.AspifWriter;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.ground.SmodelsWriter;
import org.ccplan.ccp.ground.TextWriter;
import org.junit.jupiter.api.Test;

class WritersTest {
  private static final int PROGRAMS = Integer.getInteger("ccplan.programs", 40);

  private interface Format {
    void write(GroundProgram program, Appendable out, BooleanSupplier stop) throws IOException;
  }

  private static String written(Format format, GroundProgram program) throws IOException {
    StringBuilder out = new StringBuilder();
    format.write(program, out, () -> false);
    return out.toString();
  }

  private static List<List<String>> shown(GroundProgram program, List<Integer> models) {
    return models.stream()
        .map(
            model ->
                IntStream.range(0, program.shownCount())
                    .filter(index -> BruteForce.holds(model, program.shownLiteral(index)))
                    .mapToObj(program::shownName)
                    .sorted()
                    .toList())
        .toList();
  }

  private static void findsTheSameModels(Peer peer, Format format) throws IOException {
    assumeTrue(peer.isInstalled());
    for (int seed = 0; seed < PROGRAMS; seed++) {
      RandomGroundProgram generator = new RandomGroundProgram(new Random(seed * 7919L));
      GroundProgram program = generator.grow(7, 9, 1).addCosts().program;
      program.show(GroundProgram.ALWAYS, 100);
      program.show(generator.literals(1)[0], 101);
      BruteForce truth = new BruteForce(program);
      String text = written(format, program);
      List<Peer.Model> models = peer.models(text);
      assertThat(models.stream().map(Peer.Model::atoms))
          .as(text)
          .containsExactlyInAnyOrderElementsOf(shown(program, truth.models()));
      assertThat(Peer.optimal(models).stream().map(Peer.Model::atoms))
          .as(text)
          .containsExactlyInAnyOrderElementsOf(shown(program, truth.optimalModels()));
    }
  }

  @Test
  void claspFindsTheModelsAndOptimaInAspif() throws IOException {
    findsTheSameModels(Peer.CLASP, AspifWriter::write);
  }

  @Test
  void claspFindsTheModelsAndOptimaInTheSmodelsFormat() throws IOException {
    findsTheSameModels(Peer.CLASP, SmodelsWriter::write);
  }

  @Test
  void clingoFindsTheModelsAndOptimaInText() throws IOException {
    findsTheSameModels(Peer.CLINGO, TextWriter::write);
  }

  @Test
  void textNeedsNoShowStatementsWhenAllAtomsAreShown() throws IOException {
    GroundProgram program = new GroundProgram();
    program.addAtoms(2);
    program.nameAtoms(atom -> "p(" + atom + ")");
    program.nameShown(key -> "p(" + key + ")");
    program.addRule(true, new int[] {1}, 1, new int[0], 0);
    program.addRule(2, new int[] {-1}, 1);
    IntStream.of(1, 2).forEach(atom -> program.show(atom, atom));
    program.show(GroundProgram.ALWAYS, 3);
    assertThat(written(TextWriter::write, program))
        .isEqualTo("{p(1)}.\np(2) :- not p(1).\np(3).\n");
  }

  @Test
  void writingALargeProgramCanBeStopped() {
    GroundProgram program = new GroundProgram();
    IntStream.range(0, 20_000).forEach(i -> program.addFact(program.addAtom()));
    assertThatThrownBy(() -> AspifWriter.write(program, new StringBuilder(), () -> true))
        .isInstanceOf(CancellationException.class);
  }
}
