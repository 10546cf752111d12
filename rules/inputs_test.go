package rules

import (
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

func mustInputs(t *testing.T) []schema.Input {
	t.Helper()
	inputs, err := schema.Inputs()
	if err != nil {
		t.Fatal(err)
	}
	return inputs
}

// TestClaimsReachTheReport requires that the table of claims has an entry for each
// claimed field or for a section around it, and no entry for anything else.
func TestClaimsReachTheReport(t *testing.T) {
	set, inputs := builtInSet(t), mustInputs(t)
	var entries []string
	for name, file := range set.files {
		if !strings.Contains(name, "submission/claimed-") {
			continue
		}
		for _, list := range regexp.MustCompile(`(?s)(?:eased|some field in )\[(".*?|\s+".*?)\]`).FindAllStringSubmatch(file.text, -1) {
			entries = append(entries, strings.Fields(strings.NewReplacer(`"`, " ", ",", " ").Replace(list[1]))...)
		}
	}
	standsFor := func(entry string, in schema.Input) bool {
		return in.Kind == schema.InputClaimed && (in.Field == entry || strings.HasPrefix(in.Field, entry+"."))
	}
	for _, in := range inputs {
		if in.Kind == schema.InputClaimed && !slices.ContainsFunc(entries, func(entry string) bool { return standsFor(entry, in) }) {
			t.Errorf("%s is claimed, but no report would list it: add it to a file submission/claimed-*.rego", in.Field)
		}
	}
	for _, entry := range entries {
		if !slices.ContainsFunc(inputs, func(in schema.Input) bool { return standsFor(entry, in) }) {
			t.Errorf("the table of claims has %s, which is not a claimed field", entry)
		}
	}
}

// TestChecksExist requires that whatever is said to check a field at least reads it:
// a rule by the field's name, and validation by that or by its name in Go.
func TestChecksExist(t *testing.T) {
	set := builtInSet(t)
	readers := map[string]string{"refusal": validationSource(t)}
	for _, rule := range set.Rules() {
		_, readers[rule.ID], _ = strings.Cut(set.Source(rule), "\npackage ")
	}
	for _, in := range mustInputs(t) {
		name := in.Field[strings.LastIndex(in.Field, ".")+1:]
		// Their rules go through all the fields of these sections in one loop.
		for _, section := range []string{"submitted", "permeability"} {
			if strings.Contains(in.Field, section+".") {
				name = section
			}
		}
		mention := regexp.MustCompile(`(?i)(\b|_)` + strings.ReplaceAll(name, "_", "_?") + `(\b|_)`)
		for _, by := range in.CheckedBy {
			if text, exists := readers[by]; !exists {
				t.Errorf("%s is checked by %s, but there is no such rule", in.Field, by)
			} else if !mention.MatchString(text) {
				t.Errorf("%s is checked by %s, which never mentions it", in.Field, by)
			}
		}
	}
}

// validationSource joins the Go files that can refuse a submission.
func validationSource(t *testing.T) string {
	t.Helper()
	var text strings.Builder
	root := os.DirFS("..")
	for _, pattern := range []string{"schema/*.go", "engine/internal/*/*.go"} {
		names, err := fs.Glob(root, pattern)
		for _, name := range names {
			var source []byte
			if source, err = fs.ReadFile(root, name); err != nil {
				break
			}
			if !strings.HasSuffix(name, "_test.go") && refuses.Match(source) {
				text.Write(source)
			}
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return text.String()
}

var refuses = regexp.MustCompile(`\.(report|refuse|Problem)\(`)

// TestNeutralInputsAreNotRead requires that no check of the submission turns on a neutral
// field. Ids and names are left out, since findings quote them.
func TestNeutralInputsAreNotRead(t *testing.T) {
	set := builtInSet(t)
	for _, in := range mustInputs(t) {
		name := in.Field[strings.LastIndex(in.Field, ".")+1:]
		if in.Kind != schema.InputNeutral || name == "id" || name == "name" {
			continue
		}
		read := regexp.MustCompile(`\b(given\.` + name + `|(given|submission)\.` + regexp.QuoteMeta(in.Field) + `)\b`)
		for path, file := range set.files {
			if strings.Contains(path, "submission/") && !strings.HasSuffix(path, "_test.rego") && read.MatchString(file.text) {
				t.Errorf("%s is marked neutral, but %s reads it: mark it checked or claimed", in.Field, path)
			}
		}
	}
}
