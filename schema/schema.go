// Package schema defines and loads Marginline's data: the submission, the
// facts that the engine computes, and the report. The definitions are the CUE
// files beside this one; the Go types are generated from them.
package schema

import (
	"bytes"
	"embed"
	"encoding/json"
	"regexp"
	"sync"

	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/encoding/jsonschema"

	"github.com/marginline/marginline/schema/internal/shape"
)

//go:generate go run ./internal/generate

// FormatVersion is the version of the submission and report formats.
const FormatVersion = 1

//go:embed *.cue
var definitionFiles embed.FS

var (
	definitions = sync.OnceValues(func() (*shape.Set, error) { return shape.Compile(definitionFiles) })
	// definitionsInUse guards them: CUE values are not safe for concurrent use.
	definitionsInUse sync.Mutex
)

func withDefinitions(use func(*shape.Set) error) error {
	set, err := definitions()
	if err != nil {
		return err
	}
	definitionsInUse.Lock()
	defer definitionsInUse.Unlock()
	return use(set)
}

// JSONSchema returns the submission format as JSON Schema (draft 2020-12).
func JSONSchema() (text []byte, err error) {
	err = withDefinitions(func(set *shape.Set) error {
		value := set.Definition("Submission").Value
		syntax, err := jsonschema.Generate(value, nil)
		if err != nil {
			return err
		}
		if text, err = json.Marshal(cuecontext.New().BuildExpr(syntax)); err != nil {
			return err
		}
		// YAML takes an unquoted 9123456 or 8.6 for a number, and Load takes it as text.
		var indented bytes.Buffer
		err = json.Indent(&indented, textTypes.ReplaceAll(text, []byte(`$1["string","number"]`)), "", "  ")
		text = indented.Bytes()
		return err
	})
	return text, err
}

var textTypes = regexp.MustCompile(`("(?:Text|ID|IMONumber)":\{"type":)"string"`)

// FactTypes returns the names and types of the facts as JSON Schema, in the
// plain form that the Rego compiler can check rules against.
func FactTypes() (text []byte, err error) {
	err = withDefinitions(func(set *shape.Set) error {
		text, err = json.Marshal(set.Definition("Facts").Types())
		return err
	})
	return text, err
}
