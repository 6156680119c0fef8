package org.ccplan.lang;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.pddl.PddlReader;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.text.Decoder;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.SourceText;
import org.ccplan.lang.text.Stop;
import org.ccplan.lang.transition.MeasureCheck;
import org.ccplan.lang.transition.Snapshot;
import org.ccplan.lang.transition.States;
import org.ccplan.lang.yaml.YamlReader;

/** Decodes sources, hands them to the reader of their language, and checks the initial state. */
final class Loader {
  private Loader() {}

  static Description load(List<Source> sources, ReadOptions options) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("a problem needs at least one source");
    }
    Diagnostics diagnostics = new Diagnostics();
    List<SourceText> texts = new ArrayList<>();
    for (Source source : sources) {
      try {
        texts.add(Decoder.read(source, options, diagnostics));
      } catch (InputException e) {
        diagnostics.add(e);
      }
    }
    diagnostics.throwIfErrors();
    try {
      return check(describe(sources, texts, options, diagnostics), options, diagnostics);
    } catch (StackOverflowError e) {
      // Only a nesting limit that was raised far lets input get here.
      throw new LimitException(
          LimitException.Kind.SIZE,
          texts.get(0).name() + ": the input is nested too deeply for the stack; raise -Xss");
    }
  }

  private static Description describe(
      List<Source> sources, List<SourceText> texts, ReadOptions options, Diagnostics diagnostics) {
    List<SourceText> pddl = new ArrayList<>();
    for (SourceText text : texts) {
      new Stop(options.stop()).check();
      if (PddlReader.isPddl(text) || text.name().toLowerCase(Locale.ROOT).endsWith(".pddl")) {
        pddl.add(text);
      }
    }
    if (!pddl.isEmpty()) {
      for (SourceText text : texts) {
        if (text.text().isBlank()) {
          diagnostics.error(text, 0, "the file is empty", "Write a domain or a problem in it.");
        } else if (!pddl.contains(text)) {
          String message = "this is not PDDL, but " + pddl.get(0).name() + " is";
          diagnostics.error(text, 0, message, "Give YAML files, or a PDDL domain and problem.");
        }
      }
      diagnostics.throwIfErrors();
      return PddlReader.read(texts, options, diagnostics);
    }
    YamlReader reader = new YamlReader(options, diagnostics);
    for (int i = 0; i < sources.size(); i++) {
      reader.add(sources.get(i), texts.get(i));
    }
    return reader.finish(texts.get(texts.size() - 1).location(0));
  }

  /** Reports what shows only when the laws are applied. */
  static Description check(Description description, ReadOptions options, Diagnostics diagnostics) {
    Meter meter = new Meter(options.stop());
    Snapshot start = States.initial(description, diagnostics, meter);
    // A PDDL action has one cost by construction.
    if (!description.allowsNoOps()) {
      MeasureCheck.run(start, diagnostics, meter);
    }
    diagnostics.throwIfErrors();
    return description;
  }
}
