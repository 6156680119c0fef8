package org.ccplan.planner;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccplan.lang.Problem;

/** Problems that several tests use. */
final class Samples {
  /** A walker in rooms on a line; a closed gate stops it unless it has the key. */
  static final String CORRIDOR =
      """
      types: {room: [1..5]}
      fluents:
        at(room): inertial
        gate(room): inertial
        key: inertial
        hook(room): fixed
      actions: [go(room), grab]
      laws:
        - executable go(R) if (at(R - 1) or at(R + 1)), (-gate(R) or key)
        - go(R) causes at(R)
        - go(R) causes -at(S) if at(S)
        - grab causes key if at(R), hook(R)
        - false if at(R), at(S), R != S
      """;

  private Samples() {}

  static Problem domain(String path) {
    return Problem.read(Path.of(System.getProperty("ccplan.root"), "domains", path));
  }

  /** One pigeon too many for the holes: no plan, and no quick proof of that. */
  static Problem pigeons(int holes) {
    return Problem.parse(
        """
        types: {pigeon: [0..%d], hole: [1..%d]}
        fluents: {housed(pigeon): inertial, full(hole): inertial}
        actions: ["put(pigeon, hole)"]
        laws:
          - put(P, H) causes housed(P), full(H) if -full(H), -housed(P)
          - nonexecutable put(P, H), put(Q, H) if P < Q
        goal: [housed(P)]
        """
            .formatted(holes, holes));
  }

  /** A tower that is to be turned over, with {@code blocked} of the given kind. */
  static Problem tower(int blocks, String blockedKind) {
    String stack =
        IntStream.range(1, blocks)
            .mapToObj(i -> "on(%d, %d)".formatted(i, i + 1))
            .collect(Collectors.joining(", "));
    return Problem.parse(
        """
        types: {block: [1..%d], place: [block, floor]}
        fluents:
          on(block, place): inertial
          blocked(block): %s
        actions: ["put(block, place)"]
        laws:
          - executable put(B, floor) if -blocked(B)
          - executable put(B, C) if -blocked(B), -blocked(C), B != C
          - put(B, P) causes on(B, P), -blocked(B)
          - put(B, P) causes -on(B, Q) if on(B, Q)
          - blocked(C) if on(B, C)
          - false if on(B, P), on(B, Q), P != Q
          - false if on(A, C), on(B, C), A != B, C != floor
        initial: ["%s, on(%d, floor)"]
        goal: ["on(B, B - 1) or B = 1"]
        """
            .formatted(blocks, blockedKind, stack, blocks));
  }
}
