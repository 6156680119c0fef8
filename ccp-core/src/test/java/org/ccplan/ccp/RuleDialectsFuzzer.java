package org.ccplan.ccp;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.input.Source;

/**
 * Any bytes, read as {@code asp} and as {@code ccp}, give an answer, a located error or a limit.
 */
public final class RuleDialectsFuzzer {
  private static final Limits LIMITS = new Limits(1 << 16, 40, 3000);
  private static final Duration PATIENCE = Duration.ofMillis(300);

  private RuleDialectsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    for (Dialect dialect : List.of(Dialect.ASP, Dialect.CCP)) {
      try {
        Source source = Source.read("fuzz", new ByteArrayInputStream(data), LIMITS);
        Program program =
            Program.reader()
                .dialect(dialect)
                .limits(LIMITS)
                .timeLimit(PATIENCE)
                .read(List.of(source));
        program.check();
        program.translate();
        Engine.builder().timeLimit(PATIENCE).build().solve(program).last().ifPresent(Model::text);
      } catch (ProgramException e) {
        if (e.diagnostics().isEmpty()
            || !e.diagnostics().stream().allMatch(d -> d.file().equals("fuzz"))) {
          throw new AssertionError("an error without a place", e);
        }
      } catch (LimitReachedException e) {
        if (e.getMessage().lines().limit(1).anyMatch(line -> line.contains("-X"))) {
          throw new AssertionError("the heap or the stack ran out before a limit", e);
        }
      }
    }
  }
}
