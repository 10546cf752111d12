package main

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAnUnfinishedReportLeavesTheOldOne(t *testing.T) {
	for name, cause := range map[string]error{"interrupt": context.Canceled, "fault": errors.ErrUnsupported} {
		t.Run(name, func(t *testing.T) {
			folder := t.TempDir()
			path := filepath.Join(folder, "report.html")
			if err := os.WriteFile(path, []byte("old"), 0o644); err != nil {
				t.Fatal(err)
			}
			ctx, interrupt := context.WithCancel(t.Context())
			defer interrupt()
			err := writeFile(ctx, path, func(w io.Writer) error {
				_, err := io.WriteString(w, strings.Repeat("new", 100_000))
				if name == "fault" {
					return cause
				}
				interrupt()
				return err
			})
			text, _ := os.ReadFile(path)
			if left, _ := os.ReadDir(folder); !errors.Is(err, cause) || string(text) != "old" || len(left) != 1 {
				t.Errorf("got %v, %d bytes and %d files", err, len(text), len(left))
			}
		})
	}
}
