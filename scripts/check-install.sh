#!/bin/sh
# Shows that the last commit works outside its checkout, in the two ways that users get it:
#   1. cloned and installed into a local repository;
#   2. deployed to a file repository, and used with an empty local one.
# Each is used by a new project with the installed mvn, on each JDK. The two builds must give the same jars.
#
# Usage: scripts/check-install.sh [JDK home]...
# Without arguments: the JDK that runs Maven, and each JDK 25 under /usr/lib/jvm.
set -eu

checkout=$(cd "$(dirname "$0")/.." && pwd)
commit=$(git -C "$checkout" rev-parse HEAD)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
log="$scratch/log"
modules="lcoe-model lcoe-engine lcoe-data lcoe-dsl lcoe-import lcoe-report lcoe-ide lcoe-tasks lcoe-cli lcoe-maven-plugin"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

quietly() {
  "$@" >"$log" 2>&1 || { cat "$log" >&2; fail "$*"; }
}

# build <name> <Maven arguments>: in a fresh clone. Only the build's own tools come from the user's repository.
build() {
  name=$1
  shift
  git clone -q "file://$checkout" "$scratch/$name"
  git -C "$scratch/$name" -c advice.detachedHead=false checkout -q "$commit"
  (cd "$scratch/$name" && quietly ./maven -B -ntp -DskipTests -P'!checks' -pl lcoe-maven-plugin -am \
    -Dmaven.repo.local="$scratch/$name-repository" -Dmaven.repo.local.tail="$HOME/.m2/repository" "$@")
}

warnings() {
  grep -E '^(\[WARNING\]|WARNING:|SLF4J)' "$log" | sort -u || true
}

# use <JDK home> <Maven arguments>: a new project, outside the checkout.
use() (
  export JAVA_HOME="$1"
  shift
  cd "$(mktemp -d "$scratch/wave farm.XXXXXX")"
  quietly mvn -B -ntp "$@" "org.lcoe:lcoe-maven-plugin:$version:init" -Dlcoe.model=first
  # Maven has warnings of its own on a new JDK; a run without our goal shows which.
  quietly mvn -B -ntp "$@" validate
  theirs=$(warnings)
  quietly mvn -B -ntp "$@" lcoe:evaluate -Dlcoe.formats=all
  [ "$(warnings)" = "$theirs" ] || { cat "$log" >&2; fail "a warning of ours on $JAVA_HOME"; }
  grep -q '"passed": true' target/lcoe/first.json || fail "no result on $JAVA_HOME"
  echo "  evaluated with $(mvn -B -v 2>/dev/null | grep -o 'Apache Maven [0-9.]*\|Java version: [0-9.]*' | paste -sd' ' -)"
)

if [ $# -eq 0 ]; then
  set -- "$(mvn -B -v | sed -n 's/.*runtime: //p')"
  for jdk in /usr/lib/jvm/*-25-*; do
    if [ -x "$jdk/bin/java" ]; then set -- "$@" "$jdk"; fi
  done
fi

echo "From a clone:"
build installed install
version=$(sed -n 's/^version=//p' "$scratch/installed/lcoe-maven-plugin/target/maven-archiver/pom.properties")
for jdk in "$@"; do
  use "$jdk" -Dmaven.repo.local="$scratch/installed-repository"
done

echo "From a file repository:"
build deployed deploy -DaltDeploymentRepository="files::file://$scratch/files"
cat >"$scratch/settings.xml" <<EOF
<settings>
  <profiles>
    <profile>
      <id>lcoe</id>
      <pluginRepositories>
        <pluginRepository><id>files</id><url>file://$scratch/files</url></pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles><activeProfile>lcoe</activeProfile></activeProfiles>
</settings>
EOF
# The user's own settings may name a mirror, so they take the place of the global ones.
own_settings="$HOME/.m2/settings.xml"
for jdk in "$@"; do
  if [ -f "$own_settings" ]; then
    use "$jdk" -Dmaven.repo.local="$(mktemp -d "$scratch/empty.XXXXXX")" -s "$scratch/settings.xml" -gs "$own_settings"
  else
    use "$jdk" -Dmaven.repo.local="$(mktemp -d "$scratch/empty.XXXXXX")" -s "$scratch/settings.xml"
  fi
done

echo "The jars:"
for module in $modules; do
  for kind in "" -sources -javadoc; do
    jar="$module/target/$module-$version$kind.jar"
    cmp "$scratch/installed/$jar" "$scratch/deployed/$jar" || fail "$jar differs between two builds"
    ls "$scratch/files/org/lcoe/$module/$version/"*[0-9]"$kind.jar" >/dev/null || fail "$jar was not deployed"
  done
done
echo "  the same bytes from both clones, with sources and Javadoc"
