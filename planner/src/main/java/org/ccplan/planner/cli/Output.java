package org.ccplan.planner.cli;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where results go. A file is written under another name and takes its place on {@link #commit}, so
 * it is replaced whole or not at all. The streams are those of java.io: an interrupt would close a
 * channel, and Ctrl-C must still leave a result.
 */
final class Output implements AutoCloseable {
  static final Option FILE =
      Option.value("--output", "FILE", "Write the result to this file, whole or not at all.")
          .withShortName("-o");

  private static final int BUFFER_CHARS = 1 << 15;

  private final Terminal terminal;
  private final @Nullable Path target;
  private @Nullable Path draft;
  private @Nullable FileOutputStream file;
  private @Nullable Writer writer;

  private Output(Terminal terminal, @Nullable Path target) {
    this.terminal = terminal;
    this.target = target;
  }

  static Output standard(Terminal terminal) {
    return new Output(terminal, null);
  }

  /** Checks the file now, so that a long search does not end with nowhere to put its result. */
  static Output open(Arguments arguments, Terminal terminal) {
    if (!arguments.has(FILE) || arguments.text(FILE).equals(Arguments.STANDARD_STREAM)) {
      return standard(terminal);
    }
    List<String> inputs = new ArrayList<>(arguments.operands());
    inputs.addAll(arguments.all(ProblemInput.PLAN));
    return new Output(terminal, checked(arguments.text(FILE), inputs));
  }

  /** Returns the file behind a name, if it can be written and is none of the inputs. */
  static Path checked(String name, List<String> inputs) {
    Path path = Arguments.path(name).toAbsolutePath();
    if (Files.isDirectory(path)) {
      throw new UsageException("cannot write " + name + ": it is a folder");
    } else if (Files.exists(path) && !Files.isRegularFile(path)) {
      return path;
    }
    try {
      if (Files.exists(path)) {
        path = path.toRealPath();
        for (String input : inputs) {
          if (Files.exists(Arguments.path(input)) && Files.isSameFile(path, Path.of(input))) {
            throw new UsageException("cannot write " + name + ": it is an input of this run");
          }
        }
      }
    } catch (IOException e) {
      throw new UsageException("cannot write " + name + ": " + e.getMessage(), e);
    }
    Path folder = path.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new UsageException("cannot write " + name + ": its folder does not exist");
    } else if (!Files.isWritable(folder) || (Files.exists(path) && !Files.isWritable(path))) {
      throw new UsageException("cannot write " + name + ": no permission");
    }
    return path;
  }

  boolean isFile() {
    return target != null;
  }

  Writer writer() {
    if (writer == null) {
      terminal.clearProgress();
      writer =
          new BufferedWriter(
              new OutputStreamWriter(stream(), StandardCharsets.UTF_8), BUFFER_CHARS);
    }
    return writer;
  }

  private OutputStream stream() {
    if (target == null) {
      return terminal.output();
    }
    try {
      // A device or a pipe is not a file to replace.
      if (!Files.exists(target) || Files.isRegularFile(target)) {
        draft = target.resolveSibling(".planner-" + Long.toHexString(System.nanoTime()) + ".tmp");
        Files.createFile(draft);
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
      }
      file = new FileOutputStream((draft == null ? target : draft).toFile(), true);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void print(CharSequence text) {
    try {
      writer().append(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void line(CharSequence text) {
    print(text);
    print("\n");
  }

  /** Lets a reader of the stream see what has been printed. */
  void flush() {
    try {
      terminal.clearProgress();
      writer().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Declares the result complete. */
  void commit() {
    flush();
    if (file != null && draft != null && target != null) {
      try {
        file.getFD().sync();
        file.close();
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        draft = null;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Prints a whole result and commits it. */
  void deliver(CharSequence text) {
    print(text);
    commit();
  }

  /** Discards a file that was not committed. */
  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
