package org.ccplan.planner.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small inputs for tests of the command line. */
final class Worlds {
  /** One parallel step, or two sequential ones. */
  static final String LAMPS =
      """
      types:
        lamp: [desk, hall]
      fluents:
        lit(lamp): inertial
        bright: default false
      actions:
        - light(lamp)
      laws:
        - executable light(L) if -lit(L)
        - light(L) causes lit(L)
        - bright if lit(desk), lit(hall)
      goal: [bright]
      """;

  /** Its one plan has a step that works in no order. */
  static final String HANDSHAKE =
      """
      fluents:
        left: inertial
        right: inertial
      actions: [offer, accept]
      laws:
        - offer causes left
        - accept causes right
        - false if left, -right
        - false if right, -left
      goal: [left, right]
      """;

  static final String UNSOLVABLE =
      """
      fluents:
        key: inertial
        open: inertial
      actions: [unlock]
      laws:
        - executable unlock if key
        - unlock causes open
      goal: [open]
      """;

  static final String FERRY_DOMAIN =
      """
      (define (domain ferry)
        (:predicates (at ?bank) (link ?from ?to))
        (:action sail :parameters (?from ?to)
          :precondition (and (at ?from) (link ?from ?to))
          :effect (and (at ?to) (not (at ?from)))))
      """;

  static final String FERRY_PROBLEM =
      """
      (define (problem crossing) (:domain ferry) (:objects west isle east)
        (:init (at west) (link west isle) (link isle east))
        (:goal (at east)))
      """;

  private Worlds() {}

  /** A binary counter, whose only plan has 2^bits - 1 steps. */
  static String counter(int bits) {
    return """
        types:
          bit: [1..%d]
        fluents:
          set(bit): inertial
        actions:
          - carry(bit)
        laws:
          - executable carry(B) if -set(B), forall C (C >= B or set(C))
          - carry(B) causes set(B)
          - carry(B) causes -set(C) if C < B
        goal: [set(B)]
        """
        .formatted(bits);
  }

  static Path save(Path folder, String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
