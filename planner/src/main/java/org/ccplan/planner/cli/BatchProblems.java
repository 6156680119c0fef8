package org.ccplan.planner.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.Source;

/** Which problems a batch solves. A problem is the list of its files. */
final class BatchProblems {
  static final Option LIST =
      Option.value(
          "--list",
          "FILE",
          "Take problems from this file: one a line, its files separated by tabs or spaces and"
              + " relative to the list.");
  static final Option DOMAIN =
      Option.value("--domain", "FILE", "Read this file with every problem. May be repeated.");
  static final Option SHARD =
      Option.value("--shard", "I/N", "Take every Nth problem, from the Ith on; I is 1 to N.");

  private static final int MOST_LIST_BYTES = 64 << 20;

  private final Invocation invocation;
  private final List<String> domains;
  private final Set<List<String>> problems = new LinkedHashSet<>();

  private BatchProblems(Invocation invocation) {
    this.invocation = invocation;
    this.domains = invocation.arguments().all(DOMAIN);
  }

  /** Returns this shard's problems, each once, in an order that every shard agrees on. */
  static List<List<String>> select(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    BatchProblems all = new BatchProblems(invocation);
    arguments.operands().forEach(all::addOperand);
    arguments.all(LIST).forEach(all::addList);
    if (all.problems.isEmpty()) {
      throw new UsageException("there is no problem to solve; name files, a folder or a --list");
    }
    return shard(List.copyOf(all.problems), arguments.has(SHARD) ? arguments.text(SHARD) : "1/1");
  }

  private static List<List<String>> shard(List<List<String>> all, String shard) {
    String[] parts = shard.split("/", -1);
    if (parts.length != 2) {
      throw new UsageException("--shard takes I/N, such as 2/8, not '" + shard + "'");
    }
    long count = Arguments.number("the N of --shard", parts[1], 1, Integer.MAX_VALUE);
    List<List<String>> own = new ArrayList<>();
    for (long i = Arguments.number("the I of --shard", parts[0], 1, count);
        i <= all.size();
        i += count) {
      own.add(all.get((int) i - 1));
    }
    return own;
  }

  private void addOperand(String operand) {
    Path path = Arguments.path(operand);
    if (operand.equals(Arguments.STANDARD_STREAM)) {
      addList(operand);
    } else if (Files.isDirectory(path)) {
      try (Stream<Path> files = Files.walk(path.resolve("."))) {
        files
            .filter(BatchProblems::isProblemFile)
            .map(Path::normalize)
            .sorted()
            .forEach(this::addFile);
      } catch (IOException | UncheckedIOException e) {
        throw new UsageException("cannot list " + operand + ": " + e.getMessage(), e);
      }
    } else if (!isPddl(path) || !isDomain(path)) {
      addFile(path);
    }
  }

  private void addFile(Path file) {
    if (domains.isEmpty() && isPddl(file)) {
      String name = String.valueOf(file.getFileName());
      String stem = name.substring(0, name.lastIndexOf('.'));
      // The competitions' ways to name a domain file.
      for (String domain :
          List.of(
              stem + "-domain",
              stem.split("-", -1)[0] + "-domain",
              "domain-" + stem,
              "domain_" + stem,
              "domain")) {
        Path candidate = file.resolveSibling(domain + ".pddl");
        if (Files.exists(candidate)) {
          add(List.of(candidate.toString(), file.toString()));
          return;
        }
      }
    }
    add(List.of(file.toString()));
  }

  private void add(List<String> files) {
    problems.add(Stream.concat(domains.stream(), files.stream()).distinct().toList());
  }

  private void addList(String name) {
    Path list = Arguments.path(name);
    for (String line : read(name).lines().map(String::strip).toList()) {
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (Files.exists(list.resolveSibling(Arguments.path(line)))) {
        addFile(list.resolveSibling(line));
      } else {
        add(
            Stream.of(line.split(line.contains("\t") ? " *\t\\s*" : " +"))
                .map(file -> list.resolveSibling(file).toString())
                .toList());
      }
    }
  }

  private String read(String name) {
    Limits limits = Limits.defaults().withSourceBytes(MOST_LIST_BYTES);
    return name.equals(Arguments.STANDARD_STREAM)
        ? Source.read("<stdin>", invocation.terminal().input(invocation.deadline()), limits).text()
        : Source.read(Arguments.path(name), limits).text();
  }

  private static boolean isProblemFile(Path file) {
    String name = lowerCaseName(file);
    return (isPddl(file) || name.endsWith(".yaml") || name.endsWith(".yml"))
        && !isDomain(file)
        && Files.isRegularFile(file);
  }

  private static boolean isPddl(Path file) {
    return lowerCaseName(file).endsWith(".pddl");
  }

  private static boolean isDomain(Path file) {
    return List.of(lowerCaseName(file).split("[-_.]")).contains("domain");
  }

  private static String lowerCaseName(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}
