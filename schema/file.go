package schema

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Limits on file size, far above real use.
const (
	maxSubmissionBytes = 8 << 20
	maxFileBytes       = 256 << 20
)

// readRegular refuses devices and pipes, which could block or never end.
func readRegular(path string, limit int64) ([]byte, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, errors.New("there is no such file")
	case err != nil:
		return nil, unreadable(err)
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a regular file")
	case info.Size() > limit:
		return nil, fmt.Errorf("it is larger than the limit of %d MB", limit>>20)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, unreadable(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	// No more than the stated size is read, since some system files never end.
	data := make([]byte, info.Size())
	if _, err := io.ReadFull(file, data); err != nil {
		return nil, unreadable(err)
	}
	return data, nil
}

// matchCase respells a path that does not exist as the only one that differs
// from it in letter case alone.
func matchCase(path string) string {
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) || filepath.Dir(path) == path {
		return path
	}
	folder, name := matchCase(filepath.Dir(path)), filepath.Base(path)
	if info, err := os.Stat(folder); err != nil || !info.IsDir() {
		return path
	}
	entries, _ := os.ReadDir(folder) // an unreadable folder offers no match
	entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return !strings.EqualFold(e.Name(), name) })
	if len(entries) == 1 {
		name = entries[0].Name()
	}
	return filepath.Join(folder, name)
}

func unreadable(err error) error {
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	}
	return fmt.Errorf("it cannot be read: %w", err)
}
