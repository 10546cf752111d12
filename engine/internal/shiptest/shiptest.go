// Package shiptest builds small ships for the engine's tests.
package shiptest

import (
	"errors"
	"flag"
	"math"
	"os"
	"path/filepath"
	"testing"

	"pgregory.net/rapid"

	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Barge starts the submission of a box of 100 × 20 × 12 m with its bulkhead deck at 8 m.
const Barge = `
format: 1
ship: {name: Barge, type: ro-ro-passenger, keel_laid: 2006-03-01, passengers: 600, crew: 40}
hull: {box: {length: 100, breadth: 20, depth: 12}}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 100, breadth: 20, bulkhead_deck: 8}
`

// Whole floods every use to 100 %, which keeps closed forms short.
var Whole = []schema.Permeability{
	{Use: "void", Value: 1}, {Use: "machinery", Value: 1}, {Use: "stores", Value: 1}, {Use: "accommodation", Value: 1},
	{Use: "liquid", Value: 1}, {Use: "dry-cargo", Value: 1}, {Use: "ro-ro", Value: 1},
}

// Document loads a submission from text.
func Document(tb testing.TB, text string) *schema.Document {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "ship.yaml")
	Check(tb, os.WriteFile(path, []byte(text), 0o644))
	d, err := schema.Load(path)
	Check(tb, err)
	return d
}

// Vessel builds a submission with its conditions and spaces.
func Vessel(tb testing.TB, text string) *vessel.Vessel {
	tb.Helper()
	v, err := vessel.New(Document(tb, text))
	Check(tb, err)
	Check(tb, v.AddConditions())
	Check(tb, v.AddSpaces(tb.Context()))
	Check(tb, v.Problems.Err())
	return v
}

// Check stops the test on an error.
func Check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// Property tests one over random cases, which are the same in every run unless -rapid.seed is given.
func Property(t *testing.T, holds func(*rapid.T)) {
	t.Helper()
	if flag.Lookup("rapid.seed").Value.String() == "0" {
		Check(t, errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.nofailfile", "true")))
	}
	rapid.Check(t, holds)
}

// Reporter is the part of a test that Near needs, which property tests have too.
type Reporter interface {
	Helper()
	Errorf(format string, args ...any)
}

// Near requires a value within tolerance. NaN is never near.
func Near(t Reporter, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.9g, want %.9g ± %g", name, got, want, tolerance)
	}
}

// Fixture is the absolute path of a file under fixtures.
func Fixture(tb testing.TB, name string) string {
	tb.Helper()
	return filepath.ToSlash(filepath.Join(root(tb), "fixtures", name))
}

// Shared is the path of a file in the reference material beside the
// repository. The test is skipped without it.
func Shared(tb testing.TB, name string) string {
	tb.Helper()
	path := filepath.Join(root(tb), "..", "shared", name)
	if _, err := os.Stat(path); err != nil {
		tb.Skip("the reference material in ../shared is absent")
	}
	return path
}

func root(tb testing.TB) string {
	tb.Helper()
	folder, err := os.Getwd()
	for ; err == nil && folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			return folder
		}
	}
	tb.Fatal("the test runs outside the repository")
	return ""
}
