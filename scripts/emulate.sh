#!/bin/sh
# Usage: emulate.sh COMMAND...
# Runs a command on a PC that QEMU emulates, for a machine whose kernel cannot execute 32-bit programs. It is about
# ten times slower, and has no network. It sees this machine's files, but nothing that it writes lasts.
set -eu
[ $# -gt 0 ] || { echo "Usage: $0 COMMAND..." >&2; exit 2; }
"$(dirname "$0")/need-packages.sh" qemu-system-x86 busybox-static cpio >&2
tools=${XDG_CACHE_HOME:-$HOME/.cache}/glvk-tools
kernel=$tools/kernel
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Debian's kernel is unpacked, not installed. These modules, in this order, let it mount the host's files.
modules='virtio_ring virtio virtio_pci_modern_dev virtio_pci_legacy_dev virtio_pci netfs fscache 9pnet 9pnet_virtio 9p overlay'
fetch_kernel() (
    echo "Fetching a kernel into $kernel"
    cd "$work"
    mkdir -p lists/partial kernel "$tools"
    apt="-qq -o Dir::State::Lists=$work/lists -o Dir::Cache=$work -o APT::Sandbox::User=$(id -un)"
    # shellcheck disable=SC2086 # $apt is a list
    { apt-get $apt update || true; } && apt-get $apt download "$(apt-cache $apt -q=0 depends linux-image-amd64 | awk '/Depends/ { print $2; exit }')"
    dpkg-deb -x linux-image-*.deb package
    cp package/boot/vmlinuz-* kernel/vmlinuz
    for module in $modules; do find package -name "$module.ko*" -exec cp {} "kernel/$module" \;; done
    mv -T kernel "$kernel" 2>/dev/null || [ -d "$kernel" ]
)
[ -d "$kernel" ] || fetch_kernel >&2

quoted() { for word; do printf "'%s' " "$(printf %s "$word" | sed "s/'/'\\\\''/g")"; done; }
{ export -p; echo "cd $(quoted "$PWD") && exec $(quoted "$@")"; } >"$work/command"

mkdir "$work/initial"
cp /bin/busybox "$work/initial"
(cd "$kernel" && find . -type f ! -name vmlinuz -exec cp {} "$work/initial" \;)
cat >"$work/initial/init" <<END
#!/busybox sh
/busybox mkdir -p /bin /host /changes /new && /busybox --install -s /bin
for module in $modules; do [ ! -f /\$module ] || insmod /\$module; done
share() { mount -t 9p -o trans=virtio,version=9p2000.L,msize=512000,"\$@"; }
share ro,cache=loose host /host
mount -t tmpfs -o size=100% none /changes && mkdir /changes/upper /changes/work
mount -t overlay -o lowerdir=/host,upperdir=/changes/upper,workdir=/changes/work none /new
share cache=none work /new$(quoted "$work")
mount -t proc none /new/proc && mount -t sysfs none /new/sys && mount -t devtmpfs none /new/dev
mkdir -p /new/dev/shm /new/tmp/.X11-unix && mount -t tmpfs none /new/dev/shm && mount -t tmpfs none /new/tmp/.X11-unix
ln -s /proc/self/fd /new/dev/fd && ip link set lo up
stty -onlcr
chroot /new /bin/sh $(quoted "$work/command") </new/dev/null
echo \$? >/new$(quoted "$work/status")
sync && reboot -f
END
chmod +x "$work/initial/init"
(cd "$work/initial" && find . | cpio --quiet -o -H newc) >"$work/initial.cpio"

# Nehalem has no AVX, which QEMU emulates more slowly than the code that does without.
qemu-system-x86_64 -accel tcg,tb-size=1024 -cpu Nehalem -smp "$(nproc)" -m 6G -nodefaults -nic none -display none -no-reboot \
    -serial stdio -kernel "$kernel/vmlinuz" -initrd "$work/initial.cpio" -append 'console=ttyS0 loglevel=0 panic=-1 mitigations=off' \
    -virtfs local,path=/,mount_tag=host,security_model=none,readonly=on,multidevs=remap \
    -virtfs "local,path=$work,mount_tag=work,security_model=none" </dev/null
[ -f "$work/status" ] || { echo "The emulated machine ended before its command did." >&2; exit 1; }
exit "$(cat "$work/status")"
