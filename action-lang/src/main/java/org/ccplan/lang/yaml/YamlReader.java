package org.ccplan.lang.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Source;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Draft;
import org.ccplan.lang.syntax.DescriptionParser;
import org.ccplan.lang.syntax.Sections;
import org.ccplan.lang.syntax.Snippet;
import org.ccplan.lang.text.Decoder;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.Limits;
import org.ccplan.lang.text.SourceText;
import org.ccplan.lang.text.Stop;
import org.ccplan.lang.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** Reads YAML files, and the files that they include, into one description. */
public final class YamlReader {
  private static final List<String> KEYS =
      List.of(
          "name",
          "include",
          "types",
          "fluents",
          "actions",
          "laws",
          "initial",
          "goal",
          "steps",
          "no-ops",
          "default-cost");

  /** A value of which a problem has one. A file's own wins over those that it includes. */
  private record Setting(Snippet value, int depth) {}

  private record OpenFile(Path identity, String name) {}

  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private final Stop stop;
  private final Sections sections = new Sections();
  private final Map<String, Setting> settings = new LinkedHashMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final List<OpenFile> open = new ArrayList<>();
  private int depth;
  private boolean incomplete;

  public YamlReader(ReadOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
    this.stop = new Stop(options.stop());
  }

  /** Adds a source with its decoded text. A file that was added before is passed over. */
  public void add(Source source, SourceText text) {
    if (!(source instanceof Source.File file)) {
      read(text, null);
    } else if (seen.add(identity(file.path()))) {
      open.add(new OpenFile(identity(file.path()), text.name()));
      read(text, file.path());
      open.remove(open.size() - 1);
    }
  }

  /** Returns the description, or throws an {@link InputException} with all errors. */
  public Description finish(Location origin) {
    if (incomplete) {
      // The names that an unread file declares would all be reported as unknown.
      throw diagnostics.failure();
    }
    Draft draft = new Draft(origin).options(options);
    for (Map.Entry<String, Setting> setting : settings.entrySet()) {
      apply(setting.getKey(), setting.getValue().value(), draft);
    }
    return DescriptionParser.parse(sections, draft, options, diagnostics);
  }

  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  private void read(SourceText text, @Nullable Path path) {
    Optional<List<Node>> documents = YamlTree.parse(text, options, diagnostics);
    incomplete |= documents.isEmpty();
    String remedy = "Write keys such as 'fluents:', 'actions:', 'laws:', 'initial:' and 'goal:'.";
    if (documents.isPresent() && documents.get().isEmpty()) {
      diagnostics.error(text, 0, "the file is empty", remedy);
    }
    Items items = new Items(text, diagnostics, stop);
    for (Node document : documents.orElse(List.of())) {
      if (document instanceof Node.Mapping mapping) {
        readIncludes(mapping, items, path);
        items.forEachKey(mapping, (key, value) -> section(key, value, items));
      } else {
        incomplete = true;
        diagnostics.error(items.location(document), "expected a mapping of keys", remedy);
      }
    }
  }

  private void readIncludes(Node.Mapping mapping, Items items, @Nullable Path path) {
    for (Node.Entry entry : mapping.entries()) {
      if (entry.key().text().equals("include")) {
        for (Snippet name : items.texts(entry.value())) {
          try {
            include(name, path);
          } catch (InputException e) {
            incomplete = true;
            diagnostics.add(e);
          }
        }
      }
    }
  }

  private void include(Snippet name, @Nullable Path from) {
    Location place = name.location(0);
    if (from == null || !options.includes()) {
      String why = from == null ? "only a file can include others" : "includes are turned off";
      throw new InputException(
          place, "cannot include '" + name.text() + "': " + why, "Give both inputs together.");
    }
    Path path = resolve(from, name);
    Path identity = identity(path);
    StringBuilder cycle = new StringBuilder();
    for (OpenFile file : open) {
      if (!cycle.isEmpty() || file.identity().equals(identity)) {
        cycle.append(file.name()).append(" -> ");
      }
    }
    if (!cycle.isEmpty()) {
      diagnostics.error(place, "include cycle: " + cycle + path, "Remove one of these includes.");
    } else if (!seen.contains(identity)) {
      Limits.check(options, ReadOptions.Limit.NESTING, depth + 1, place, "this include");
      Source source = Source.of(path);
      SourceText text = Decoder.read(source, options, diagnostics);
      depth++;
      add(source, text);
      depth--;
    }
  }

