import java.nio.file.Path;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Program;

/**
 * Prints how many clauses can hold at once, by binary search with the engine as an oracle.
 *
 * <p>Arguments: maxsat.ccp and a file of clauses.
 */
public class MaxSat {
  public static void main(String[] files) {
    Program program = Program.read(Path.of(files[0]), Path.of(files[1]));
    int lower = 0;
    int upper = 1;
    while (canSatisfy(program, upper)) {
      lower = upper;
      upper *= 2;
    }
    // From here on, lower clauses can hold together and upper clauses cannot.
    while (upper - lower > 1) {
      int middle = lower + (upper - lower) / 2;
      if (canSatisfy(program, middle)) {
        lower = middle;
      } else {
        upper = middle;
      }
    }
    System.out.println(lower);
  }

  private static boolean canSatisfy(Program program, int clauses) {
    return Engine.builder().build().oracle(program.withConstant("k", clauses)).find().isPresent();
  }
}
