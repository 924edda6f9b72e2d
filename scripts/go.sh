#!/bin/sh
# Runs the go command. Any Go from 1.21 on fetches the version that go.mod asks for by itself, so
# where there is no such Go this installs Debian's, or says what to do.
set -eu

is_recent() {
    minor=$(cd / && "$1" version 2>/dev/null | sed -n 's/.*go1\.\([0-9]*\).*/\1/p')
    [ "${minor:-0}" -ge 21 ]
}

find_go() {
    for go in "$(command -v go || true)" /usr/local/go/bin/go /usr/lib/go-1.*/bin/go; do
        is_recent "$go" && return
    done
    return 1
}

debian_has_recent_go() {
    minor=$(apt-cache policy golang-go 2>/dev/null | sed -n 's/.*Candidate: [0-9]*:1\.\([0-9]*\).*/\1/p')
    [ "${minor:-0}" -ge 21 ]
}

here=$(dirname "$0")
if ! find_go && ! { debian_has_recent_go && "$here/need-packages.sh" golang-go >&2 && find_go; }; then
    wanted=$(sed -n 's/^go //p' "$here/../go.mod")
    echo "glvk needs Go $wanted, and neither this machine nor its packages have a Go that can fetch it." >&2
    echo "Install it as https://go.dev/doc/install describes, and run make again." >&2
    exit 1
fi
# Tests and generators run go too.
PATH=$(dirname "$go"):$PATH exec "$go" "$@"
