# shellcheck shell=sh disable=SC2154
# Builds and starts a command. The script that sources this has set $root to the checkout, or
# to the unpacked archive, which needs no building.

# Whether a module's jar is missing, or older than anything that goes into it.
is_stale() {
  [ ! -f "$2" ] || [ -n "$(cd "$root" && find pom.xml runtime/pom.xml runtime/src/main \
    generator/pom.xml generator/src/main generator/src/released "$1/pom.xml" "$1/src/main" -newer "$2" | head -n 1)" ]
}

# Builds a module unless it is up to date. Commands that start together build once.
build() {
  jar=$root/$1/target/inetc-$1.jar
  lock=$root/.build-lock
  is_stale "$1" "$jar" || [ -L "$lock" ] || return 0
  [ -w "$root" ] || fail "cannot build in $root, which is not writable"
  # A symbolic link is made atomically together with its content: the builder's process number.
  until ln -s "$$" "$lock" 2>/dev/null; do
    builder=$(readlink "$lock") || builder=
    if [ -n "$builder" ] && ! kill -0 "$builder" 2>/dev/null; then
      sleep "0.$(($$ % 10))"
      # The builder was killed, and may have left half a jar.
      [ "$(readlink "$lock")" != "$builder" ] || rm -f "$jar" "$lock"
    fi
    sleep 0.2
  done
  trap 'rm -f "$lock"' EXIT
  trap 'rm -f "$jar"; exit 130' HUP INT TERM
  if is_stale "$1" "$jar"; then
    command -v mvn >/dev/null || fail "the first use builds inetc, and that needs Maven (mvn)"
    echo "inetc: building in $root" >&2
    if ! log=$(cd "$root" && mvn --batch-mode --quiet -Dquick --projects "$1" --also-make package \
      </dev/null 2>&1); then
      rm -f "$jar"
      printf '%s\n' "$log" >&2
      fail "the build failed"
    fi
  fi
  rm -f "$lock"
  trap - EXIT HUP INT TERM
}

# Sets $archive to this JVM's class-data archive of the commands, with which they start sooner.
# It is empty if there is none yet: the commands work without it.
share_classes() {
  key=$({ ls -Ll "$(command -v "$java")" && echo "$root"; } | cksum)
  archive=$home/$stem-${key%% *}.jsa
  if [ ! -w "$home" ] && [ ! -s "$archive" ]; then
    case ${XDG_CACHE_HOME-} in /*) cache=$XDG_CACHE_HOME ;; *) cache=${HOME:+$HOME/.cache} ;; esac
    # Another release in the same place may have older files.
    key=$({ echo "$key" && ls -Lli "$newest"; } | cksum)
    [ -z "$cache" ] || ! mkdir -p "$cache/inetc" 2>/dev/null ||
      archive=$cache/inetc/$stem-${key%% *}.jsa
  fi
  # An empty file says that one is being made or, for an hour, that this has failed.
  if [ -z "$(find "$archive" -newer "$newest" \( -size +0 -o -mmin -60 \) 2>/dev/null)" ] &&
    (rm -f "$archive" && set -C && : >"$archive") 2>/dev/null; then
    # The command neither waits for it, nor has it for a child, nor shares a pipe with it.
    (
      exec </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
      make_archive &
    )
  fi
  [ -s "$archive" ] || archive=
}

make_archive() {
  trap '' HUP
  cd / && scratch=$(mktemp -d) || return
  trap 'rm -rf "$scratch" "$archive.$$"' EXIT
  trap 'rm -f "$archive"; exit' TERM
  nice -n 19 "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC \
    -XX:DumpLoadedClassList="$scratch/list" -cp "$classes" "$rehearsal" &&
    nice -n 19 "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/list" \
      -XX:SharedArchiveFile="$scratch/archive" -cp "$classes" &&
    [ -f "$archive" ] && mv "$scratch/archive" "$archive.$$" && mv -f "$archive.$$" "$archive"
}

fail() {
  echo "inetc: error: $1" >&2
  exit 2
}

# Usage: launch MODULE JVM-OPTIONS MAIN-CLASS ARGUMENT...
launch() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$java" >/dev/null || fail "inetc needs a JDK, version 17 or later; $java is not one"
  if [ -f "$root/lib/inetc-generator.jar" ]; then
    home=$root/lib
    jar=$home/inetc-generator.jar
    classes="$home/*"
  else
    build "$1"
    home=$root/generator/target
    classes="$home/inetc-generator.jar:$home/lib/*"
  fi
  stem=classes newest=$home/inetc-generator.jar rehearsal=inetc.cli.Rehearsal
  if [ "$1" = lambda ]; then
    stem=lambda newest=$jar rehearsal=inetc.lambda.cli.LambdaRehearsal
    [ "$home" = "$root/lib" ] || classes="$classes:$jar:$root/lambda/target/lib/*"
  fi
  share_classes
  # In the C locale the JVM would mangle a λ in an argument, and any file name that is not ASCII.
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;;
  esac
  # The JVM's warnings would otherwise go to standard output, and so down the pipe.
  options="-XX:-UsePerfData -Xlog:disable -Xlog:all=warning,cds*=off:stderr $2"
  # One thread reduces fastest with the serial collector, but the JVM refuses a second choice.
  case "${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
    *-XX:+Use*GC*) ;;
    *) options="$options -XX:+UseSerialGC" ;;
  esac
  shift 2
  # The options are lists of words.
  # shellcheck disable=SC2086
  exec "$java" $options ${archive:+"-XX:SharedArchiveFile=$archive"} ${JAVA_OPTS-} \
    -cp "$classes:$jar" "$@"
}
