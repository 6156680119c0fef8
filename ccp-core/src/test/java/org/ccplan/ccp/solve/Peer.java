package org.ccplan.ccp.solve;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs clingo or clasp from the PATH, and reads all models with their costs. */
record Peer(String name) {
  static final Peer CLINGO = new Peer("clingo");
  static final Peer CLASP = new Peer("clasp");

  private static final String BATCH =
      """
      #script (python)
      import clingo
      def show(model):
          print("Answer:")
          print(*model.symbols(shown=True))
          print("Optimization: ", *model.cost)
      def main(unused):
          for text in [%s]:
              control = clingo.Control(["0", "--opt-mode=enum", "--warn=none", "--eq=0"])
              control.add("base", [], text)
              control.ground([("base", [])])
              control.solve(on_model=show)
              print("Solved", flush=True)
      #end.
      """;

  /** The atoms are sorted. */
  record Model(List<String> atoms, long[] costs) {}

  boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, name).canExecute());
  }

  boolean hasPython() {
    return isInstalled() && run("", "--version").contains("with Python");
  }

  List<Model> models(String input) {
    String output = run(input, "0", "--opt-mode=enum");
    if (!output.contains("SATISFIABLE") && !output.contains("OPTIMUM")) {
      throw new IllegalStateException(name + " gave no verdict on:\n" + input);
    }
    return parse(output);
  }

  /**
   * Solves many programs in one clingo, as starting it takes longer than solving one. Its
   * equivalence preprocessing is off, because in 5.4 that lets unsupported atoms into some models.
   */
  List<List<Model>> modelsOfEach(List<String> programs) {
    String texts = programs.stream().map(text -> "'''" + text + "'''").collect(joining(","));
    String[] outputs = run(BATCH.formatted(texts), "--outf=3").split("Solved\n", -1);
    if (outputs.length != programs.size() + 1) {
      throw new IllegalStateException(name + " failed on:\n" + programs.get(outputs.length - 1));
    }
    return Stream.of(outputs).limit(programs.size()).map(Peer::parse).toList();
  }

  private String run(String input, String... options) {
    List<String> command = Stream.concat(Stream.of(name), Stream.of(options)).toList();
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(StandardCharsets.UTF_8));
      }
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The models of the least cost. */
  static List<Model> optimal(List<Model> models) {
    long[] least = models.stream().map(Model::costs).min(Arrays::compare).orElse(null);
    return models.stream().filter(model -> Arrays.equals(model.costs(), least)).toList();
  }

  private static List<Model> parse(String output) {
    List<String> lines = output.lines().toList();
    List<Model> models = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith("Answer:")) {
        String next = lines.get(i + 2);
        String costs = next.startsWith("Optimization:") ? next.substring(next.indexOf(' ')) : "";
        models.add(
            new Model(
                words(lines.get(i + 1)).distinct().sorted().toList(),
                words(costs).mapToLong(Long::parseLong).toArray()));
      }
    }
    return models;
  }

  private static Stream<String> words(String line) {
    return Stream.of(line.split(" ")).filter(word -> !word.isEmpty());
  }
}
