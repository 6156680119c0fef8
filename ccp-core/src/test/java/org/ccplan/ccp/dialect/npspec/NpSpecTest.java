package org.ccplan.ccp.dialect.npspec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.ccp.dialect.reading.Trial.NPSPEC;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccplan.ccp.dialect.reading.Trial;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpSpecTest {
  private static final String QUEENS =
      """
      DATABASE SIZE = 6;
      SPECIFICATION
        Permutation({1..SIZE}, at).
        fail <-- at(A,X), at(B,Y), A < B, A + X == B + Y.
        fail <-- at(A,X), at(B,Y), A < B, A - X == B - Y.
      """;

  @Test
  void placesFortyQueens() {
    assertThat(NPSPEC.models(QUEENS)).hasSize(4);
    String line = Trial.layout(NPSPEC.read(Map.of("SIZE", "40"), QUEENS));
    List<int[]> queens =
        Stream.of(line.substring("at: (".length(), line.length() - 1).split("\\), \\("))
            .map(pair -> Stream.of(pair.split(",")).mapToInt(Integer::parseInt).toArray())
            .toList();
    assertThat(queens).hasSize(40);
    assertThat(queens.stream().map(queen -> queen[0])).doesNotHaveDuplicates();
    assertThat(queens.stream().map(queen -> queen[1])).doesNotHaveDuplicates();
    assertThat(queens.stream().map(queen -> queen[0] + queen[1])).doesNotHaveDuplicates();
    assertThat(queens.stream().map(queen -> queen[0] - queen[1])).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"S <> 1048577", "1048577 <> S", "2 * S <> 2097154", "S - N <> 1048575"})
  void aComparedSumIsNotGroundForEachOfItsValues(String comparison) {
    // Powers of two have 2^25 different sums, far more than the limit lets the grounder list.
    String coins =
        IntStream.range(0, 25).mapToObj(i -> "" + (1 << i)).collect(Collectors.joining(","));
    String program =
        "DATABASE coin = {"
            + coins
            + "}; SPECIFICATION Subset(coin, paid). "
            + "fail <-- COUNT(paid(*),N), N <> 2. fail <-- SUM(paid(*),S), COUNT(paid(*),N), "
            + comparison
            + ".";
    assertThat(
            Trial.models(
                NPSPEC.read(Source.of("coins", program), Limits.defaults().withGroundSize(5000))))
        .containsExactly("paid(1) paid(1048576)");
  }

  @Test
  void fillsAKnapsackWithManyCopies() {
    String program =
        """
        DATABASE LOAD = 150; GAIN = 250; kind = {p, q, r}; data = {(p,3,5), (q,7,11), (r,11,17)};
        SPECIFICATION
          IntFunc(kind, copies, 0..LOAD).
          total(K,W,G) <-- copies(K,N), data(K,Weight,Gain), W == N * Weight, G == N * Gain.
          fail <-- SUM(total(_,*,_),W), W > LOAD.
          fail <-- SUM(total(_,_,*),G), G < GAIN.
        """;
    assertThat(Trial.layout(NPSPEC.read(program))).isEqualTo("copies: (p,50), (q,0), (r,0)");
  }

  @Test
  void printsEachGuessedRelationOnALineAndReadsTwoFilesInEitherOrder() {
    String database = "DATABASE d_1 = {10, 9}; none = {};";
    String specification =
        """
        SPECIFICATION
          Subset(d_1, taken). Partition(d_1 >< {x}, part, 1). Subset(none, nothing).
          fail <-- d_1(X), NOT taken(X).
        """;
    String lines = "taken: 9, 10\npart: (9,x,1), (10,x,1)\nnothing:";
    assertThat(Trial.layout(NPSPEC.read(database, specification))).isEqualTo(lines);
    assertThat(Trial.layout(NPSPEC.read(specification, database))).isEqualTo(lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Subset(d >< d - {(1,1)}, g).                                      => 8
          Subset(d + {3} * {4}, g).                                         => 4
          Permutation(d >< d, g).                                           => 24
          Partition(d, g, 0).                                               => 0
          Subset(d, g). fail <-- NOT g(X).                                  => 1
          Subset(d >< d, g). h(Y) <-- COUNT(g(Y,*),N), N >= 2. fail <-- NOT h(1). => 4
          Subset(d >< d, g). h(Y) <-- COUNT(g(Y,*),N), N < 1. fail <-- h(_). => 9
          Subset(d, g). t(S) <-- SUM(g(*),S). fail <-- NOT t(3).            => 1
          Subset(d, g). fail <-- MAX(g(*),K).                               => 2
          Subset(d, g). fail <-- MIN(g(*),M).                               => 1
          Subset(d, g). fail <-- g(K).                                      => 2
          """)
  void countsTheGuessesThatDoNotFail(String specification, int solutions) {
    assertThat(NPSPEC.models("DATABASE d = {1,2}; K = 2; SPECIFICATION " + specification))
        .hasSize(solutions);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          p(X) <-- d(X), NOT q(X). q(X) <-- p(X). => 2:1: the rules must be stratified, but this cycle passes through NOT or an aggregate: p -> q -> p
          p(N) <-- COUNT(p(*),N).     => 2:1: the rules must be stratified
          fail <-- dd(X).             => 2:10: dd is not in the database
          fail <-- d(X,Y).            => 2:10: d has arity 1, but is used here with arity 2
          d(3) <-- d(1).              => 2:1: a rule cannot derive d
          Subset(d, d).               => 2:11: d is already in the database
          Subset(e, g).               => 2:8: there is no relation named e
          Subset(d + d >< d, g).      => 2:10: the tuples have length 1 on the left and 2
          Subset({1, (1,2)}, g).      => 2:12: this tuple has length 2
          Partition(d, g).            => 2:15: expected ',' and the number of parts
          Permutation(d, g, 2).       => 2:17: expected ')'
          IntFunc(d, g, 0..M).        => 2:18: an integer is needed here, but M is not
          fail <-- SUM(d(_),S).       => 2:10: mark exactly one argument
          fail <-- d(X), not d(X).    => 2:16: negation is written NOT
          """)
  void saysWhereAndWhatIsWrong(String specification, String error) {
    assertThat(NPSPEC.errors("DATABASE d = {1,2}; SPECIFICATION\n" + specification))
        .singleElement()
        .asString()
        .startsWith(error);
  }

  @Test
  void aDatabaseAloneIsNotAProgram() {
    assertThat(NPSPEC.errors("DATABASE d = {1};").toString()).contains("no SPECIFICATION section");
  }
}
