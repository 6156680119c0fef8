package org.ccplan.ccp;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ccplan.ccp.analysis.Restriction;
import org.ccplan.ccp.analysis.Safety;
import org.ccplan.ccp.analysis.Strata;
import org.ccplan.ccp.dialect.Conventions;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.grounder.Grounder;
import org.ccplan.ccp.grounder.Grounding;
import org.ccplan.ccp.input.Diagnostic;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.parse.TermParser;
import org.ccplan.ccp.rewrite.Constants;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.rewrite.Normalizer;
import org.ccplan.ccp.syntax.Printer;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Spelling;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * A program that has been read and found safe. It is immutable, and threads may share it.
 *
 * <p>Every way to read one throws {@link ProgramException} with all its errors, or {@link
 * LimitReachedException}.
 */
public final class Program {
  private final Reader settings;
  private final List<Source> sources;
  private final Dialect dialect;
  private final FrontEnd.Lowered lowered;
  private final NormalProgram normal;
  private final List<Diagnostic> warnings;

  private Program(Reader reader, List<Source> sources) {
    settings = reader.copy();
    this.sources = List.copyOf(sources);
    dialect = settings.dialectOf(sources);
    Budget budget = new Budget(settings.limits, new Deadline(settings.timeLimit));
    Diagnostics diagnostics = new Diagnostics();
    for (Source source : sources) {
      source.remark().ifPresent(diagnostics::warning);
    }
    Map<String, Term> constants = Collections.unmodifiableMap(settings.constants);
    FrontEnd.Lowered read =
        dialect
            .frontEnd()
            .read(
                this.sources,
                new FrontEnd.Context(constants, budget, diagnostics, settings.includes));
    // What another language could not parse may have been lowered in part, and would seem unsafe.
    if (dialect != Dialect.ASP && dialect != Dialect.CCP) {
      diagnostics.throwIfErrors();
    }
    List<Statement> statements =
        Constants.substitute(read.statements(), constants, budget, diagnostics);
    lowered =
        new FrontEnd.Lowered(
            statements, read.conventions(), dialect == Dialect.CCP ? read.written() : statements);
    normal = Normalizer.normalize(statements, budget, diagnostics);
    Safety.check(normal, budget, diagnostics);
    diagnostics.throwIfErrors();
    Safety.warnOfUndefined(normal, budget, diagnostics);
    warnings = diagnostics.warnings();
  }

  /** Returns a reader, for a dialect, constants, functions or limits other than the defaults. */
  public static Reader reader() {
    return new Reader();
  }

  /** Reads files as one program, in the dialect of their endings. */
  public static Program read(Path... files) {
    return reader().read(files);
  }

  /** Reads a text in the dialect {@code asp}. It cannot include files. */
  public static Program parse(String text) {
    return reader().parse(text);
  }

  /** Reads a text in a dialect. It cannot include files. */
  public static Program parse(Dialect dialect, String text) {
    return reader().dialect(dialect).parse(text);
  }

  /** Returns the dialect that it was read in. */
  public Dialect dialect() {
    return dialect;
  }

  /** Returns what looked wrong while reading, such as a predicate without rules. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Whether it ends in a query. Solving then gives the instances that hold in every model. */
  public boolean isQuery() {
    return lowered.conventions().query().isPresent();
  }

  /** Reads this program again with another value for a constant, such as a horizon. */
  public Program withConstant(String name, int value) {
    return settings.copy().constant(name, value).read(sources);
  }

  /** Reads this program again with more statements in its dialect, such as an instance's facts. */
  public Program with(String statements) {
    Source more = Source.of("<text " + (sources.size() + 1) + ">", statements);
    return settings.copy().dialect(dialect).read(Rewriter.concat(sources, List.of(more)));
  }

  /** Returns the program in the dialect {@code asp}, with its constants substituted. */
  public String translate() {
    return Deadline.guarded(() -> Printer.print(lowered.statements(), Spelling.CLINGO));
  }

  /** Computes the strata, and checks whether the program is omega-restricted. */
  public Analysis check() {
    Budget budget = new Budget(settings.limits, new Deadline(settings.timeLimit));
    Strata strata = Deadline.guarded(() -> Strata.of(lowered.written(), budget));
    Map<Integer, List<String>> levels = new TreeMap<>();
    strata
        .levels()
        .forEach(
            (predicate, level) ->
                levels
                    .computeIfAbsent(level, unused -> new ArrayList<>())
                    .add(predicate.toString()));
    List<Analysis.Stratum> layers = new ArrayList<>();
    levels.forEach(
        (level, predicates) -> {
          Collections.sort(predicates);
          layers.add(
              new Analysis.Stratum(
                  level == Strata.OMEGA ? OptionalInt.empty() : OptionalInt.of(level), predicates));
        });
    return new Analysis(layers, Restriction.check(strata, budget));
  }

