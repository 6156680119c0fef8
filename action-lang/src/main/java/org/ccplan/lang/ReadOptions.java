package org.ccplan.lang;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** How input is read. Start from {@link #defaults()}; each {@code with} method returns a copy. */
public final class ReadOptions {
  /** A bound on the size of an input. Passing one is a {@link LimitException}. */
  public enum Limit {
    /** The bytes of one file. */
    FILE_BYTES(16 << 20),
    /** The depth of nested lists, formulas, types and includes, and the variables of one law. */
    NESTING(200),
    /** The scalars, lists and mappings that are written in one YAML file. */
    YAML_VALUES(1_000_000),
    /** The YAML values that aliases may stand for in one file. */
    ALIAS_EXPANSION(1_000_000),
    /** The members of all types together, with ranges written out. */
    OBJECTS(1_000_000),
    /** The words and lists of a PDDL task, with those that its translation to laws adds. */
    PDDL_EXPRESSIONS(2_000_000),
    /** The atoms of one fluent in a state, and the instances of one law that apply there. */
    STATE_ATOMS(1_000_000);

    private final int standard;

    Limit(int standard) {
      this.standard = standard;
    }

    /** Returns the name that messages use, such as {@code file-bytes}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Map<Limit, Integer> limits;
  private final boolean includes;
  private final @Nullable Charset encoding;
  private final BooleanSupplier stop;

  private ReadOptions(
      Map<Limit, Integer> limits,
      boolean includes,
      @Nullable Charset encoding,
      BooleanSupplier stop) {
    this.limits = limits;
    this.includes = includes;
    this.encoding = encoding;
    this.stop = stop;
  }

  /** Returns the standard limits, with includes on and the encoding detected. */
  public static ReadOptions defaults() {
    return new ReadOptions(Map.of(), true, null, () -> false);
  }

  /** Sets a limit to a positive value. */
  public ReadOptions withLimit(Limit limit, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(limit.label() + " must be at least 1, not " + value);
    }
    Map<Limit, Integer> changed = new HashMap<>(limits);
    changed.put(limit, value);
    return new ReadOptions(changed, includes, encoding, stop);
  }

  /** Allows or refuses {@code include}. Refuse it for files that come from others. */
  public ReadOptions withIncludes(boolean allowed) {
    return new ReadOptions(limits, allowed, encoding, stop);
  }

  /** Sets the encoding of files that have no byte-order mark. */
  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(limits, includes, charset, stop);
  }

  /** Sets a condition that is polled while reading and ends it. An interrupt always does. */
  public ReadOptions withStop(BooleanSupplier condition) {
    return new ReadOptions(limits, includes, encoding, condition);
  }

  /** Returns the value of a limit. */
  public int limit(Limit limit) {
    Integer changed = limits.get(limit);
    return changed == null ? limit.standard : changed;
  }

  /** Tells whether files may include others. */
  public boolean includes() {
    return includes;
  }

  /** Returns the encoding that was set, if any. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns the condition that ends reading. */
  public BooleanSupplier stop() {
    return stop;
  }
}
