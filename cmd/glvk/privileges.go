package main

import (
	"fmt"
	"os"
	"syscall"
)

// A program that gains privileges ignores the variables that select glvk: the dynamic linker and GLVND
// both see to that, rightly.

const (
	setNoNewPrivileges = 38 // PR_SET_NO_NEW_PRIVS
	getNoNewPrivileges = 39 // PR_GET_NO_NEW_PRIVS
	mountedNoSetID     = 2  // ST_NOSUID
)

// forgoPrivileges makes the kernel ignore set-user-ID and set-group-ID bits, for the program that this
// thread executes and for all its children.
func forgoPrivileges() error {
	if _, _, errno := syscall.RawSyscall6(syscall.SYS_PRCTL, setNoNewPrivileges, 1, 0, 0, 0, 0); errno != 0 {
		return fmt.Errorf("cannot give up privileges: %w", errno)
	}
	return nil
}

// privilegeOf says how executing a file would change the process's rights, or returns "" if it would not.
func privilegeOf(path string) string {
	var file syscall.Stat_t
	var mount syscall.Statfs_t
	forgone, _, _ := syscall.RawSyscall6(syscall.SYS_PRCTL, getNoNewPrivileges, 0, 0, 0, 0, 0)
	if forgone == 1 || syscall.Stat(path, &file) != nil || syscall.Statfs(path, &mount) != nil || mount.Flags&mountedNoSetID != 0 {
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
