# shellcheck shell=bash
# What the scripts that work with the GitHub stand-in share. Source it.

home=$(CDPATH='' cd -- "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)

# Prints the comment at the top of the calling script.
usage() {
  sed -n '2,/^[^#]/s/^# \{0,1\}//p' "$0" >&2
  exit 2
}

# trial CLASS REPOSITORY ARGUMENT...: builds if needed, then runs a main class of crcbot.github.trial.
trial() (
  class=$1
  repository=$(git -C "$2" rev-parse --path-format=absolute --git-common-dir)
  shift 2
  cd "$home"
  classpath=target/test-classpath
  if [[ ! -f $classpath || -n $(find pom.xml src -type f -newer $classpath -print -quit) ]]; then
    mvn --batch-mode --quiet -Dquick -DskipTests package dependency:build-classpath \
      -Dmdep.outputFile=$classpath >&2
    touch $classpath target/crc-bot.jar
  fi
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
    -cp "target/test-classes:target/classes:$(<$classpath)" \
    "crcbot.github.trial.$class" "$scratch" "$repository" "$@"
)

# Makes npm packages known to node. They go to target/npm, unless NODE_PATH says where they are.
need_npm() {
  if [[ -z ${NODE_PATH:-} ]]; then
    npm install --silent --no-audit --no-fund --prefix "$home/target/npm" "$@" >&2
    export NODE_PATH=$home/target/npm/node_modules
  fi
}