  Conventions conventions() {
    return lowered.conventions();
  }

  Grounding ground(BooleanSupplier stop, Consumer<Diagnostic> listener) {
    Diagnostics diagnostics = new Diagnostics();
    try {
      return Deadline.guarded(
          () ->
              Grounder.ground(
                  normal, settings.functions, new Budget(settings.limits, stop), diagnostics));
    } finally {
      diagnostics.warnings().forEach(listener);
    }
  }

  /** Collects the settings for reading. It is mutable, and may read many programs. */
  public static final class Reader {
    private final Map<String, Term> constants = new LinkedHashMap<>();
    private final Map<String, UnaryOperator<List<Term>>> functions = new HashMap<>();
    private @Nullable Dialect dialect;
    private @Nullable Charset encoding;
    private @Nullable Duration timeLimit;
    private Limits limits = Limits.defaults();
    private boolean includes = true;

    private Reader() {}

    private Reader copy() {
      Reader copy = new Reader();
      copy.constants.putAll(constants);
      copy.functions.putAll(functions);
      copy.dialect = dialect;
      copy.encoding = encoding;
      copy.timeLimit = timeLimit;
      copy.limits = limits;
      copy.includes = includes;
      return copy;
    }

    /** Sets the dialect. Otherwise the first source with a known ending decides, or else asp. */
    public Reader dialect(Dialect language) {
      dialect = language;
      return this;
    }

    /** Sets a constant to an integer, whatever the program says of it. */
    public Reader constant(String name, int value) {
      constants.put(name, Term.of(value));
      return this;
    }

    /**
     * Sets a constant to a ground term in the spelling of {@code asp}.
     *
     * @throws ProgramException if the text is no such term
     */
    public Reader constant(String name, String term) {
      Source source = Source.of("constant " + name, term);
      constants.put(name, TermParser.parseGround(source, new Budget(limits, () -> false)));
      return this;
    }

    /** Registers the function that {@code @name(...)} calls. */
    public Reader function(String name, InterpretedFunction function) {
      functions.put(name, arguments -> Values.terms(function.apply(Values.symbols(arguments))));
      return this;
    }

    /** Sets the limits for reading, and for each grounding of the program. */
    public Reader limits(Limits sizes) {
      limits = sizes;
      return this;
    }

    /** Says whether a file may {@code #include} others, as it may by default. */
    public Reader includes(boolean allowed) {
      includes = allowed;
      return this;
    }

    /** Sets the encoding of files that have no byte-order mark. */
    public Reader encoding(Charset charset) {
      encoding = charset;
      return this;
    }

    /** Limits the time that reading may take. */
    public Reader timeLimit(Duration limit) {
      timeLimit = Deadline.checked(limit);
      return this;
    }

    /** Reads files as one program. */
    public Program read(Path... files) {
      List<Source> sources = new ArrayList<>();
      List<Diagnostic> errors = new ArrayList<>();
      for (Path file : files) {
        try {
          sources.add(Source.read(file, limits, encoding));
        } catch (ProgramException e) {
          errors.addAll(e.diagnostics());
        }
      }
      if (!errors.isEmpty()) {
        throw new ProgramException(errors);
      }
      return read(sources);
    }

    /** Reads texts as one program. They cannot include files. */
    public Program parse(String... texts) {
      List<Source> sources = new ArrayList<>();
      for (String text : texts) {
        sources.add(
            Source.of(sources.isEmpty() ? "<text>" : "<text " + (sources.size() + 1) + ">", text));
      }
      return read(sources);
    }

    /** Reads sources as one program. */
    public Program read(List<Source> sources) {
      if (sources.isEmpty()) {
        throw new IllegalArgumentException("a program needs at least one source");
      }
      for (Source source : sources) {
        source.checkSize(limits);
      }
      return Deadline.guarded(() -> new Program(this, sources));
    }

    private Dialect dialectOf(List<Source> sources) {
      Optional<Dialect> found = Optional.ofNullable(dialect);
      for (int i = 0; found.isEmpty() && i < sources.size(); i++) {
        found = Dialect.ofFile(sources.get(i).name());
      }
      return found.orElse(Dialect.ASP);
    }
  }
}
