# shellcheck shell=sh disable=SC2154
# Starts the jar with the launcher's arguments. Both launchers for sh end with this.
# They set jar and compile_commands, and archive if they have one of the jar's classes.

home=${TTFUZZ_JAVA_HOME:-${JAVA_HOME:-}}
java=${home:+$home/bin/}java

# The first spares the loop a shift for every field that it reads. An archive must be made with it too.
options='-XX:-UseCompressedOops -Xshare:auto -Xlog:disable -Xlog:all=error,cds*=off:stderr -Dttfuzz.sh=true'
# The fuzzing loop allocates little, and runs best with the simplest collector.
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *-XX:+Use*GC*) ;;
  *) options="$options -XX:+UseSerialGC" ;;
esac
# A trace's table is read at random, which large pages make quicker.
if [ -d /sys/kernel/mm/transparent_hugepage ]; then options="$options -XX:+UseTransparentHugePages"; fi
# Keeps the optimizing compiler for that loop. It would else spend a core on shrinking and drawing.
options="$options -XX:Tier4InvocationThreshold=75000 -XX:Tier4MinInvocationThreshold=9000"
options="$options -XX:Tier4CompileThreshold=225000 -XX:Tier4BackEdgeThreshold=600000"
# Keeps the loop's hot methods small: no recursion or short loop unrolled.
options="$options -XX:MaxRecursiveInlineLevel=0 -XX:LoopOptsCount=5"
# A run of a few seconds ends before that compiler repays its work, and the profiling that it needs.
case "$* " in
  fuzz*' --time'[\ =]* | fuzz*' --cases'[\ =]*) ;;
  'fuzz '* | 'replay '*) options="$options -XX:TieredStopAtLevel=1" ;;
esac
if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then options="$options -Dttfuzz.terminal=true"; fi

# Printed commands start as this one did: by its bare name if PATH found it.
called=$0
if [ "$(command -v "${0##*/}" || true)" = "$0" ]; then called=${0##*/}; fi

# In the C locale Java cannot name a file outside ASCII. One that is not installed is the C locale.
case $(locale charmap 2>&1 || true) in
  *ASCII* | *ANSI_X3* | *locale* | '') export LC_ALL=C.UTF-8 ;;
esac

# with_java command|exec ARGUMENT...
with_java() {
  how=$1
  shift
  # shellcheck disable=SC2086
  "$how" "$java" $options -XX:CompileCommandFile="$compile_commands" ${archive:+"-XX:SharedArchiveFile=$archive"} \
    -Dttfuzz.command="$called" ${JAVA_OPTS:-} "$@"
}

set -f
# A JVM that cannot start exits with 1, which is for a broken promise. A debugger is not kept waiting for the trial.
case ${JAVA_OPTS:-} in
  *jdwp*) ;;
  *)
    if ! complaint=$(with_java command --dry-run -jar "$jar" 2>&1 </dev/null); then
      printf '%s\nttfuzz: Java cannot start; it must be version 17 or later, and take what is in JAVA_OPTS\n' "$complaint" >&2
      exit 3
    fi
    ;;
esac
with_java exec -jar "$jar" "$@"
