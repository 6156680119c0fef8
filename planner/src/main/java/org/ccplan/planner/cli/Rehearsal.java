package org.ccplan.planner.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Runs the commands on small inputs, so that the launcher can list the classes and lambdas that a
 * run needs and put them in its class-data archive.
 */
public final class Rehearsal {
  private static final String FILE_MARK = "=== ";
  private static final String COMMAND_MARK = "$ ";

  private Rehearsal() {}

  /** Takes the jar's path, rehearses, prints what went wrong, and ends as a real run does. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    loadOwnClasses(args[0]);
    Path folder = Files.createTempDirectory("ccplan");
    try {
      run(folder).forEach(System.err::println);
    } finally {
      for (File file : Objects.requireNonNull(folder.toFile().listFiles())) {
        Files.delete(file.toPath());
      }
      Files.delete(folder);
    }
    Main.main(new String[] {"--version"});
  }

  /** Small inputs do not reach the code that only hard ones need. */
  private static void loadOwnClasses(String jar) throws IOException, ClassNotFoundException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (String entry : zip.stream().map(ZipEntry::getName).toList()) {
        if (entry.startsWith("org/ccplan/") && entry.endsWith(".class")) {
          String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
          Class.forName(name, false, Rehearsal.class.getClassLoader());
        }
      }
    }
  }

  /** Plays the script in a folder, and returns the command lines that were refused or crashed. */
  static List<String> run(Path folder) throws IOException {
    List<String> failed = new ArrayList<>();
    Path file = folder.resolve("preamble");
    for (String line : Resources.text("rehearsal.txt").lines().toList()) {
      if (line.startsWith(FILE_MARK)) {
        file = folder.resolve(line.substring(FILE_MARK.length()));
      } else if (!line.startsWith(COMMAND_MARK)) {
        Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      } else if (!plays(line.substring(COMMAND_MARK.length()), folder)) {
        failed.add(line);
      }
    }
    return failed;
  }

  private static boolean plays(String line, Path folder) {
    List<String> words = new ArrayList<>();
    for (String word : line.split(" ", -1)) {
      words.add(word.startsWith("./") ? folder.resolve(word).toString() : word);
    }
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal.Traits traits = new Terminal.Traits(false, false, true, true);
    Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, traits);
    ExitCode code = new Dispatcher(terminal).run(words);
    return code != ExitCode.BAD_INPUT && code != ExitCode.BUG;
  }
}
