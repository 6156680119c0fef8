package org.ccplan.lang.model;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Values that are computed from an immutable description, one for each class. Thread-safe. */
public final class Cache {
  private final Map<Class<?>, Object> values = new ConcurrentHashMap<>();

  /** Returns the value of a class. Threads that race may each compute it; one result is kept. */
  public <T> T get(Class<T> type, Supplier<T> compute) {
    Object value = values.get(type);
    if (value == null) {
      Object computed = compute.get();
      value = Objects.requireNonNullElse(values.putIfAbsent(type, computed), computed);
    }
    return type.cast(value);
  }
}
