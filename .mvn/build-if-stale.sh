# Sourced by the launchers. `build_if_stale NAME MAVEN-ARGUMENTS...` runs Maven's quick build where
# a file listed in $sources (paths under $root, separated by spaces) changed since NAME last built.

is_stale() {
  [ -f "$stamp" ] && [ -f "$classpath_file" ] || return 0
  [ "$(cat "$stamp")" = "$root" ] || return 0
  for source in $sources; do
    [ -e "$root/$source" ] || continue
    [ -z "$(find "$root/$source" -newer "$stamp" | head -n 1)" ] || return 0
  done
  return 1
}

build_if_stale() {
  stamp="$root/target/$1.built"
  shift
  is_stale || return 0
  if ! command -v mvn >/dev/null; then
    echo "Building Ullage needs Maven, and mvn is not on the PATH." >&2
    exit 1
  fi
  mkdir -p "$root/target"
  (
    # Two commands started together must not build over each other.
    if command -v flock >/dev/null; then flock 9; fi
    is_stale || exit 0
    echo "Building Ullage..." >&2
    printf '%s' "$root" >"$stamp.new"
    cd "$root" && mvn -B -q -Dquick "$@" >&2 </dev/null && mv "$stamp.new" "$stamp"
  ) 9>"$root/target/build.lock" || exit 1
}

# Prints the class path with GeoTools last, because that jar bundles old copies of other libraries.
classpath() {
  { tr ':' '\n' <"$classpath_file" | grep -v geotools-wrapper
    tr ':' '\n' <"$classpath_file" | grep geotools-wrapper; } | paste -s -d : -
}

java="${JAVA_HOME:+$JAVA_HOME/bin/}java"
