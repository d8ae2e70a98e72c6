# shellcheck shell=bash
# Shared by the checks against released commits: lists them in the array "releases", or fails if one is missing.

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

fail() {
  echo "FAILED: $1" >&2
  exit 1
}

mapfile -t releases < <(grep -vE '^(#|$)' "$project/packaging/releases.txt")
[ "${#releases[@]}" -gt 0 ] || fail "packaging/releases.txt lists no commit"
for release in "${releases[@]}"; do
  [[ $release =~ ^[0-9a-f]{40}$ ]] || fail "packaging/releases.txt holds \"$release\", which is not a full hash"
  git -C "$project" cat-file -e "$release^{commit}" 2> /dev/null ||
    fail "the released commit $release is not in this clone; if it is shallow, run git fetch --unshallow"
done
