package org.ccplan.ccp.symmetry;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.ground.GroundProgram;

/** What a symmetry must preserve: the rules, the costs, and each atom that is assumed. */
final class Structure {
  private static final long ASSUMED = Long.MIN_VALUE;

  private final GroundProgram program;

  /** For an atom, its cost by priority and sign, and a mark of its own if it is assumed. */
  private final Map<Integer, Map<Long, Long>> labels = new HashMap<>();

  Structure(GroundProgram program, int[] assumptions) {
    this.program = program;
    for (GroundProgram.Minimize statement : program.minimizes()) {
      for (int i = 0; i < statement.literals().length; i++) {
        int literal = statement.literals()[i];
        long kind = 2L * statement.priority() + (literal < 0 ? 1 : 0);
        labelsOf(Math.abs(literal)).merge(kind, statement.weights()[i], Long::sum);
      }
    }
    for (int literal : assumptions) {
      labelsOf(Math.abs(literal)).put(ASSUMED, (long) literal);
    }
  }

  private Map<Long, Long> labelsOf(int atom) {
    return labels.computeIfAbsent(atom, unused -> new HashMap<>());
  }

  /** Colours the atoms so that no symmetry changes a colour. Atom 0 does not exist. */
  long[] firstColours() {
    long[] colours = new long[program.atomCount() + 1];
    for (Map.Entry<Integer, Map<Long, Long>> atom : labels.entrySet()) {
      for (Map.Entry<Long, Long> label : atom.getValue().entrySet()) {
        colours[atom.getKey()] +=
            Refinement.mix(Refinement.mix(1, label.getKey()), label.getValue());
      }
    }
    colours[0] = -1;
    return colours;
  }

  /** Returns the atoms, those that occur most often first. */
  int[] atomsByUse() {
    long[] keys = new long[program.atomCount()];
    for (int atom = 1; atom <= keys.length; atom++) {
      keys[atom - 1] = atom;
    }
    for (int rule = 0; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      for (int i = 0; i < program.bodySize(rule); i++) {
        keys[Math.abs(program.body(rule, i)) - 1] -= 1L << Integer.SIZE;
      }
    }
    Arrays.sort(keys);
    int[] atoms = new int[keys.length];
    for (int i = 0; i < atoms.length; i++) {
      atoms[i] = (int) keys[i];
    }
    return atoms;
  }

  /** The exact test. Colours are hashes, so they only suggest symmetries. */
  boolean isPreservedBy(int[] image) {
    int[] identity = new int[image.length];
    boolean[] hit = new boolean[image.length];
    for (int atom = 1; atom < image.length; atom++) {
      identity[atom] = atom;
      if (image[atom] < 1
          || hit[image[atom]]
          || !labels
              .getOrDefault(atom, Map.of())
              .equals(labels.getOrDefault(image[atom], Map.of()))) {
        return false;
      }
      hit[image[atom]] = true;
    }
    Set<LongBuffer> before = new HashSet<>();
    Set<LongBuffer> after = new HashSet<>();
    for (int rule = 0; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      if (isMoved(rule, image)) {
        before.add(normalForm(rule, identity));
        after.add(normalForm(rule, image));
      }
    }
    return before.equals(after);
  }

  private boolean isMoved(int rule, int[] image) {
    boolean moved = false;
    for (int i = 0; i < program.headSize(rule); i++) {
      moved |= image[program.head(rule, i)] != program.head(rule, i);
    }
    for (int i = 0; i < program.bodySize(rule); i++) {
      int atom = Math.abs(program.body(rule, i));
      moved |= image[atom] != atom;
    }
    return moved;
  }

  /** The kind, the bound, the sorted head, the sorted body, and its weights in that order. */
  private LongBuffer normalForm(int rule, int[] image) {
    int heads = program.headSize(rule);
    int size = program.bodySize(rule);
    int body = 2 + heads;
    long[] form = new long[body + 2 * size];
    form[0] = program.isChoice(rule) ? ~heads : heads;
    form[1] = program.bound(rule);
    for (int i = 0; i < heads; i++) {
      form[2 + i] = image[program.head(rule, i)];
    }
    for (int i = 0; i < size; i++) {
      int literal = program.body(rule, i);
      form[body + i] = (long) (literal > 0 ? image[literal] : -image[-literal]) << Integer.SIZE | i;
    }
    Arrays.sort(form, 2, body);
    Arrays.sort(form, body, body + size);
    for (int i = body; i < body + size; i++) {
      form[i + size] = program.weight(rule, (int) form[i]);
      form[i] >>= Integer.SIZE;
    }
    return LongBuffer.wrap(form);
  }
}
