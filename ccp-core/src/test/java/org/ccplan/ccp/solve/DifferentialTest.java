package org.ccplan.ccp.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.ccplan.ccp.Answer;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Model;
import org.ccplan.ccp.Program;
import org.ccplan.ccp.Status;
import org.junit.jupiter.api.Test;

/** The whole engine against clingo. The system properties choose the seeds. */
class DifferentialTest {
  private static final int PROGRAMS = Integer.getInteger("ccplan.programs", 500);
  private static final int FIRST_SEED = Integer.getInteger("ccplan.firstSeed", 0);
  private static final int MOST_DIFFERENCES = 10;
  private static final int BATCH = 500;

  private final Engine engine = Engine.builder().models(0).build();

  @Test
  void randomProgramsHaveTheModelsAndOptimaThatClingoFinds() {
    assumeTrue(Peer.CLINGO.hasPython());
    List<String> differences = new ArrayList<>();
    int satisfiable = 0;
    for (int done = 0; done < PROGRAMS && differences.size() < MOST_DIFFERENCES; done += BATCH) {
      int first = FIRST_SEED + done;
      List<RandomAspProgram> programs =
          LongStream.range(first, first + Math.min(BATCH, PROGRAMS - done))
              .mapToObj(RandomAspProgram::new)
              .toList();
      List<String> texts =
          programs.stream().map(program -> program.peerRules + program.costs).toList();
      List<List<Peer.Model>> expected = Peer.CLINGO.modelsOfEach(texts);
      for (int i = 0; i < programs.size(); i++) {
        satisfiable += expected.get(i).isEmpty() ? 0 : 1;
        try {
          compare(programs.get(i), expected.get(i));
        } catch (AssertionError | RuntimeException failure) {
          differences.add(
              "seed "
                  + (first + i)
                  + "\n"
                  + programs.get(i).rules
                  + programs.get(i).costs
                  + failure);
        }
      }
    }
    assertThat(differences).isEmpty();
    assertThat(satisfiable).isGreaterThanOrEqualTo(PROGRAMS / 3);
  }

  private void compare(RandomAspProgram program, List<Peer.Model> expected) {
    Answer all = engine.solve(Program.parse(program.rules));
    // clingo repeats a model that differs only in its own auxiliary atoms; we must not.
    assertThat(all.models().stream().map(model -> atoms(model).toString()).sorted().toList())
        .isEqualTo(
            expected.stream().map(model -> model.atoms().toString()).distinct().sorted().toList());
    if (program.costs.isEmpty() || expected.isEmpty()) {
      return;
    }
    List<Peer.Model> optimal = Peer.optimal(expected);
    Answer best = engine.solve(Program.parse(program.rules + program.costs));
    assertThat(best.status()).isEqualTo(Status.OPTIMUM);
    assertThat(best.costs()).isEqualTo(Arrays.stream(optimal.get(0).costs()).boxed().toList());
    assertThat(optimal.stream().map(Peer.Model::atoms)).contains(atoms(best.last().orElseThrow()));
  }

  private static List<String> atoms(Model model) {
    return model.atoms().stream().sorted().toList();
  }
}
