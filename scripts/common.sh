# Shared by the scripts in this folder.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "$*" >&2
  exit 3
}

step() {
  echo "[$SECONDS s] $*"
}

# quietly COMMAND...: shows its output only if it fails.
quietly() {
  local said
  said=$("$@" 2>&1) || fail "$(tail -n 60 <<<"$said")"
}

maven() {
  (cd "$root" && quietly mvn -B -q "$@")
}

# build_if_stale MODULE PRODUCT: builds a module that lies behind the Maven profile of its own name.
build_if_stale() {
  local product="$root/$1/target/$2"
  if [ ! -e "$product" ] ||
    [ -n "$(find "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/main -newer "$product" -print -quit)" ]; then
    echo "Building the $1 module..." >&2
    maven -P"$1" -pl "$1" -am -DskipTests package
    touch "$product"
  fi
}

# Sets SPARK_HOME, if it is not set, to Spark's jars as Maven fetches them.
find_spark() {
  if [ -z "${SPARK_HOME:-}" ]; then
    export SPARK_HOME="$root/spark/home/target"
    if [ ! "$SPARK_HOME/complete" -nt "$root/spark/home/pom.xml" ]; then
      echo "Fetching Spark (220 MB)..." >&2
      rm -rf "$root/spark/home/target"
      maven -f spark/home/pom.xml package
      touch "$SPARK_HOME/complete"
    fi
  fi
}

# await SECONDS COMMAND...: fails unless the command succeeds within that time.
await() {
  local deadline=$((SECONDS + $1))
  shift
  until "$@"; do
    [ $SECONDS -lt $deadline ] || fail "Gave up waiting for: $*"
    sleep 0.1
  done
}
