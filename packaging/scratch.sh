# shellcheck shell=bash
# Shared by the checks beside it: a scratch folder with a Maven repository that has never seen Brine.

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
repository=$scratch/repository
# shellcheck disable=SC2034 # The checks read it.
installed=$repository/dev/brine

# Links to the rest of the user's repository save downloading the plugins again.
mkdir -p "$repository/dev"
for group in "$HOME"/.m2/repository/*; do
  if [ -d "$group" ] && [ "${group##*/}" != dev ]; then ln -s "$group" "$repository/"; fi
done

# These builds are too short to gain from the optimising compiler, and not all of them read .mvn/jvm.config.
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:MetaspaceSize=512m ${MAVEN_OPTS:-}"

maven() {
  mvn -B -q -Dmaven.repo.local="$repository" "$@"
}

# Lists the folders of a tree's published modules.
published_in() {
  (cd "$1" && find . \( -name '.?*' -o -name src -o -name target \) -prune -o -name api.txt -print) |
    sed 's|^[.]/||; s|/api[.]txt$||' | sort
}

# Clones the committed project into a folder and installs it as a release would be.
install_clone() {
  git clone --quiet "file://$project" "$1"
  maven -f "$1" -Prelease -Dquick -Dmaven.test.skip -Ddokka.pages.skip \
    -pl "$(published_in "$1" | paste -sd,),xml-bom" install
}

# expect WHAT EXPECTED FOUND compares two lists of words.
expect() {
  local expected found
  expected=$(xargs <<< "$2")
  found=$(xargs <<< "$3")
  if [ "$expected" != "$found" ]; then
    printf 'FAILED: %s\n  expected: %s\n  found:    %s\n' "$1" "$expected" "$found" >&2
    exit 1
  fi
  echo "ok: $1"
}