  private static Path resolve(Path from, Snippet name) {
    String problem;
    try {
      // A file that was written on Windows may part folders with backslashes.
      Path path = from.resolveSibling(name.text().replace('\\', '/'));
      if (Files.isRegularFile(path)) {
        return path;
      }
      problem = Files.exists(path) ? path + " is not a file" : "no such file as " + path;
    } catch (InvalidPathException e) {
      problem = e.getReason();
    }
    throw new InputException(
        name.location(0),
        "cannot include '" + name.text() + "': " + problem,
        "Give the path from the folder of the including file.");
  }

  private void section(Snippet key, Node value, Items items) {
    switch (key.text()) {
      case "include" -> stop.check();
      case "types" -> types(value, items);
      case "fluents" -> items.fluents(value, sections.fluents);
      case "actions" -> sections.actions.addAll(items.entries(value));
      case "laws" -> sections.laws.addAll(items.laws(value));
      case "initial" -> sections.initial.addAll(items.entries(value));
      case "goal" -> {
        sections.goals.addAll(items.entries(value));
        if (value instanceof Node.Sequence list && list.items().isEmpty()) {
          sections.goals.add(key.start());
        }
      }
      case "name", "steps", "no-ops", "default-cost" -> {
        for (Snippet setting : items.single(value)) {
          set(key.text(), setting);
        }
      }
      default ->
          diagnostics.error(
              key.location(0),
              "unknown key '" + key.text() + "'",
              suggestKey(key.text()) + "The keys are " + String.join(", ", KEYS) + ".");
    }
  }

  private static String suggestKey(String key) {
    String nearest = Suggestions.nearest(key, KEYS, Math.max(4, key.length()));
    return nearest == null ? "" : "Did you mean '" + nearest + "'? ";
  }

  private void types(Node node, Items items) {
    if (node instanceof Node.Mapping mapping) {
      items.forEachKey(
          mapping,
          (name, members) ->
              sections.types.add(new Sections.Declaration(name, items.entries(members))));
    } else if (node instanceof Node.Sequence list) {
      list.items().forEach(item -> types(item, items));
    } else if (!node.isBlank()) {
      diagnostics.error(
          items.location(node), "expected a type with its members", "Write 'block: [a, b]'.");
    }
  }

  private void set(String key, Snippet value) {
    Setting earlier = settings.get(key);
    if (earlier == null || earlier.depth() > depth) {
      settings.put(key, new Setting(value, depth));
    } else if (earlier.depth() == depth
        && !key.equals("name")
        && !earlier.value().text().equals(value.text())) {
      diagnostics.error(
          value.location(0),
          "'" + key + "' is set differently at " + earlier.value().location(0),
          "Keep one of the two.");
    }
  }

  private void apply(String key, Snippet value, Draft draft) {
    switch (key) {
      case "name" -> draft.name(value.text().strip());
      case "no-ops" ->
          draft.allowsNoOps(choice(key, value, List.of("false", "true")).equals("true"));
      case "steps" -> {
        String kind = choice(key, value, List.of("parallel", "sequential", "forall", "exists"));
        draft.steps(Steps.valueOf(kind.toUpperCase(Locale.ROOT)));
      }
      default -> {
        String digits = value.text().strip();
        if (digits.length() < 10 && digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
          draft.defaultCost(Integer.parseInt(digits));
        } else {
          String message = "a cost cannot be '" + digits + "'";
          diagnostics.error(value.location(0), message, "Use an integer from 0 to 999999999.");
        }
      }
    }
  }

  private String choice(String key, Snippet value, List<String> choices) {
    String text = value.text().strip();
    if (!choices.contains(text)) {
      diagnostics.error(
          value.location(0),
          "'" + key + "' cannot be '" + text + "'",
          Suggestions.remedy(text, choices, "Use one of: " + String.join(", ", choices) + "."));
    }
    return choices.contains(text) ? text : choices.get(0);
  }
}
