package org.ccplan.lang.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.syntax.Tokens.Token;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.Limits;
import org.ccplan.lang.text.Stop;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of types, and writes out ranges and the types that they name. */
final class Types {
  /** A name, or else a range of integers. */
  private record Member(
      @Nullable String name, boolean quoted, int from, int to, Location location) {}

  private final Map<String, List<Member>> declared = new LinkedHashMap<>();
  private final Map<String, Set<Term.Value>> flattened = new HashMap<>();
  private final List<String> path = new ArrayList<>();
  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private final Stop stop;
  private long written;
  private long total;

  Types(ReadOptions options, Diagnostics diagnostics, Stop stop) {
    this.options = options;
    this.diagnostics = diagnostics;
    this.stop = stop;
  }

  void read(Sections.Declaration declaration) {
    Tokens subject = new Tokens(declaration.subject(), diagnostics, stop);
    List<Member> members = new ArrayList<>();
    for (Snippet detail : declaration.details()) {
      Tokens tokens = new Tokens(detail, diagnostics, stop);
      tokens.entries(() -> members.add(member(tokens)));
    }
    subject.entries(
        () -> {
          String name = subject.name("the name of a type").text();
          declared.putIfAbsent(name, new ArrayList<>());
          declared.get(name).addAll(members);
        });
  }

  private Member member(Tokens tokens) {
    Location location = tokens.location(tokens.peek());
    checkSize(++written, location);
    if (!tokens.atInteger()) {
      Token name = tokens.name("an object, a type or a range like 1..5");
      return new Member(name.text(), name.kind() == Tokens.Kind.QUOTED, 0, 0, location);
    }
    int from = tokens.integer();
    int to = tokens.accept("..") ? tokens.integer() : from;
    if (to < from) {
      diagnostics.warning(location, "this range is empty", "Put the smaller end first.");
    }
    return new Member(null, false, from, to, location);
  }

  void addTo(Signature signature) {
    for (String type : declared.keySet()) {
      signature.addType(type, flatten(type));
    }
  }

  private Set<Term.Value> flatten(String type) {
    Set<Term.Value> values = flattened.get(type);
    if (values != null) {
      return values;
    }
    values = new LinkedHashSet<>();
    path.add(type);
    for (Member member : declared.getOrDefault(type, List.of())) {
      stop.poll();
      String name = member.name();
      if (name == null) {
        reserve(Math.max(0, 1L + member.to() - member.from()), member);
        for (long number = member.from(); number <= member.to(); number++) {
          stop.poll();
          values.add(new Term.Int((int) number));
        }
      } else if (!member.quoted() && !name.equals(type) && declared.containsKey(name)) {
        for (Term.Value value : named(name, member)) {
          stop.poll();
          values.add(value);
        }
      } else {
        reserve(1, member);
        values.add(new Term.Name(name));
      }
    }
    path.remove(path.size() - 1);
    flattened.put(type, values);
    return values;
  }

  private Set<Term.Value> named(String type, Member member) {
    if (path.contains(type)) {
      String cycle = String.join(" -> ", path.subList(path.indexOf(type), path.size()));
      diagnostics.error(
          member.location(),
          "types contain each other: " + cycle + " -> " + type,
          "Remove one of these members, or rename it if it is meant as an object.");
      return Set.of();
    }
    Limits.check(options, ReadOptions.Limit.NESTING, path.size(), member.location(), "this type");
    Set<Term.Value> values = flatten(type);
    reserve(values.size(), member);
    return values;
  }

  private void reserve(long count, Member member) {
    total += count;
    checkSize(total, member.location());
  }

  private void checkSize(long members, Location place) {
    Limits.check(options, ReadOptions.Limit.OBJECTS, members, place, "the size of the types");
  }
}
