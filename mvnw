#!/bin/sh
# Runs a Maven that is new enough for Tycho: the one on the PATH if it is 3.9 or later, or else
# one that the installed Maven fetches by its coordinates, so that mirrors and proxies apply.
set -eu

version=3.9.16
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
fetched=$cache/apache-maven-$version

if ! command -v mvn >/dev/null; then
  echo "mvnw: cannot find mvn. Install Maven (any version) and put it on the PATH." >&2
  exit 2
fi
if ! installed=$(mvn --batch-mode --version 2>&1); then
  echo "mvnw: the installed Maven does not start. $installed" >&2
  exit 2
fi
case $installed in
  *"Apache Maven "[12].* | *"Apache Maven 3."[0-8].*) ;;
  *) exec mvn "$@" ;;
esac

if [ ! -x "$fetched/bin/mvn" ]; then
  echo "mvnw: fetching Maven $version into $cache" >&2
  mkdir -p "$cache"
  scratch=$(mktemp -d "$cache/fetch.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  trap 'exit 130' INT TERM
  # Outside the project, whose poms the old Maven cannot load.
  (cd "$scratch" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:2.8:copy \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$scratch") >&2
  tar -xzf "$scratch/apache-maven-$version-bin.tar.gz" -C "$scratch"
  [ -d "$fetched" ] || mv "$scratch/apache-maven-$version" "$cache"
  rm -rf "$scratch"
fi

# A mirror may be set in the installation's settings rather than the user's.
settings=$(echo "$installed" | sed -n 's/^Maven home: //p')/conf/settings.xml
if [ -f "$settings" ]; then
  set -- --global-settings "$settings" "$@"
fi
exec "$fetched/bin/mvn" "$@"
