package org.ccplan.planner.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The results file of a batch. A result counts once its line is complete and on disk, so a run that
 * was killed leaves at most one torn line, which the next run cuts off and makes again.
 */
final class Journal implements AutoCloseable {
  private static final String OPENING = "{\"problem\": ";

  /** In a JSON string every quote is escaped, so this cannot occur inside a file's name. */
  private static final String AFTER_KEY = "], \"status\": ";

  private final RandomAccessFile file;
  private final Set<String> done = new HashSet<>();

  Journal(Path path) {
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes the file for this run, and reads which problems it has results for. */
  void resume(String name) {
    try {
      if (file.getChannel().tryLock() == null) {
        throw new UsageException(
            name + " is in use by another batch; give each shard its own file");
      }
      long complete = 0;
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      byte[] block = new byte[1 << 16];
      for (int size = file.read(block); size >= 0; size = file.read(block)) {
        for (int i = 0; i < size; i++) {
          line.write(block[i]);
          if (block[i] == '\n') {
            remember(line.toString(StandardCharsets.UTF_8), name);
            complete += line.size();
            line.reset();
          }
        }
      }
      String torn = line.toString(StandardCharsets.UTF_8);
      if (!torn.startsWith(OPENING) && !OPENING.startsWith(torn)) {
        throw foreign(name);
      }
      file.setLength(complete);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void remember(String line, String name) {
    if (line.startsWith(OPENING) && line.contains(AFTER_KEY)) {
      done.add(line.substring(0, line.indexOf(AFTER_KEY)) + "]}");
    } else if (!line.isBlank()) {
      throw foreign(name);
    }
  }

  private static UsageException foreign(String name) {
    return new UsageException(
        name + " holds something other than batch results; name another file");
  }

  /** Returns the members that start a problem's line. The next must be {@code status}. */
  static Json key(List<String> files) {
    return new Json().put("problem", files.get(files.size() - 1)).put("files", files);
  }

  boolean has(List<String> files) {
    return done.contains(key(files).toString());
  }

  void append(Json result) {
    try {
      file.write((result + "\n").getBytes(StandardCharsets.UTF_8));
      file.getFD().sync();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
