package rules

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/marginline/marginline/schema"
)

const maxRuleBytes = 1 << 20

// gather reads the built-in files and every .rego file under the folders.
func gather(folders []string) (map[string]file, error) {
	files, err := builtInFiles()
	if err != nil {
		return nil, err
	}
	for _, folder := range folders {
		before := len(files)
		err := filepath.WalkDir(folder, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || filepath.Ext(name) != ".rego" {
				return err
			}
			if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() || info.Size() > maxRuleBytes {
				return fmt.Errorf("%s is not a regular file of at most %d MB", name, maxRuleBytes>>20)
			}
			text, err := os.ReadFile(name)
			if name = filepath.ToSlash(name); files[name] != (file{}) && files[name].folder == "" {
				name = "./" + name // a folder named rules must not shadow the built-in one
			}
			files[name] = file{strings.TrimPrefix(string(text), "\uFEFF"), folder}
			return err
		})
		if err == nil && len(files) == before {
			err = errors.New("it holds no further .rego file")
		}
		if err != nil {
			return nil, schema.Problems{{File: folder, Message: err.Error(), Remedy: "name a folder of Rego rules"}}
		}
	}
	return files, nil
}

// checkNamespaces keeps a user's rules from adding to a built-in package, which
// could change a built-in rule without a trace.
func (s *Set) checkNamespaces(modules map[string]*ast.Module) (faults schema.Problems) {
	root := func(m *ast.Module) string { return strings.Trim(m.Package.Path[1].String(), `"`) }
	taken := map[string]bool{"catalogue": true}
	for name, m := range modules {
		if s.files[name].folder == "" {
			taken[root(m)] = true
		}
	}
	for name, m := range modules {
		if s.files[name].folder != "" && taken[root(m)] {
			faults = append(faults, schema.Problem{
				File: name, Line: m.Package.Location.Row, Message: fmt.Sprintf("the packages under %s are built in, and cannot be added to or replaced", root(m)),
				Remedy: "start the package with a name of your own",
			})
		}
	}
	return faults
}
