// Package schema defines and loads Marginline's data: the submission, the
// facts that the engine computes, and the report. The definitions are the CUE
// files beside this one; the Go types are generated from them.
package schema

import (
	"embed"
	"encoding/json"
	"sync"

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
		text, err = json.MarshalIndent(value.Context().BuildExpr(syntax), "", "  ")
		return err
	})
	return text, err
}

// FactTypes returns the names and types of the facts as JSON Schema, in the
// plain form that the Rego compiler can check rules against.
func FactTypes() (text []byte, err error) {
	err = withDefinitions(func(set *shape.Set) error {
		text, err = json.Marshal(set.Definition("Facts").Types())
		return err
	})
	return text, err
}
