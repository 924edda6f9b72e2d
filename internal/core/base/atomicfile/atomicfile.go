// Package atomicfile writes a file whole or not at all.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Write gives path what fill writes. Until that has all reached the disk, any old file stays as it was. The new one
// has its permissions, and a symbolic link still points to it. Fill need not check its writes: the first failure sticks.
func Write(path string, fill func(*bufio.Writer) error) error {
	err := write(path, fill)
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err // it may name the temporary file
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

func write(path string, fill func(*bufio.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	// Opening the old file shows that it may be written, which a rename would not ask.
	old, err := os.OpenFile(path, os.O_WRONLY, 0)
	if errors.Is(err, fs.ErrNotExist) {
		return replace(path, nil, fill)
	} else if err != nil {
		return err
	}
	info, err := old.Stat()
	if err == nil && !info.Mode().IsRegular() { // a pipe or a device cannot be replaced
		return closing(old, pour(old, fill))
	}
	if err := closing(old, err); err != nil {
		return err
	}
	return replace(path, info, fill)
}

func replace(path string, old fs.FileInfo, fill func(*bufio.Writer) error) error {
	temporary := filepath.Join(filepath.Dir(path), ".glvk-"+rand.Text())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err = pour(file, fill); err == nil {
		err = file.Sync()
	}
	if err = closing(file, err); err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary)
	}
	return err
}

func pour(file *os.File, fill func(*bufio.Writer) error) error {
	buffer := bufio.NewWriterSize(file, 1<<16)
	if err := fill(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

// closing closes a file, and returns the earlier error if there is one.
func closing(file *os.File, err error) error {
	if closeErr := file.Close(); err == nil {
		return closeErr
	}
	return err
}
