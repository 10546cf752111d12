package schema

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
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
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, unreadable(err)
	}
	return data, nil
}

func unreadable(err error) error {
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	}
	return fmt.Errorf("it cannot be read: %w", err)
}
