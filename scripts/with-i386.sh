#!/bin/sh
# Usage: with-i386.sh COMMAND...
# Runs a command that starts 32-bit x86 programs. Some virtual machines cannot run those. There QEMU does, for this
# command alone: it is registered in a user namespace, which needs Linux 6.7. EMULATED_I386 then tells the command.
set -eu
if /lib/ld-linux.so.2 --version >/dev/null 2>&1; then
    exec "$@"
fi
echo "This machine cannot run 32-bit programs, so QEMU emulates them, many times slower." >&2
"$(dirname "$0")/need-packages.sh" qemu-user >&2

# The start of an i386 ELF file, and the bits of it that matter.
magic='\x7fELF\x01\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x02\x00\x03\x00'
mask='\xff\xff\xff\xff\xff\xfe\xfe\x00\xff\xff\xff\xff\xff\xff\xff\xff\xfe\xff\xff\xff'
export EMULATED_I386=1
# shellcheck disable=SC2016 # the inner shell expands them
exec unshare --user --map-root-user --mount sh -ec '
    mount -t binfmt_misc binfmt_misc /proc/sys/fs/binfmt_misc
    printf %s "$0" >/proc/sys/fs/binfmt_misc/register
    exec "$@"' ":i386:M::$magic:$mask:/usr/bin/qemu-i386:P" "$@"
