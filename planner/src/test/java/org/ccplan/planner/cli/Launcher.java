package org.ccplan.planner.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs scripts/planner and other programs as processes, by default in the checkout. */
final class Launcher {
  static final Path ROOT = Path.of(System.getProperty("ccplan.root"));
  static final Path SCRIPT = ROOT.resolve("scripts/planner");

  private Launcher() {}

  static Outcome run(Object... arguments) {
    return finish(planner(arguments));
  }

  static ProcessBuilder planner(Object... arguments) {
    return program(Stream.concat(Stream.of(SCRIPT), Stream.of(arguments)).toArray());
  }

  static ProcessBuilder program(Object... words) {
    return new ProcessBuilder(Stream.of(words).map(Object::toString).toList())
        .directory(ROOT.toFile())
        .redirectInput(new File("/dev/null"));
  }

  static ProcessBuilder with(String variable, Object value, ProcessBuilder builder) {
    builder.environment().put(variable, value.toString());
    return builder;
  }

  /** Returns the runnable jar, built if need be. */
  static Path jar() {
    Outcome built = run("--version");
    if (built.code() != 0) {
      throw new AssertionError(built.err());
    }
    return ROOT.resolve("target/launcher/ccplan.jar");
  }

  static Outcome finish(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("ccplan", ".out");
      Path err = Files.createTempFile("ccplan", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        return new Outcome(exitCode(process), Files.readString(out), Files.readString(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static int exitCode(Process process) {
    try {
      // Long enough for a first build that has to download Maven's plugins.
      if (!process.waitFor(15, TimeUnit.MINUTES)) {
        throw new AssertionError("still running: " + process.info());
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    } finally {
      process.toHandle().destroyForcibly();
    }
  }
}
