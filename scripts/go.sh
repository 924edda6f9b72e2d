#!/bin/sh
# Runs the go command, in the version that go.mod names or a later one. An older Go from 1.21 on will
# do only if it can download that version, which GOTOOLCHAIN=local or a lack of network forbids.
set -eu
here=$(dirname "$0")
wanted=$(sed -n 's/^go //p' "$here/../go.mod")
wanted_minor=$(echo "$wanted" | cut -d. -f2)

# In the module's folder, go switches to the toolchain that go.mod names, if it can.
is_recent() {
    minor=$(cd "$here/.." && "$1" version 2>/dev/null | sed -n 's/^go version go1\.\([0-9]*\).*/\1/p')
    [ "${minor:-0}" -ge "$wanted_minor" ]
}

find_go() {
    for go in "$(command -v go || true)" /usr/local/go/bin/go /usr/lib/go-1.*/bin/go; do
        is_recent "$go" && return
    done
    return 1
}

debian_has_recent_go() {
    minor=$(apt-cache policy golang-go 2>/dev/null | sed -n 's/.*Candidate: [0-9]*:1\.\([0-9]*\).*/\1/p')
    [ "${minor:-0}" -ge "$wanted_minor" ]
}

if ! find_go && ! { debian_has_recent_go && "$here/need-packages.sh" golang-go >&2 && find_go; }; then
    echo "glvk needs Go $wanted or later, and neither this machine nor its packages have it." >&2
    echo "Install it as https://go.dev/doc/install describes, and run make again." >&2
    exit 1
fi
# Tests and generators run go too.
PATH=$(dirname "$go"):$PATH exec "$go" "$@"
