import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.State;
import org.ccplan.lang.Validation;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Replanner;
import org.ccplan.planner.Result;

/** A robot fetches coffee. It plans, acts, finds a door shut, and plans again. */
public final class RobotLoop {
  private static final String OFFICE =
      """
      types:
        room: [office, hall, lab, store, kitchen]
      fluents:
        door(room, room): fixed
        shut(room, room): inertial
        at(room): inertial
        coffee: inertial
      actions: [go(room), pour]
      laws:
        - door(A, B) if door(B, A)
        - executable go(To) if at(From), door(From, To), -shut(From, To), -shut(To, From)
        - go(To) causes at(To), -at(From) if at(From)
        - executable pour if at(kitchen)
        - pour causes coffee
        - nonexecutable pour, go(To)
        - false if at(A), at(B), A != B
      initial:
        - at(office)
        - door(office, hall), door(hall, kitchen)
        - door(hall, lab), door(lab, store), door(store, kitchen)
      goal: [coffee, at(office)]
      """;

  private RobotLoop() {}

  public static void main(String[] args) {
    Problem problem = Problem.parse(OFFICE);
    Simulator simulator = Simulator.of(problem);
    Replanner replanner =
        Planner.builder().timeLimit(Duration.ofSeconds(30)).build().compile(problem);

    State state = problem.initialState();
    Plan plan = plan(replanner, state);
    for (int tick = 1; !simulator.isGoal(state); tick++) {
      if (replanner.check(state, plan) instanceof Validation.Invalid broken) {
        System.out.println("surprise: " + broken.fault().message());
        plan = plan(replanner, state);
      }
      List<Atom> step = plan.steps().get(0);
      System.out.println("act: " + step);
      plan = plan.after(1);
      state = simulator.observe(sense(simulator.successors(state, step).get(0), tick));
    }
    System.out.println("done: " + state.changeableFluents());
  }

  private static Plan plan(Replanner replanner, State state) {
    Result result = replanner.solve(state);
    if (result instanceof Result.Solved solved) {
      System.out.println("plan: " + solved.plan().steps());
      return solved.plan();
    }
    throw new IllegalStateException("the robot is stuck; " + result);
  }

  /** Stands in for the sensors: all is as predicted, until someone shuts the kitchen door. */
  private static List<Atom> sense(State predicted, int tick) {
    List<Atom> seen = new ArrayList<>(predicted.trueFluents());
    if (tick == 3) {
      seen.add(Atom.of("shut", "hall", "kitchen"));
    }
    return seen;
  }
}
