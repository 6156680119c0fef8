package org.ccplan.lang.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Location;
import org.jspecify.annotations.Nullable;

/** Collects the errors and warnings of one reading, so that all are reported in one run. */
public final class Diagnostics {
  private static final int MOST = 200;

  private final Map<String, SourceText> sources = new LinkedHashMap<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<Diagnostic> guesses = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private @Nullable SourceText lineSource;
  private int lineNumber;
  private String line = "";

  /** Makes a source known, so that diagnostics at its places show their line. */
  public void register(SourceText source) {
    sources.put(source.name(), source);
  }

  /** Records an error. Throws once there are so many that more would not help. */
  public void error(Location location, String message, String remedy) {
    if (seen.add(location + message)) {
      errors.add(new Diagnostic(location, message, lineAt(location), remedy));
    }
    if (errors.size() >= MOST) {
      List<Diagnostic> shown = sortedErrors();
      String note = "reading stopped after " + MOST + " errors";
      shown.add(new Diagnostic(Location.of(location.file()), note, "", "Mend these first."));
      throw new InputException(shown);
    }
  }

  public void error(SourceText source, int offset, String message, String remedy) {
    register(source);
    error(source.location(offset), message, remedy);
  }

  /** Records the errors of a failed part of the reading. */
  public void add(InputException failure) {
    for (Diagnostic error : failure.diagnostics()) {
      error(error.location(), error.message(), error.remedy());
    }
  }

  public void warning(Location location, String message, String remedy) {
    if (warnings.size() < MOST && seen.add(location + message)) {
      warnings.add(new Diagnostic(location, message, lineAt(location), remedy));
    }
  }

  /** Records a guess as a warning. If reading fails it joins the errors, as their likely cause. */
  public void guess(Location location, String message, String remedy) {
    warning(location, message, remedy);
    guesses.add(new Diagnostic(location, message, lineAt(location), remedy));
  }

  public int errorCount() {
    return errors.size();
  }

  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** Throws an {@link InputException} with all errors, if there is one. */
  public void throwIfErrors() {
    if (!errors.isEmpty()) {
      throw failure();
    }
  }

  /** Returns the errors so far as an exception. */
  public InputException failure() {
    return new InputException(sortedErrors());
  }

  /** A file may be one huge line, which its diagnostics then share. */
  private String lineAt(Location location) {
    SourceText source = sources.get(location.file());
    if (source != lineSource || location.line() != lineNumber) {
      lineSource = source;
      lineNumber = location.line();
      line = source == null ? "" : source.line(lineNumber);
    }
    return line;
  }

  private List<Diagnostic> sortedErrors() {
    List<String> files = new ArrayList<>(sources.keySet());
    List<Diagnostic> sorted = new ArrayList<>(guesses);
    sorted.addAll(errors);
    sorted.sort(
        Comparator.comparingInt((Diagnostic error) -> files.indexOf(error.location().file()))
            .thenComparingInt(error -> error.location().line())
            .thenComparingInt(error -> error.location().column()));
    return sorted;
  }
}
