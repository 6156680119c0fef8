package org.ccplan.ccp.dialect.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.Answer;
import org.ccplan.ccp.Dialect;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Model;
import org.ccplan.ccp.Program;
import org.ccplan.ccp.input.Diagnostic;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.input.Source;

/** Runs programs of one dialect through the public API. */
public enum Trial {
  ASPCORE(Dialect.ASPCORE),
  DLPT(Dialect.DLPT),
  NPSPEC(Dialect.NPSPEC),
  L(Dialect.L);

  private static final Engine ALL = Engine.builder().models(0).build();
  private static final Engine FIRST = Engine.builder().build();

  private final Dialect dialect;

  Trial(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Returns how many seeds a property test tries; the property ccplan.seeds asks for more. */
  public static int seeds(int usual) {
    return Integer.getInteger("ccplan.seeds", usual);
  }

  Program.Reader reader() {
    return Program.reader().dialect(dialect);
  }

  public Program read(String... texts) {
    return read(Map.of(), texts);
  }

  public Program read(Map<String, String> constants, String... texts) {
    Program.Reader reader = reader();
    constants.forEach(reader::constant);
    return reader.parse(texts);
  }

  public Program read(Source source, Limits limits) {
    return reader().limits(limits).read(List.of(source));
  }

  public List<String> models(String text) {
    return models(read(text));
  }

  /** Returns all models, each as its sorted atoms joined by spaces. */
  public static List<String> models(Program program) {
    Answer answer = ALL.solve(program);
    assertThat(answer.reason()).isEmpty();
    return answer.models().stream().map(model -> BruteForce.spell(model.atoms())).toList();
  }

  /** Checks the models of a random program, and for every fifth seed those of its translation. */
  public void assertModels(int seed, String text, List<String> expected) {
    Program program = read(text);
    assertThat(models(program))
        .as("seed %d:%n%s", seed, text)
        .containsExactlyInAnyOrderElementsOf(expected);
    if (seed % 5 == 0) {
      String translation = program.translate();
      assertThat(models(Program.parse(translation)))
          .as("seed %d:%n%s", seed, translation)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  /** Returns the first model as the dialect writes it. */
  public static String layout(Program program) {
    return FIRST.solve(program).last().orElseThrow().text();
  }

  public String competition(String... texts) {
    return FIRST.solve(read(texts)).competition();
  }

  public String translation(String text) {
    return read(text).translate();
  }

  /** Returns the errors of a program, each as line, column and message. */
  public List<String> errors(String text) {
    try {
      read(text);
      return List.of();
    } catch (ProgramException e) {
      return e.diagnostics().stream()
          .map(error -> error.line() + ":" + error.column() + ": " + error.message())
          .toList();
    }
  }

  /** Reads and solves any bytes. Only a result, a limit or errors in the user's source may come. */
  public void survive(byte[] data) {
    Limits limits = new Limits(1 << 16, 40, 5000);
    Program program;
    try {
      program = read(Source.read("input", new ByteArrayInputStream(data), limits), limits);
    } catch (LimitReachedException e) {
      return;
    } catch (ProgramException e) {
      for (Diagnostic error : e.diagnostics()) {
        // The grounder's safety check must find nothing that the front end let pass.
        if (!error.file().equals("input")
            || error.message().matches("(the variable|this rule) .*unsafe; bind.*")) {
          throw new IllegalStateException(e);
        }
      }
      return;
    }
    try {
      Engine.builder()
          .timeLimit(Duration.ofMillis(200))
          .build()
          .solve(program)
          .last()
          .ifPresent(Model::text);
    } catch (ProgramException e) {
      if (!e.diagnostics().get(0).file().equals("input")) {
        throw new IllegalStateException(e);
      }
    }
  }
}
