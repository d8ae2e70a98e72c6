# shellcheck shell=bash
# Runs steps in the background and keeps their output apart. A script that ends early stops them.

logs=$(mktemp -d)
declare -A running=()

stop_all() {
  local job
  for job in "${running[@]}"; do kill -- "-$job" 2> /dev/null || true; done
  rm -rf "$logs"
}
trap stop_all EXIT

# beside NAME COMMAND...
beside() {
  # With job control the step gets a process group of its own, so that its children can be stopped too.
  set -m
  "${@:2}" < /dev/null > "$logs/$1" 2>&1 &
  running[$1]=$!
  set +m
}

# Prints what each step wrote, and fails if one did.
await_all() {
  local name result status=0
  for name in "${!running[@]}"; do
    if wait "${running[$name]}"; then result=passed; else result=FAILED status=1; fi
    unset "running[$name]"
    cat "$logs/$name"
    echo "$name: $result"
  done
  return $status
}
