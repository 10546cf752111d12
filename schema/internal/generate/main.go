// Command generate writes the Go types and the field reference of the manual
// from the CUE definitions. It runs in the schema folder.
//
// CUE's own gengotypes turns numbers into any, and cannot tell an absent
// number from zero without an attribute on every field.
package main

import (
	"log"
	"os"

	"github.com/marginline/marginline/schema/internal/shape"
)

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	set, err := shape.Compile(os.DirFS("."))
	if err != nil {
		return err
	}
	written := map[*shape.Shape]bool{}
	unwritten := func(names ...string) (fresh []*shape.Shape) {
		var roots []*shape.Shape
		for _, name := range names {
			roots = append(roots, set.Definition(name))
		}
		for _, s := range shape.Structs(roots...) {
			if !written[s] {
				written[s], fresh = true, append(fresh, s)
			}
		}
		return fresh
	}
	for _, part := range []struct {
		name, title string
		structs     []*shape.Shape
	}{
		{"submission", "Submission fields", unwritten("Submission")},
		{"facts", "Facts", unwritten("Facts", "Plan")},
		{"report", "Report fields", unwritten("Report", "Explanation", "Comparison")},
		{"results", "Results of the calculating commands", unwritten("Hydrostatics", "Stability", "DamageList", "FloodableCurve", "LimitCurve", "Index", "Notification", "Validation", "TestProgramme", "FloodHistory")},
		{"drawing", "Drawings of the HTML report", unwritten("Dossier")},
	} {
		code, err := goTypes(part.structs)
		if err != nil {
			return err
		}
		if err := os.WriteFile(part.name+"_gen.go", code, 0o644); err != nil {
			return err
		}
		if err := os.WriteFile("../docs/reference/"+part.name+".md", reference(part.title, part.structs), 0o644); err != nil {
			return err
		}
	}
	return nil
}
