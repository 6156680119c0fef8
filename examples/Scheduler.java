import java.time.Duration;
import java.util.List;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Problem;
import org.ccplan.lang.ProblemBuilder;
import org.ccplan.lang.Simulator;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Result;
import org.ccplan.planner.Solving;

/** Schedules a renovation for two workers, from the application's own data. A step is a day. */
public final class Scheduler {
  private record Job(String name, int days, List<String> after) {}

  private static final int WORKERS = 2;
  private static final List<Job> JOBS =
      List.of(
          new Job("strip", 1, List.of()),
          new Job("wire", 2, List.of("strip")),
          new Job("plumb", 3, List.of("strip")),
          new Job("glaze", 2, List.of("strip")),
          new Job("plaster", 2, List.of("wire", "plumb")),
          new Job("paint", 1, List.of("plaster", "glaze")));

  private Scheduler() {}

  public static void main(String[] args) throws InterruptedException {
    Problem problem = describe();
    // The solve runs in the background. A service could answer requests here, or cancel it.
    Solving solving = Planner.builder().timeLimit(Duration.ofSeconds(30)).build().start(problem);
    Result result = solving.await();
    if (!(result instanceof Result.Solved solved)) {
      System.out.println("no schedule; " + result);
      return;
    }
    Simulator simulator = Simulator.of(problem);
    int days = solved.plan().length();
    for (int day = 0; day < days; day++) {
      for (Atom work : solved.plan().steps().get(day)) {
        int length = simulator.duration(work);
        String bar = ".".repeat(day) + "#".repeat(length) + ".".repeat(days - day - length);
        System.out.println(bar + " " + work.arguments().get(0));
      }
    }
    System.out.println(days + " days" + (solved.shortest() ? ", and no schedule is shorter" : ""));
  }

  private static Problem describe() {
    ProblemBuilder builder =
        Problem.builder()
            .range("days", 1, 30)
            .fixed("lasts", "job", "days")
            .fixed("follows", "job", "job")
            .inertial("done", "job")
            .byDefault(false, "ending", "job")
            .action("work", "job")
            .law("executable work(J) if -done(J), forall K (-follows(J, K) or done(K))")
            .law("work(J) takes N if lasts(J, N)")
            .law("work(J) causes done(J), ending(J)")
            // After each of its days, a job is either still running or ending.
            .law("false if count J (running(work(J)) or ending(J)) > " + WORKERS)
            .goal("done(J)");
    for (Job job : JOBS) {
      builder.type("job", job.name());
      builder.initially(Atom.of("lasts", job.name(), Integer.toString(job.days())));
      for (String earlier : job.after()) {
        builder.initially(Atom.of("follows", job.name(), earlier));
      }
    }
    return builder.build();
  }
}
