package org.ccplan.ccp.store;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;

/** Everything that one grounding builds. */
public final class Database {
  private final Meter meter;
  private final Symbols symbols;
  private final Emitter emitter;
  private final Map<Signature, Extension> predicates = new LinkedHashMap<>();

  public Database(Budget budget, Diagnostics diagnostics) {
    meter = new Meter(budget, diagnostics);
    symbols = new Symbols(meter);
    emitter = new Emitter(meter);
  }

  public Meter meter() {
    return meter;
  }

  public Symbols symbols() {
    return symbols;
  }

  public Emitter emitter() {
    return emitter;
  }

  /** Returns the predicates in the order of their first use. */
  public Map<Signature, Extension> predicates() {
    return Collections.unmodifiableMap(predicates);
  }

  public Extension extension(Signature signature) {
    Extension extension = predicates.get(signature);
    if (extension == null) {
      extension = newExtension(signature.arity());
      predicates.put(signature, extension);
    }
    return extension;
  }

  /** Returns an extension that belongs to no predicate. */
  public Extension newExtension(int arity) {
    return new Extension(arity, symbols, emitter, meter);
  }
}
