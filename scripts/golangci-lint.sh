#!/bin/sh
# Usage: golangci-lint.sh VERSION ARGUMENTS...
# Runs that version of the linter. It is built once, into the user's cache and apart from go.mod.
set -eu
version=$1
shift
go=$(dirname "$0")/go.sh
folder=${XDG_CACHE_HOME:-$HOME/.cache}/glvk-tools/golangci-lint-$version

if [ ! -x "$folder/golangci-lint" ]; then
    echo "Building golangci-lint $version into $folder"
    GOBIN=$folder "$go" install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$version"
fi
PATH=$("$go" env GOROOT)/bin:$PATH exec "$folder/golangci-lint" "$@"
