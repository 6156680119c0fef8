package org.ccplan.planner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainLineTest {
  private static final List<String> OTHER_WORDS =
      List.of(
          "-",
          "--",
          "a.yaml",
          "3",
          "-3",
          "n=4",
          "",
          "a b",
          "@file",
          "\"q\"",
          "true",
          "--what",
          "-n0",
          "--limit=x");

  @Test
  void readsWhatItAcceptsAsPicocliDoes() {
    Random random = new Random(1);
    int accepted = 0;
    for (Command command : Commands.all()) {
      List<Option> options = command.usage().options();
      for (int round = 0; round < 150; round++) {
        List<String> words = new ArrayList<>();
        for (int left = random.nextInt(6); left > 0; left--) {
          words.add(
              pick(random.nextInt(3) == 0 ? pick(options, random).names() : OTHER_WORDS, random));
        }
        Optional<Arguments> plain = PlainLine.parse(command.usage(), words);
        if (plain.isPresent()) {
          accepted++;
          assertThat(plain.get())
              .as("%s", words)
              .usingRecursiveComparison()
              .isEqualTo(Grammar.parse(command, words));
        }
      }
    }
    assertThat(accepted).isGreaterThan(300);
  }

  @Test
  void otherSpellingsStillWork() {
    Outcome outcome =
        InProcess.pipe("{ p(1..n) }.", "ccp", "solve", "-qn0", "-cn=3", "--format=json", "--", "-");
    assertThat(outcome.json().get("count").asInt()).isEqualTo(8);
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
