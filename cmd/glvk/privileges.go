package main

import (
	"fmt"
	"os"
	"syscall"
)

// A program that gains privileges does not run on glvk, because for security the dynamic linker and GLVND
// both ignore the variables that select it.

const (
	setNoNewPrivileges = 38 // PR_SET_NO_NEW_PRIVS
	getNoNewPrivileges = 39 // PR_GET_NO_NEW_PRIVS
	mountedNoSetID     = 2  // ST_NOSUID
)

// forbidNewPrivileges makes the kernel ignore set-user-ID and set-group-ID bits, for the program that this
// thread executes and for all its children.
func forbidNewPrivileges() error {
	if _, _, errno := syscall.RawSyscall6(syscall.SYS_PRCTL, setNoNewPrivileges, 1, 0, 0, 0, 0); errno != 0 {
		return fmt.Errorf("cannot give up privileges: %w", errno)
	}
	return nil
}

func hasNoNewPrivileges() bool {
	isSet, _, _ := syscall.RawSyscall6(syscall.SYS_PRCTL, getNoNewPrivileges, 0, 0, 0, 0, 0)
	return isSet == 1
}

// isOnNoSetIDMount reports whether a file's mount ignores the set-ID bits. A mount that cannot be read counts as one.
func isOnNoSetIDMount(path string) bool {
	var mount syscall.Statfs_t
	err := syscall.Statfs(path, &mount)
	return err != nil || mount.Flags&mountedNoSetID != 0
}

// privilegeOf says how executing a file would change the process's rights, or returns "" if it would not.
func privilegeOf(path string) string {
	if hasNoNewPrivileges() || isOnNoSetIDMount(path) {
		return ""
	}
	var file syscall.Stat_t
	if err := syscall.Stat(path, &file); err != nil {
		return ""
	}
	const setGroup = syscall.S_ISGID | syscall.S_IXGRP
	var kind string
	switch {
	case file.Mode&syscall.S_ISUID != 0 && int(file.Uid) != os.Getuid():
		kind = "set-user-ID"
	case file.Mode&setGroup == setGroup && int(file.Gid) != os.Getgid():
		kind = "set-group-ID"
	}
	if kind != "" && isText(path) {
		return "" // the bits mean nothing on a script
	}
	return kind
}
