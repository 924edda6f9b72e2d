package atomicfile

import (
	"bufio"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestOldFileStaysUntilTheNewIsWhole(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "file")
	link := filepath.Join(folder, "link")
	if err := errors.Join(os.WriteFile(path, []byte("old"), 0o600), os.Symlink(path, link)); err != nil {
		t.Fatal(err)
	}
	long := strings.Repeat("new", 1<<16)
	for _, c := range []struct {
		failure error
		want    string
	}{{errors.New("disk full"), "old"}, {nil, long}} {
		err := Write(link, func(w *bufio.Writer) error {
			_, _ = w.WriteString(long)
			return c.failure
		})
		content, _ := os.ReadFile(path)
		entries, _ := os.ReadDir(folder)
		info, _ := os.Stat(path)
		if !errors.Is(err, c.failure) || string(content) != c.want || len(entries) != 2 || info.Mode() != 0o600 {
			t.Errorf("error %v, %d bytes, files %v, mode %v", err, len(content), entries, info.Mode())
		}
	}
}

func TestErrorNamesTheFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "absent", "file")
	if err := Write(path, nil); err == nil || err.Error() != "cannot write "+path+": no such file or directory" {
		t.Error(err)
	}
}
