package org.ccplan.lang.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ccplan.lang.Atom;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.syntax.Snippet;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.Stop;
import org.ccplan.lang.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** Reads the actions of a step, as {@code a(b, c)} or {@code (a b c)}, and checks their names. */
final class ActionParser {
  private record Word(String text, int start) {}

  /** Names by their exact spelling and by their lower case. */
  private record Names(Set<String> exact, Map<String, String> folded) {
    static Names of(Collection<?> names) {
      Names all = new Names(new LinkedHashSet<>(), new HashMap<>());
      for (Object name : names) {
        all.exact.add(name.toString());
        // An empty name marks a spelling that several names share.
        all.folded.merge(fold(name.toString()), name.toString(), (first, second) -> "");
      }
      return all;
    }

    private static String fold(String name) {
      return name.toLowerCase(Locale.ROOT);
    }

    /** Returns the name that is meant, or an empty string. */
    String find(String word, boolean anyCase) {
      return exact.contains(word) ? word : anyCase ? folded.getOrDefault(fold(word), "") : "";
    }
  }

  private final Description problem;
  private final Diagnostics diagnostics;
  private final Stop stop;
  private final Map<String, Action> actions = new LinkedHashMap<>();
  private final Map<String, Names> members = new HashMap<>();
  private final Names actionNames;

  ActionParser(Description problem, Diagnostics diagnostics, Stop stop) {
    this.problem = problem;
    this.diagnostics = diagnostics;
    this.stop = stop;
    for (Action action : problem.actions()) {
      actions.put(action.name(), action);
    }
    actionNames = Names.of(actions.keySet());
  }

  /** Adds the actions of a snippet to a step. */
  void read(Snippet snippet, Set<Atom> step) {
    Deque<Word> words = words(snippet.text());
    while (words.size() > 1) {
      stop.poll();
      boolean ipc = accept(words, "(");
      List<Word> parts = parts(words, ipc);
      if (parts == null) {
        Word found = words.element();
        diagnostics.error(
            snippet.location(found.start()),
            "unexpected " + (found.text().isEmpty() ? "end" : "'" + found.text() + "'"),
            "Write actions like move(a, b) with commas between them, or like (move a b).");
        return;
      }
      Atom action = resolve(parts, ipc || problem.allowsNoOps(), snippet);
      if (action == null) {
        stop.check();
      } else if (!step.add(action)) {
        diagnostics.error(
            snippet.location(parts.get(0).start()),
            action + " is listed twice in one step",
            "A step is a set: remove one, or give it a step of its own.");
      }
    }
  }

  /** Returns words and punctuation, and last an empty word. */
  private Deque<Word> words(String text) {
    Deque<Word> words = new ArrayDeque<>();
    int at = 0;
    while (at < text.length()) {
      stop.poll();
      int start = at++;
      while (!delimits(text.charAt(start)) && at < text.length() && !delimits(text.charAt(at))) {
        at++;
      }
      if (!Character.isWhitespace(text.charAt(start))) {
        words.add(new Word(text.substring(start, at), start));
      }
    }
    words.add(new Word("", text.length()));
    return words;
  }

  private static boolean delimits(char character) {
    return Character.isWhitespace(character) || "(),".indexOf(character) >= 0;
  }

  /** Returns an action's name and arguments, or null with the offending word next. */
  private static @Nullable List<Word> parts(Deque<Word> words, boolean ipc) {
    List<Word> parts = new ArrayList<>();
    boolean sound = acceptName(words, parts);
    if (ipc) {
      while (sound && !accept(words, ")")) {
        sound = acceptName(words, parts);
      }
    } else if (sound && accept(words, "(") && !accept(words, ")")) {
      do {
        sound = acceptName(words, parts);
      } while (sound && accept(words, ","));
      sound = sound && accept(words, ")");
    }
    return sound && (accept(words, ",") || ipc || words.size() == 1) ? parts : null;
  }

  private static boolean accept(Deque<Word> words, String symbol) {
    boolean found = words.element().text().equals(symbol);
    if (found) {
      words.remove();
    }
    return found;
  }

  private static boolean acceptName(Deque<Word> words, List<Word> parts) {
    return words.size() > 1
        && !delimits(words.element().text().charAt(0))
        && parts.add(words.remove());
  }

  private @Nullable Atom resolve(List<Word> parts, boolean anyCase, Snippet snippet) {
    Word name = parts.get(0);
    Action action = actions.get(actionNames.find(name.text(), anyCase));
    if (action == null) {
      diagnostics.error(
          snippet.location(name.start()),
          "unknown action '" + name.text() + "'",
          Suggestions.remedy(name.text(), actions.keySet(), "Use an action of this problem."));
      return null;
    } else if (action.types().size() != parts.size() - 1) {
      int arity = action.types().size();
      diagnostics.error(
          snippet.location(name.start()),
          "'"
              + action.name()
              + "' takes "
              + arity
              + (arity == 1 ? " argument" : " arguments")
              + ", not "
              + (parts.size() - 1),
          "It is declared as " + new Atom(action.name(), action.types()) + ".");
      return null;
    }
    List<String> arguments = new ArrayList<>();
    for (String type : action.types()) {
      arguments.add(object(parts.get(arguments.size() + 1), type, anyCase, snippet));
    }
    return arguments.contains("") ? null : new Atom(action.name(), arguments);
  }

  private String object(Word word, String type, boolean anyCase, Snippet snippet) {
    Names names =
        members.computeIfAbsent(
            type, key -> Names.of(problem.types().getOrDefault(key, List.of())));
    String object = names.find(word.text(), anyCase);
    if (object.isEmpty()) {
      object = names.find(decimal(word.text()), false);
    }
    if (object.isEmpty()) {
      diagnostics.error(
          snippet.location(word.start()),
          "'" + word.text() + "' is not an object of the type '" + type + "'",
          Suggestions.remedy(word.text(), names.exact(), "Check the order of the arguments."));
    }
    return object;
  }

  private static String decimal(String word) {
    try {
      return Integer.toString(Integer.parseInt(word));
    } catch (NumberFormatException e) {
      return word;
    }
  }
}
