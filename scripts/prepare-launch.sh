# shellcheck shell=sh disable=SC2154
# The launcher's slow path: builds the jar of a checkout, and the class-data archive for this JVM.
# The launcher sources it, with root, cache, jar, java, sources_changed and archive_stale defined.

fail() {
  echo "planner: $1" >&2
  exit 70
}

# A symbolic link is made atomically and can hold its owner, so the lock of a killed build is seen to be stale.
lock() {
  host=$(uname -n)
  until ln -s "$$@$host" "$cache/lock" 2>/dev/null; do
    [ -w "$cache" ] || fail "cannot write to $cache"
    owner=$(readlink "$cache/lock")
    if [ "${owner#*@}" = "$host" ] && ! kill -0 "${owner%@*}" 2>/dev/null; then
      [ "$(readlink "$cache/lock")" = "$owner" ] && rm -f "$cache/lock"
    elif [ -n "$(find "$cache/lock" -mmin +30 2>/dev/null)" ]; then
      rm -f "$cache/lock"
    else
      sleep 1
    fi
  done
  trap 'rm -f "$cache/lock"' EXIT
  trap 'exit 3' HUP INT TERM
}

# The build has folders of its own, so it can run beside mvn verify, and from inside its tests.
build_jar() {
  command -v mvn >/dev/null || fail 'Maven is needed to build ccplan; install it, or use the release archive'
  echo 'planner: building ccplan, once for each change of its sources' >&2
  touch "$cache/starting"
  rm -rf "$root"/*/target/launcher-build
  if ! (cd "$root" && mvn -B -q -Plauncher -Dquick -pl planner -am package) >"$cache/build.log" 2>&1; then
    tail -n 40 "$cache/build.log" >&2
    fail "the build failed; its log is $cache/build.log"
  fi
  mv -f "$root/planner/target/launcher-build/ccplan.jar" "$jar" || fail 'the build made no jar'
  mv -f "$cache/starting" "$cache/started"
}

# The archive holds the classes that a run of each command loads, parsed and linked.
# Without it everything still works, only the start is slower.
build_archive() {
  if ! "$java" "-Xbootclasspath/a:$jar" org.ccplan.planner.cli.Main --version >"$cache/archive.log" 2>&1; then
    cat "$cache/archive.log" >&2
    fail "$java cannot run ccplan; it needs Java 17 or later"
  fi
  rm -f "$cache/ccplan.jsa"
  {
    "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$cache/classes" "-Xbootclasspath/a:$jar" \
      org.ccplan.planner.cli.Rehearsal "$jar"
    # Java 17 links picocli's Java 5 class files wrongly when they are archived from the boot class path.
    grep -v picocli "$cache/classes" >"$cache/archived-classes"
    "$java" -Xshare:dump "-XX:SharedClassListFile=$cache/archived-classes" "-XX:SharedArchiveFile=$cache/new.jsa" \
      "-Xbootclasspath/a:$jar" && mv -f "$cache/new.jsa" "$cache/ccplan.jsa"
  } >>"$cache/archive.log" 2>&1
  # Less inlining gets the hot loops out of their slow, profiling code sooner. Not every JVM has these options.
  tuning='-XX:FreqInlineSize=70 -XX:InlineSmallCode=500'
  # shellcheck disable=SC2086 # The options are a list of words.
  "$java" $tuning -version >/dev/null 2>&1 || tuning=
  printf '%s\n' "$java $jar" "$tuning" >"$cache/archived"
}

[ -f "$root/pom.xml" ] || [ -f "$jar" ] || fail "$jar is missing; unpack the archive again"
if mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
  (
    # Options meant for the run, such as a small heap, must not shape the build.
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    lock
    # Whoever held the lock may have done the work.
    if sources_changed; then build_jar; fi
    if archive_stale; then build_archive; fi
  ) </dev/null || exit "$(($? == 3 ? 3 : 70))"
elif sources_changed; then
  fail "cannot build ccplan, because $cache cannot be written"
fi
