package org.ccplan.planner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.planner.cli.Launcher.finish;
import static org.ccplan.planner.cli.Launcher.planner;
import static org.ccplan.planner.cli.Launcher.program;
import static org.ccplan.planner.cli.Launcher.with;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  private static Path jar;
  @TempDir Path folder;

  @BeforeAll
  static void build() {
    jar = Launcher.jar();
  }

  @Test
  void worksThroughAChainOfLinksFromAnotherFolder() throws IOException {
    Path links = Files.createDirectory(folder.resolve("my links"));
    Files.createSymbolicLink(links.resolve("first"), Launcher.SCRIPT);
    Path second = Files.createSymbolicLink(folder.resolve("second"), Path.of("my links/first"));
    Worlds.save(links, "lamps.yaml", Worlds.LAMPS);
    Outcome outcome =
        finish(program(second, "solve", "lamps.yaml", "-q").directory(links.toFile()));
    assertThat(outcome).isEqualTo(new Outcome(0, "1: light(desk), light(hall)\n", ""));
  }

  @Test
  void theClassDataArchiveHoldsTheClassesOfASolve() {
    Outcome outcome =
        finish(
            with(
                "CCPLAN_JAVA_OPTS",
                "-Xlog:class+load",
                planner("solve", "domains/blocksworld.yaml")));
    assertThat(outcome.out()).contains("org.ccplan.planner.Planner source: shared objects file");
  }

  @Test
  void namesAndOutputAreUtf8UnderTheCLocale() {
    Worlds.save(folder, "plain.yaml", Worlds.LAMPS.replace("desk", "стол"));
    String script =
        "f=$(printf 'caf\\303\\251.yaml'); mv plain.yaml $f; \"$0\" solve $f; c=$?; rm $f; exit $c";
    Outcome outcome =
        finish(
            with(
                "LC_ALL",
                "C",
                program("sh", "-c", script, Launcher.SCRIPT).directory(folder.toFile())));
    assertThat(outcome.out()).as(outcome.err()).contains("light(стол)");
  }

  @Test
  void aJvmThatCannotStartIsNotAVerdict() {
    assertThat(finish(with("CCPLAN_JAVA_OPTS", "-Xmx1k", planner("--version"))).code())
        .isEqualTo(70);
    assertThat(finish(with("JAVA_TOOL_OPTIONS", "-Xnonsense", planner("--version"))).code())
        .isEqualTo(70);
    assertThat(finish(with("JAVA_HOME", folder, planner("--version"))).code()).isEqualTo(70);
  }

  @Test
  void theUserMayChooseTheCollector() {
    assertThat(finish(with("CCPLAN_JAVA_OPTS", "-XX:+UseParallelGC", planner("--version"))).out())
        .startsWith("ccplan");
  }

  @Test
  void runningOutOfMemoryIsALimitWithAdvice() {
    Path large = Worlds.save(folder, "large.lp", "n(1..3000). { p(X,Y) } :- n(X), n(Y).");
    Outcome outcome =
        finish(
            with(
                "CCPLAN_JAVA_OPTS",
                "-Xmx32m",
                planner("ccp", "solve", large, "--limit", "ground-size=500000000")));
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.err()).contains("CCPLAN_JAVA_OPTS=-Xmx").doesNotContain("\tat ");
  }

  @Test
  void aSignalStillReportsWhatWasProved() throws IOException {
    Path counter = Worlds.save(folder, "counter.yaml", Worlds.counter(30));
    Process process =
        with(
                "CCPLAN_JAVA_OPTS",
                "-Dccplan.terminals=2",
                with(
                    "TERM",
                    "xterm",
                    planner("solve", counter, "--format", "json", "--time-limit", 600)))
            .start();
    readUntil(process.getErrorStream(), "no plan within");
    process.toHandle().destroy();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    Outcome outcome = new Outcome(Launcher.exitCode(process), out, "");
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.json().get("status").asString()).isEqualTo("limit");
    assertThat(outcome.json().get("noPlanWithin").asInt()).isNotNegative();
  }

  @Test
  void aClosedPipeEndsAnEndlessEnumerationQuietly() throws IOException {
    Process process =
        planner("ccp", "solve", Worlds.save(folder, "many.lp", "{ p(1..60) }."), "-n", 0).start();
    readUntil(process.getInputStream(), "Answer");
    process.getInputStream().close();
    assertThat(process.getErrorStream()).isEmpty();
    assertThat(Launcher.exitCode(process)).isEqualTo(141);
  }

  private static void readUntil(InputStream stream, String text) throws IOException {
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(text) < 0) {
      int next = stream.read();
      assertThat(next).as("the stream ended after: %s", seen).isNotNegative();
      seen.append((char) next);
    }
  }

  @Test
  void theJarRunsByItself() {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    assertThat(finish(program(java, "-jar", jar, "solve", "domains/blocksworld.yaml")).out())
        .startsWith("1: move(");
  }

  @Test
  void twoStartsShareOneBuildAndAFailedRebuildIsNotAVerdict() throws IOException {
    Path checkout = folder.resolve("a checkout");
    Worlds.save(checkout, "pom.xml", "");
    Worlds.save(checkout, "planner/pom.xml", "");
    Path source = Worlds.save(checkout, "planner/src/main/Source.java", "");
    Path script = copyLauncher(checkout.resolve("scripts"));
    // A stand-in for Maven, which counts its runs and delivers the real jar.
    String build =
        "echo run >> builds; mkdir -p planner/target/launcher-build; cp \"$JAR\" planner/target/launcher-build";
    Path maven = Worlds.save(folder, "bin/mvn", "#!/bin/sh\n" + build);
    assertThat(maven.toFile().setExecutable(true)).isTrue();

    CompletableFuture<Outcome> other =
        CompletableFuture.supplyAsync(() -> startWith(maven, script));
    assertThat(startWith(maven, script).out()).startsWith("ccplan");
    assertThat(other.join().out()).startsWith("ccplan");
    assertThat(checkout.resolve("builds")).hasContent("run");

    Files.writeString(maven, "#!/bin/sh\necho 'cannot find symbol'; exit 1");
    Files.delete(source);
    Outcome failed = startWith(maven, script);
    assertThat(failed.code()).isEqualTo(70);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("cannot find symbol", "the build failed");
  }

  private static Outcome startWith(Path maven, Path script) {
    String path = maven.getParent() + ":" + System.getenv("PATH");
    return finish(with("JAR", jar, with("PATH", path, program(script, "--version"))));
  }

  @Test
  void anUnpackedArchiveRunsEvenWithNowhereToKeepItsCache() throws IOException {
    Path script = copyLauncher(folder.resolve("bin"));
    Files.copy(jar, Files.createDirectory(folder.resolve("lib")).resolve("ccplan.jar"));
    Outcome outcome =
        finish(
            with(
                "XDG_CACHE_HOME",
                "/dev/null",
                program(script, "solve", "domains/blocksworld.yaml")));
    assertThat(outcome.out()).as(outcome.err()).startsWith("1: move(");
  }

  private static Path copyLauncher(Path target) throws IOException {
    Files.createDirectories(target);
    Files.copy(
        Launcher.SCRIPT.resolveSibling("prepare-launch.sh"), target.resolve("prepare-launch.sh"));
    return Files.copy(
        Launcher.SCRIPT, target.resolve("planner"), StandardCopyOption.COPY_ATTRIBUTES);
  }
}
