#!/bin/sh
# Runs Rechenwerk with a JDK alone. The folder above this script may be moved, and the script linked.
script=$0
while [ -L "$script" ]; do
  link=$(readlink "$script")
  case $link in /*) script=$link ;; *) script=$(dirname "$script")/$link ;; esac
done
case $script in */*) lib=${script%/*}/../lib ;; *) lib=../lib ;; esac

# Java 17 cannot open a file with an umlaut in its name under the C locale, or a missing one.
case $(locale charmap 2>/dev/null) in '' | ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;; esac

case ${1-} in
  # JRuby loads native code, of which Java 24 and later would warn.
  book) own=--enable-native-access=ALL-UNNAMED ;;
  # These run no program, and end before Java's optimising compiler pays.
  geasm | syntab) own=-XX:TieredStopAtLevel=1 ;;
  # A running program makes little but short-lived garbage, which a small young heap keeps in the cache.
  # An emulator's loop gets its values back sooner from the stack than from vector registers.
  *) own='-Xmn4m -XX:-UseFPUForSpilling' ;;
esac

# Advice names this command, and must be fit to paste.
case $0 in
  *[!A-Za-z0-9_./-]*) command="'$(printf %s "$0" | sed "s/'/'\\\\''/g")'" ;;
  *) command=$0 ;;
esac

set -- -cp "$lib/rechenwerk.jar" rechenwerk.cli.Rechenwerk "$@"

# The archive of loaded classes only saves time; a Java that it does not fit ignores it, quietly.
# To name one that is missing would turn off the JDK's own.
[ ! -f "$lib/rechenwerk.jsa" ] || set -- -XX:SharedArchiveFile="$lib/rechenwerk.jsa" "$@"

# Either archive is mapped as it is, which saves rewriting its addresses.
# JRuby uses sun.misc.Unsafe, of which Java 24 and later would warn.
# shellcheck disable=SC2086 # JAVA_OPTS holds several words.
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC $own -XX:-UsePerfData -Xlog:disable \
  -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 \
  -Dsun.misc.unsafe.memory.access=allow -Drechenwerk.command="$command" $JAVA_OPTS "$@"
