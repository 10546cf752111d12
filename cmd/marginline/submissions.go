package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/schema"
)

// inputs turns the arguments of check and validate into submissions.
type inputs struct {
	changed bool
	// several is set unless the call names exactly one submission.
	several bool
}

func inputsOf(c *cobra.Command) *inputs {
	in := &inputs{}
	c.Flags().BoolVar(&in.changed, "changed", false, "take the arguments as changed files, and run on the submissions under this folder that are or use them")
	c.Args = func(c *cobra.Command, args []string) error {
		if in.changed {
			return nil
		}
		return cobra.MinimumNArgs(1)(c, args)
	}
	return in
}

// find returns the submissions, and the faults of folders that are unreadable or hold none.
func (in *inputs) find(args []string) (paths []string, problems schema.Problems) {
	if in.several = in.changed || len(args) > 1; in.changed {
		// A folder that git cannot read holds nothing that is being committed.
		found, _ := submissionsUnder(".")
		for _, arg := range args {
			if isSubmission(arg) {
				found = append(found, arg)
			}
		}
		return slices.DeleteFunc(distinct(found), func(path string) bool { return !affected(path, args) }), nil
	}
	for _, arg := range args {
		if info, err := os.Stat(arg); err != nil || !info.IsDir() {
			paths = append(paths, arg)
			continue
		}
		found, faults := submissionsUnder(arg)
		if len(found)+len(faults) == 0 {
			faults = schema.Problems{{File: arg, Message: "the folder holds no submission", Remedy: "name one with a ship and a hull in YAML, JSON or CUE"}}
		}
		paths, problems, in.several = append(paths, found...), append(problems, faults...), true
	}
	return distinct(paths), problems
}

func distinct(paths []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(paths, func(path string) bool {
		path = filepath.Clean(path)
		repeated := seen[path]
		seen[path] = true
		return repeated
	})
}

// submissionsUnder leaves out hidden folders.
func submissionsUnder(folder string) (paths []string, problems schema.Problems) {
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error { // its errors become problems
		switch path := filepath.Join(folder, filepath.FromSlash(name)); {
		case err != nil:
			problems = append(problems, schema.Problem{File: path, Message: "it cannot be read: " + err.Error()})
		case entry.IsDir() && name != "." && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case !entry.IsDir() && isSubmission(path):
			paths = append(paths, path)
		}
		return nil
	})
	return paths, problems
}

// isSubmission leaves out files of other endings, among them an editor's backups.
func isSubmission(path string) bool {
	return slices.Contains([]string{".yaml", ".yml", ".json", ".cue"}, strings.ToLower(filepath.Ext(path))) && schema.IsSubmission(path)
}

// affected reports whether a submission is among some changed files, uses one,
// or uses a file that is gone: a hook is not told of those.
func affected(path string, changed []string) bool {
	isChanged := func(file string) bool {
		return slices.ContainsFunc(changed, func(other string) bool { return sameFile(file, other) })
	}
	if isChanged(path) {
		return true
	}
	document, _ := schema.Load(path) // its faults are told if it is chosen
	if document == nil {
		return true // there is no telling what it uses
	}
	return slices.ContainsFunc(document.Files(), func(name string) bool {
		_, err := os.Stat(document.Path(name))
		return err != nil || isChanged(document.Path(name))
	})
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return os.SameFile(first, second)
	}
	return filepath.Clean(a) == filepath.Clean(b)
}
