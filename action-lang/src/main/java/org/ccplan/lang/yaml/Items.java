package org.ccplan.lang.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ccplan.lang.Location;
import org.ccplan.lang.syntax.Sections;
import org.ccplan.lang.syntax.Snippet;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.SourceText;
import org.ccplan.lang.text.Stop;

/** Takes the text out of the lists and mappings of one file, and mends what YAML cut at commas. */
public final class Items {
  private final SourceText source;
  private final Diagnostics diagnostics;
  private final Stop stop;

  public Items(SourceText source, Diagnostics diagnostics, Stop stop) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.stop = stop;
  }

  Location location(Node node) {
    return source.location(node.start());
  }

  /** Returns one text, or the items of a list and of the lists in it, each as it stands. */
  List<Snippet> texts(Node node) {
    stop.poll();
    List<Snippet> texts = new ArrayList<>();
    if (node instanceof Node.Sequence list) {
      for (Node item : list.items()) {
        texts.addAll(texts(item));
      }
    } else if (node instanceof Node.Scalar scalar) {
      if (!scalar.isBlank()) {
        texts.add(scalar.snippet(source));
      }
    } else {
      diagnostics.error(
          location(node),
          "expected text or a list, but YAML reads a mapping here",
          "Start each item with '- '. Put text that holds ': ' in quotes, or leave the colon out.");
    }
    return texts;
  }

  /** Returns texts that each hold entries between commas. A flow list is one such text. */
  public List<Snippet> entries(Node node) {
    if (!(node instanceof Node.Sequence list)) {
      return texts(node);
    }
    List<Snippet> entries = new ArrayList<>();
    for (Node item : list.items()) {
      entries.addAll(list.flow() ? texts(item) : entries(item));
    }
    return list.flow() && !entries.isEmpty() ? List.of(Snippet.join(entries, ", ")) : entries;
  }

  /** Returns the items of a list, where a flow list's pieces are joined inside parentheses. */
  List<Snippet> laws(Node node) {
    if (!(node instanceof Node.Sequence list)) {
      return texts(node);
    }
    List<Snippet> laws = new ArrayList<>();
    List<Snippet> pieces = new ArrayList<>();
    int depth = 0;
    for (Node item : list.items()) {
      if (!list.flow() || !(item instanceof Node.Scalar piece) || piece.isBlank()) {
        laws.addAll(laws(item));
        continue;
      }
      pieces.addAll(texts(piece));
      depth += balance(piece.text());
      if (depth <= 0) {
        Snippet law = Snippet.join(pieces, ", ");
        if (piece.isPlain() && !laws.isEmpty()) {
          refuseCut(laws.get(laws.size() - 1), law);
        }
        laws.add(law);
        pieces.clear();
        depth = 0;
      }
    }
    if (!pieces.isEmpty()) {
      laws.add(Snippet.join(pieces, ", "));
    }
    return laws;
  }

  /** In {@code [a causes p, q]}, q could be a second effect as well as a law of its own. */
  private void refuseCut(Snippet previous, Snippet law) {
    if (hasVerb(previous.text()) && !hasVerb(law.text())) {
      diagnostics.error(
          law.location(0),
          "in brackets it is unclear whether this is a law or goes on with the one before",
          "Write each law on a line that starts with '- ', or put each in quotes.");
    }
  }

  private static boolean hasVerb(String law) {
    for (String verb : List.of(" if ", " causes ", "executable ", " costs ", " takes ")) {
      if (law.contains(verb)) {
        return true;
      }
    }
    return false;
  }

  private static int balance(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
    }
    return depth;
  }

  /** Hands over each key of a mapping with its value, and reports keys that are given twice. */
  public void forEachKey(Node.Mapping mapping, BiConsumer<Snippet, Node> reader) {
    Map<String, Snippet> seen = new HashMap<>();
    List<Snippet> pieces = new ArrayList<>();
    int depth = 0;
    int remaining = mapping.entries().size();
    for (Node.Entry entry : mapping.entries()) {
      stop.poll();
      pieces.add(entry.key().snippet(source));
      depth += balance(entry.key().text());
      if (--remaining > 0 && mapping.flow() && depth > 0 && entry.value().isBlank()) {
        continue;
      }
      Snippet key = Snippet.join(pieces, ", ");
      Snippet earlier = seen.putIfAbsent(key.text(), key);
      if (earlier != null) {
        diagnostics.error(
            key.location(0),
            "the key '" + key.text() + "' is given twice",
            "Merge it with the one on line " + earlier.location(0).line() + ".");
      }
      reader.accept(key, entry.value());
      pieces.clear();
      depth = 0;
    }
  }

  /** Adds fluents from a mapping to kinds, or from a list of signatures and such mappings. */
  void fluents(Node node, List<Sections.Declaration> fluents) {
    if (node instanceof Node.Mapping mapping) {
      forEachKey(mapping, (key, kind) -> fluents.add(new Sections.Declaration(key, single(kind))));
    } else if (node instanceof Node.Sequence list && list.flow()) {
      List<Node.Entry> entries = new ArrayList<>();
      for (Node item : list.items()) {
        if (item instanceof Node.Scalar key) {
          entries.add(new Node.Entry(key, new Node.Scalar("", ' ', key.end(), key.end())));
        } else if (item instanceof Node.Mapping pairs) {
          entries.addAll(pairs.entries());
        } else {
          fluents(item, fluents);
        }
      }
      fluents(new Node.Mapping(entries, true, list.start()), fluents);
    } else if (node instanceof Node.Sequence list) {
      for (Node item : list.items()) {
        fluents(item, fluents);
      }
    } else {
      for (Snippet signatures : texts(node)) {
        fluents.add(new Sections.Declaration(signatures, List.of()));
      }
    }
  }

  /** Returns the text of a value that may be blank but is no list or mapping. */
  List<Snippet> single(Node node) {
    if (node instanceof Node.Scalar) {
      return texts(node);
    }
    diagnostics.error(location(node), "expected a single value", "Write it after the colon.");
    return List.of();
  }
}
