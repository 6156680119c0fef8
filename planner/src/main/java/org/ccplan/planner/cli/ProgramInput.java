package org.ccplan.planner.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccplan.ccp.Dialect;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Program;
import org.ccplan.ccp.input.Diagnostic;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.input.Source;
import org.jspecify.annotations.Nullable;

/** Reads the logic program that a command line names. */
final class ProgramInput {
  private static final String FILE_BYTES = "file-bytes";
  private static final String NESTING = "nesting";

  static final Option CONSTANT =
      Option.value("--const", "NAME=VALUE", "Set a constant. May be repeated.").withShortName("-c");
  static final Option DIALECT =
      Option.choice(
          "--dialect", "The language. Default: by the file ending, else asp.", Dialect.values());
  static final Option LIMIT = SizeLimits.option(List.of(FILE_BYTES, NESTING));

  private final Invocation invocation;
  private final Arguments arguments;
  private final Limits limits;
  private final @Nullable Charset encoding;

  ProgramInput(Invocation invocation) {
    this.invocation = invocation;
    this.arguments = invocation.arguments();
    this.limits = limits(new SizeLimits(arguments, LIMIT));
    this.encoding = arguments.has(Options.ENCODING) ? arguments.encoding(Options.ENCODING) : null;
  }

  /** Describes a command that reads a program. */
  static Usage usage(String summary, Option... own) {
    return Usage.of(summary)
        .withOperands("FILE", "The files of the program; - is standard input.")
        .withOptions(own)
        .withOptions(CONSTANT, DIALECT, Output.FILE, Deadline.TIME_LIMIT, Options.QUIET, LIMIT)
        .withOptions(Options.ENCODING, Options.NO_INCLUDE);
  }

  private static Limits limits(SizeLimits given) {
    Limits standard = Limits.defaults();
    long nesting = given.get(NESTING).orElse(standard.nesting());
    if (nesting > Limits.MAX_NESTING) {
      throw new UsageException(
          "--limit nesting is at most " + Limits.MAX_NESTING + " for a program");
    }
    return standard
        .withSourceBytes(given.get(FILE_BYTES).orElse(standard.sourceBytes()))
        .withNesting((int) nesting)
        .withGroundSize(given.get(SizeLimits.GROUND_SIZE).orElse(standard.groundSize()));
  }

  /** Returns the dialect that is named, or that the first known file ending implies. */
  Dialect dialect() {
    if (arguments.has(DIALECT)) {
      return arguments.choice(DIALECT, Dialect.class);
    }
    for (String file : arguments.operands()) {
      Optional<Dialect> implied = Dialect.ofFile(file);
      if (implied.isPresent()) {
        return implied.get();
      }
    }
    return Dialect.ASP;
  }

  /** Reads the operands, and shows the reader's warnings. */
  Program program() {
    return read(arguments.operands());
  }

  Program read(List<String> files) {
    if (files.isEmpty()) {
      throw new UsageException("name a FILE of the program, or - for standard input");
    }
    Program.Reader reader = reader();
    List<Source> sources = sources(files);
    invocation.deadline().remaining().ifPresent(reader::timeLimit);
    Program program = reader.read(sources);
    program.warnings().forEach(this::warn);
    return program;
  }

  private Program.Reader reader() {
    Program.Reader reader =
        Program.reader()
            .dialect(dialect())
            .limits(limits)
            .includes(!arguments.has(Options.NO_INCLUDE));
    if (encoding != null) {
      reader.encoding(encoding);
    }
    for (String setting : arguments.all(CONSTANT)) {
      int equals = setting.indexOf('=');
      if (equals < 1 || equals == setting.length() - 1) {
        throw new UsageException("-c takes NAME=VALUE, such as n=8, not '" + setting + "'");
      }
      try {
        reader.constant(setting.substring(0, equals).strip(), setting.substring(equals + 1));
      } catch (IllegalArgumentException e) {
        throw new UsageException("-c " + setting + ": " + e.getMessage(), e);
      }
    }
    return reader;
  }

  private List<Source> sources(List<String> files) {
    List<Source> sources = new ArrayList<>();
    List<Diagnostic> errors = new ArrayList<>();
    for (String file : files) {
      try {
        sources.add(
            file.equals(Arguments.STANDARD_STREAM)
                ? Source.read(
                    "<stdin>", invocation.terminal().input(invocation.deadline()), limits, encoding)
                : Source.read(Arguments.path(file), limits, encoding));
      } catch (ProgramException e) {
        errors.addAll(e.diagnostics());
      }
    }
    if (!errors.isEmpty()) {
      throw new ProgramException(errors);
    }
    return sources;
  }

  /** Starts an engine that has the time that is left and shows its warnings. */
  Engine.Builder engine() {
    Engine.Builder engine = Engine.builder().warnings(this::warn);
    invocation.deadline().remaining().ifPresent(engine::timeLimit);
    return engine;
  }

  void warn(Diagnostic warning) {
    if (!arguments.has(Options.QUIET)) {
      String message = "warning: " + warning.message();
      invocation
          .terminal()
          .warning(
              new Diagnostic(
                      warning.file(),
                      warning.line(),
                      warning.column(),
                      message,
                      warning.excerpt(),
                      warning.caret())
                  .render());
    }
  }
}
