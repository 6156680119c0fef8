package org.ccplan.lang;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ccplan.lang.convert.YamlWriter;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.syntax.DescriptionParser;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.transition.Snapshot;
import org.ccplan.lang.transition.States;

/**
 * A planning problem: a world, its initial state and a goal. It is immutable.
 *
 * <p>The input is YAML files, which are merged, or a PDDL domain and problem in either order.
 * Reading throws an {@link InputException} with all errors, or a {@link LimitException}.
 */
public sealed interface Problem permits Description {
  /** Reads files. */
  static Problem read(Path... files) {
    return read(List.of(files), ReadOptions.defaults());
  }

  /** Reads files, with options. */
  static Problem read(List<Path> files, ReadOptions options) {
    List<Source> sources = new ArrayList<>();
    for (Path file : files) {
      sources.add(Source.of(file));
    }
    return load(sources, options);
  }

  /** Reads texts, each the content of a file. They can include no file. */
  static Problem parse(String... texts) {
    List<Source> sources = new ArrayList<>();
    for (String text : texts) {
      String name = texts.length == 1 ? "<text>" : "<text " + (sources.size() + 1) + ">";
      sources.add(Source.of(name, text));
    }
    return load(sources, ReadOptions.defaults());
  }

  /** Reads files, texts and streams. */
  static Problem load(List<Source> sources, ReadOptions options) {
    return Loader.load(sources, options);
  }

  /** Starts a problem that is put together in code. */
  static ProblemBuilder builder() {
    return new ProblemBuilder();
  }

  /** Returns the JSON Schema of the YAML format, for editors. */
  static String jsonSchema() {
    try (InputStream schema = Problem.class.getResourceAsStream("problem.schema.json")) {
      return new String(Objects.requireNonNull(schema).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the problem's name, or an empty string. */
  String name();

  /** Returns the kind of step that the input asks for, or the default of its language. */
  Steps defaultSteps();

  /** Tells whether there is a goal. */
  boolean hasGoal();

  /** Returns what the reader found doubtful but not wrong. */
  List<Diagnostic> warnings();

  /** Returns the state in which plans start. */
  default State initialState() {
    return States.initial((Description) this, new Diagnostics(), new Meter(() -> false));
  }

  /**
   * Returns this problem with another initial state. It shares the compiled laws with this one.
   *
   * @throws InputException if the state is from another problem, and this one does not allow it
   */
  default Problem withInitial(State state) {
    Snapshot start = States.adopt((Description) this, state, new Meter(() -> false));
    return ((Description) this).withStart(start, start::literals);
  }

  /**
   * Returns this problem with another goal. It shares the compiled laws with this one.
   *
   * @param entries formulas as under the key {@code goal}, all of which must hold
   * @throws InputException if one of them is wrong
   */
  default Problem withGoal(String... entries) {
    Description description = (Description) this;
    return description.withGoals(DescriptionParser.parseGoals(description, List.of(entries)));
  }

  /**
   * Returns the problem as one YAML file.
   *
   * @throws IllegalStateException if actions are under way at the start, which YAML cannot say
   */
  default String toYaml() {
    if (!initialState().running().isEmpty()) {
      throw new IllegalStateException("YAML cannot list the running actions of " + initialState());
    }
    return YamlWriter.write((Description) this);
  }
}
