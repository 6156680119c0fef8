package org.ccplan.lang.yaml;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.Limits;
import org.ccplan.lang.text.SourceText;
import org.ccplan.lang.text.Stop;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Builds the tree of a YAML or JSON text from parser events, with aliases and merges resolved. */
public final class YamlTree {
  /** A text counts against the alias limit once more for each run of this many characters. */
  private static final int CHARACTERS_PER_VALUE = 32;

  private static final int BUFFER = 1 << 18;

  private record Anchored(Node node, long weight, int height) {}

  private final SourceText source;
  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private final Stop stop;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long written;
  private long weight;
  private long expanded;
  private int deepest;
  private int cursorCodePoints;
  private int cursorOffset;

  private YamlTree(SourceText source, ReadOptions options, Diagnostics diagnostics) {
    this.source = source;
    this.options = options;
    this.diagnostics = diagnostics;
    stop = new Stop(options.stop());
    stop.check();
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.min(BUFFER, source.text().length() + 16))
            .build();
    parser =
        new ParserImpl(
            settings, new StreamReader(settings, polling(withoutInnerTabs(source.text()))));
  }

  /** The scanner passes over comments and long scalars without an event at which to poll. */
  private Reader polling(String text) {
    return new StringReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        stop.check();
        return super.read(buffer, offset, length);
      }
    };
  }

  /** Returns the documents that are not blank, or nothing if the text is not YAML. */
  public static Optional<List<Node>> parse(
      SourceText source, ReadOptions options, Diagnostics diagnostics) {
    diagnostics.register(source);
    YamlTree tree = new YamlTree(source, options, diagnostics);
    try {
      return Optional.of(tree.documents());
    } catch (MarkedYamlEngineException e) {
      tree.report(e);
    } catch (ReaderException e) {
      String character = "U+" + Integer.toHexString(e.getCodePoint()).toUpperCase(Locale.ROOT);
      tree.error(
          source.text().indexOf(e.getCodePoint()),
          "the character " + character + " is not allowed in YAML",
          "Remove it, and check that this is a text file in UTF-8.");
    } catch (YamlEngineException | IllegalArgumentException e) {
      // The library does not locate a few faults, such as an escape that is no character.
      tree.error(tree.cursorOffset, "not valid YAML from here on: " + e.getMessage(), "Mend it.");
    }
    return Optional.empty();
  }

  /** YAML allows tabs wherever they do not indent, but the library refuses many of them. */
  private static String withoutInnerTabs(String text) {
    if (text.indexOf('\t') < 0) {
      return text;
    }
    boolean json = text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[");
    char[] chars = text.toCharArray();
    boolean indenting = true;
    for (int i = 0; i < chars.length; i++) {
      if (indenting && chars[i] == '\t') {
        int end = i;
        while (end < chars.length && (chars[end] == '\t' || chars[end] == ' ')) {
          end++;
        }
        if (json || end == chars.length || chars[end] == '\n' || chars[end] == '#') {
          Arrays.fill(chars, i, end, ' ');
        }
        i = end - 1;
      } else {
        chars[i] = chars[i] == '\t' ? ' ' : chars[i];
        indenting = chars[i] == '\n' || (indenting && chars[i] == ' ');
      }
    }
    return new String(chars);
  }

  private List<Node> documents() {
    List<Node> documents = new ArrayList<>();
    while (parser.hasNext()) {
      stop.poll();
      if (parser.next().getEventId() == Event.ID.DocumentStart) {
        Node document = node(1);
        if (!document.isBlank()) {
          documents.add(document);
        }
      }
    }
    return documents;
  }

  private Node node(int depth) {
    stop.poll();
    NodeEvent event = (NodeEvent) parser.next();
    int start = offset(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      return resolve(alias.getAlias().getValue(), start, depth);
    }
    int deepestOutside = deepest;
    deepest = 0;
    reach(depth, start);
    if (++written > options.limit(ReadOptions.Limit.YAML_VALUES)) {
      Location place = source.location(start);
      throw Limits.exceeded(options, ReadOptions.Limit.YAML_VALUES, place, "the number of values");
    }
    long weightBefore = weight++;
    Node node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, start)
            : collection((CollectionStartEvent) event, start, depth);
    if (event.getAnchor().isPresent()) {
      Anchored anchored = new Anchored(node, weight - weightBefore, deepest - depth);
      anchors.put(event.getAnchor().get().getValue(), anchored);
    }
    deepest = Math.max(deepest, deepestOutside);
    return node;
  }

  private void reach(int depth, int start) {
    deepest = Math.max(deepest, depth);
    if (depth > options.limit(ReadOptions.Limit.NESTING)) {
      Location place = source.location(start);
      throw Limits.exceeded(options, ReadOptions.Limit.NESTING, place, "this value");
    }
  }

  private Node resolve(String name, int start, int depth) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      error(start, "the alias *" + name + " has no anchor", "Define &" + name + " before it.");
      return new Node.Scalar("", ' ', start, start);
    }
    reach(depth + anchored.height(), start);
    weight += anchored.weight();
    expanded += anchored.weight();
    Location place = source.location(start);
    Limits.check(options, ReadOptions.Limit.ALIAS_EXPANSION, expanded, place, "this alias");
    return anchored.node();
  }

  private Node scalar(ScalarEvent event, int start) {
    checkTag(event.getTag(), start);
    weight += event.getValue().length() / CHARACTERS_PER_VALUE;
    int end = offset(event.getEndMark());
    String raw = source.text();
    int at = start;
    // The event starts at the anchor or tag, if there is one.
    while (at < end && (raw.charAt(at) == '&' || raw.charAt(at) == '!')) {
      while (at < end && !Character.isWhitespace(raw.charAt(at))) {
        at++;
      }
      while (at < end && Character.isWhitespace(raw.charAt(at))) {
        at++;
      }
    }
    char style = event.isPlain() || at == end ? ' ' : raw.charAt(at);
    return new Node.Scalar(event.getValue(), style, at, end);
  }

  private void checkTag(Optional<String> tag, int start) {
    if (tag.isPresent() && !tag.get().startsWith("tag:yaml.org,2002:")) {
      error(start, "YAML reads a leading '!' as a tag", "For negation write -p or not p.");
    }
  }

  private Node collection(CollectionStartEvent event, int start, int depth) {
    checkTag(event.getTag(), start);
    List<Node> children = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd) && !parser.checkEvent(Event.ID.MappingEnd)) {
      children.add(node(depth + 1));
    }
    return parser.next().getEventId() == Event.ID.SequenceEnd
        ? new Node.Sequence(children, event.isFlow(), start)
        : new Node.Mapping(entries(children), event.isFlow(), start);
  }

  /** Entries that {@code <<} merges in come first, and yield to those written out. */
  private List<Node.Entry> entries(List<Node> keysAndValues) {
    List<Node.Entry> written = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      Node value = keysAndValues.get(i + 1);
      if (!(keysAndValues.get(i) instanceof Node.Scalar key)) {
        error(keysAndValues.get(i).start(), "a key must be text", "Remove the brackets.");
      } else if (key.isPlain() && key.text().equals("<<")) {
        merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
      } else {
        keys.add(key.text());
        written.add(new Node.Entry(key, value));
      }
    }
    List<Node.Entry> entries = new ArrayList<>();
    for (Node node : merged) {
      if (node instanceof Node.Mapping mapping) {
        mapping.entries().stream()
            .filter(e -> !keys.contains(e.key().text()))
            .forEach(entries::add);
        mapping.entries().forEach(entry -> keys.add(entry.key().text()));
      } else {
        error(node.start(), "'<<' merges mappings only", "Give it the alias of a mapping.");
      }
    }
    entries.addAll(written);
    return entries;
  }

  /** Marks count code points. They come nearly in order, so a cursor converts them cheaply. */
  private int offset(Optional<Mark> mark) {
    if (mark.isPresent()) {
      int codePoints = mark.get().getIndex();
      cursorOffset = source.text().offsetByCodePoints(cursorOffset, codePoints - cursorCodePoints);
      cursorCodePoints = codePoints;
    }
    return cursorOffset;
  }

  private void report(MarkedYamlEngineException failure) {
    String problem = String.valueOf(failure.getProblem());
    String remedy = "Check the indentation, and that brackets and quotes are closed.";
    if (problem.contains("TAB")) {
      problem = "a tab is used to indent";
      remedy = "Indent with spaces.";
    } else if (source.text().startsWith("```", offset(failure.getProblemMark()))) {
      problem = "this is a Markdown fence";
      remedy = "Remove the lines that start with ```.";
    } else if (problem.contains("mapping values")) {
      remedy = "Check the indentation, and put text that holds ': ' in quotes.";
    } else if (failure.getContextMark().isPresent() && failure.getContext() != null) {
      int line = source.location(offset(failure.getContextMark())).line();
      problem += " (" + failure.getContext() + " from line " + line + ")";
    }
    error(offset(failure.getProblemMark()), "not valid YAML: " + problem, remedy);
  }

  private void error(int offset, String message, String remedy) {
    diagnostics.error(source, offset, message, remedy);
  }
}
