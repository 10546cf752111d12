package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestSubmissionsAreToldFromOtherFiles(t *testing.T) {
	for text, want := range map[string]bool{
		"format: 1\nship: {name: A}\n":                         true,
		"\ufeffship:\n  name: [broken\nhull:\n":                true,
		"\xff\xfes\x00h\x00i\x00p\x00:\x00\n\x00hull:":         true,
		`{"format": 1, "ship": {}, "hull": {}}`:                true,
		`{"format": 1, "ship": {}, "hull": {`:                  true,
		"{\n  \"format\": 1,\n  \"ship\": {\n":                 true,
		"{\n  \"format\": 1,\n  \"verdict\": 1,\n  \"ship\":":  false,
		"format: png\ndimensions: [1, 2]\n":                    false,
		"jobs:\n  ship:\n    format: 1\n  hull:\n":             false,
		`{"as_of": 1, "submission": {"ship": {}, "hull": {}}}`: false,
		"": false,
	} {
		path := filepath.Join(t.TempDir(), "file.yaml")
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		if got := isSubmission(path); got != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}
