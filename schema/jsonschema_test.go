package schema

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v3"
)

// asEditorSees validates YAML 1.2, in which an unquoted date is a string.
func asEditorSees(t *testing.T, compiled *jsonschema.Schema, text string) error {
	t.Helper()
	var root yaml.Node
	if err := yaml.Unmarshal([]byte(text), &root); err != nil {
		t.Fatal(err)
	}
	var untag func(*yaml.Node)
	untag = func(n *yaml.Node) {
		if n.Tag == "!!timestamp" {
			n.Tag = "!!str"
		}
		for _, child := range n.Content {
			untag(child)
		}
	}
	untag(&root)
	var value any
	if err := root.Decode(&value); err != nil {
		t.Fatal(err)
	}
	return compiled.Validate(value)
}

func TestJSONSchema(t *testing.T) {
	text, err := JSONSchema()
	if err != nil {
		t.Fatal(err)
	}
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	if err := compiler.AddResource("marginline.json", document); err != nil {
		t.Fatal(err)
	}
	compiled := compiler.MustCompile("marginline.json")

	valid := map[string]string{
		"whole": whole, "tables": tabled,
		"numbers as names": strings.NewReplacer(`"10"`, "10", "name: Test", "name: 512, imo: 9074729").Replace(whole),
	}
	fixtures, _ := filepath.Glob("../fixtures/*/*.yaml")
	if len(fixtures) == 0 {
		t.Error("there are no fixtures")
	}
	for _, path := range fixtures {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		valid[path] = string(data)
	}
	for name, text := range valid {
		if err := asEditorSees(t, compiled, text); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
	for _, m := range []mistake{
		{old: "keel_laid", new: "keel"}, {old: ", kg: 8.15"}, {old: "0.95", new: "95"}, {old: "void", new: "viod"},
		{old: "fr30", new: "frame"}, {old: "2006-03-01", new: "2006-13-01"}, {old: "[21, 100.5]", new: "[21]"},
	} {
		if asEditorSees(t, compiled, strings.Replace(whole, m.old, m.new, 1)) == nil {
			t.Errorf("%q in place of %q passes", m.new, m.old)
		}
	}
}
