package org.ccplan.planner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.stream.Stream;

/** Runs the tool in this JVM. Arguments may be paths and numbers. */
final class InProcess {
  static final Terminal.Traits PIPES = new Terminal.Traits(false, false, false, true);

  private InProcess() {}

  static Outcome run(Object... arguments) {
    return pipe("", arguments);
  }

  static Outcome pipe(String input, Object... arguments) {
    return on(PIPES, new ByteArrayInputStream(input.getBytes(UTF_8)), arguments);
  }

  static Outcome on(Terminal.Traits traits, InputStream input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ExitCode code =
        new Dispatcher(new Terminal(input, out, err, traits))
            .run(Stream.of(arguments).map(Object::toString).toList());
    return new Outcome(code.number(), out.toString(UTF_8), err.toString(UTF_8));
  }
}
