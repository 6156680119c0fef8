package org.ccplan.ccp.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** The sources of one program, and the files that they include. Each file is read once. */
public final class Inclusion {
  private final FrontEnd.Context context;
  private final Deque<Source> waiting = new ArrayDeque<>();
  private final Set<Path> seen = new HashSet<>();

  public Inclusion(List<Source> sources, FrontEnd.Context context) {
    this.context = context;
    for (Source source : sources) {
      if (source.path().isEmpty() || seen.add(identity(source.path().get()))) {
        waiting.add(source);
      }
    }
  }

  /** Returns the next source to parse, or null. */
  public @Nullable Source next() {
    return waiting.poll();
  }

  /**
   * Queues a file, which is looked for beside the including file and then in the working folder.
   */
  void include(String name, Location location) {
    Optional<Path> from = location.source().path();
    if (!context.includes() || from.isEmpty()) {
      context
          .diagnostics()
          .error(
              location,
              context.includes()
                  ? "only a file can #include another; give both as sources"
                  : "#include is turned off; give the file as a source");
      return;
    }
    try {
      Path beside = from.get().resolveSibling(name);
      Path file = Files.exists(beside) || !Files.exists(Path.of(name)) ? beside : Path.of(name);
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        context
            .diagnostics()
            .error(location, "cannot include " + name + ": it is not a plain file");
      } else if (seen.add(identity(file))) {
        Source source =
            Source.read(file, context.budget().limits(), location.source().encoding().orElse(null));
        source.remark().ifPresent(context.diagnostics()::warning);
        waiting.add(source);
      }
    } catch (InvalidPathException e) {
      context.diagnostics().error(location, "cannot include this: it is not the name of a file");
    } catch (ProgramException e) {
      context.diagnostics().error(location, "cannot include " + e.diagnostics().get(0));
    }
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath();
    }
  }
}
