import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Model;
import org.ccplan.ccp.Program;

/**
 * Decides whether some values of the chosen variables make a formula true for all values of the
 * others. One program proposes values, and a second looks for a counterexample to them.
 *
 * <p>Arguments: formula.ccp, a file with the formula, and the chosen variables.
 */
public class Qbf {
  public static void main(String[] arguments) {
    Program formula = Program.read(Path.of(arguments[0]), Path.of(arguments[1]));
    List<String> chosen =
        Arrays.stream(arguments).skip(2).map(name -> "holds(" + name + ")").toList();
    Program falsified = formula.withConstant("wanted", 0);
    Optional<Model> winner =
        Engine.builder()
            .build()
            .findUnrefuted(formula, candidate -> falsified.with(agreement(candidate, chosen)));
    System.out.println(
        winner.map(model -> "true: " + chosen.stream().filter(model::contains).toList()).orElse("false"));
  }

  /** Returns constraints that keep the chosen variables as the candidate has them. */
  private static String agreement(Model candidate, List<String> chosen) {
    StringBuilder rules = new StringBuilder();
    for (String atom : chosen) {
      rules.append(candidate.contains(atom) ? ":- not " : ":- ").append(atom).append(".\n");
    }
    return rules.toString();
  }
}
