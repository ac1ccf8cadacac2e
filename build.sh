#!/usr/bin/env bash
# The one entry point. It finds JBang; the commands are in tooling/ (./build.sh --help).
set -euo pipefail
root=$(cd "$(dirname "$0")" && pwd)

# Java 17 cannot open a file with an umlaut in its name under the C locale, or a missing one.
case $(locale charmap 2>/dev/null) in '' | ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;; esac
export JBANG_NO_VERSION_CHECK=true

run_jbang() {
  if command -v jbang >/dev/null; then
    exec jbang "$@"
  fi
  local version jar log command status=0
  version=$(<"$root/dependencies/jbang.version")
  jar=$root/build/jbang/jbang-cli-$version-all.jar
  if [ ! -f "$jar" ]; then
    command -v mvn >/dev/null || { echo "build.sh: install JBang or Maven first" >&2; exit 1; }
    # Maven's own libraries draw warnings from newer JDKs, so it is heard only if it fails.
    log=$(cd "$root" && mvn --quiet --batch-mode dependency:copy </dev/null 2>&1 \
      -Dartifact="dev.jbang:jbang-cli:$version:jar:all" -DoutputDirectory=build/jbang/partial) ||
      { printf '%s\n' "$log" >&2; exit 1; }
    mv "$root/build/jbang/partial/${jar##*/}" "$jar"
  fi
  # As a jar, JBang prints the command that it wants run, and exits 255.
  command=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:TieredStopAtLevel=1 -jar "$jar" "$@") || status=$?
  if [ "$status" -eq 255 ]; then
    eval "exec $command"
  fi
  [ -z "$command" ] || printf '%s\n' "$command"
  exit "$status"
}

if [ "${1-}" = jbang ]; then
  shift
  run_jbang "$@"
fi
cd "$root"
run_jbang tooling/rechenwerk/build/Build.java "$@"
