package schema

import (
	"cmp"
	"encoding/json"
)

// The verdicts of a Report.
const (
	Compliant    = "compliant"
	NonCompliant = "non-compliant"
	// Undecided is also a status.
	Undecided = "undecided"
)

// The statuses of a Finding, besides Undecided.
const (
	Pass          = "pass"
	Fail          = "fail"
	Accepted      = "accepted"
	NotApplicable = "not-applicable"
)

// The bounds of a Finding.
const (
	AtLeast = "at-least"
	AtMost  = "at-most"
)

// The sides of a ship.
const (
	Port      = "port"
	Starboard = "starboard"
)

// Level is a height above the baseline, or the bulkhead deck.
type Level struct {
	Z    float64
	Deck bool
}

const deckLevel = `"deck"`

// MarshalJSON writes a number, or "deck".
func (l Level) MarshalJSON() ([]byte, error) {
	if l.Deck {
		return []byte(deckLevel), nil
	}
	return json.Marshal(l.Z)
}

// UnmarshalJSON reads a number, or "deck".
func (l *Level) UnmarshalJSON(text []byte) error {
	if *l = (Level{Deck: string(text) == deckLevel}); l.Deck {
		return nil
	}
	return json.Unmarshal(text, &l.Z)
}

// Limits returns the space's own limits and outlines, without its parts.
func (s Space) Limits() Part {
	return Part{X: s.X, Y: s.Y, Z: s.Z, Plan: s.Plan, Profile: s.Profile, Section: s.Section}
}

// Axes returns the file axes that point forward and up, defaults filled in.
func (h Hull) Axes() [2]string { return [2]string{cmp.Or(h.Forward, "+x"), cmp.Or(h.Up, "+z")} }

func (h Hull) describesOffsets() bool {
	return h.Loft != "" || h.Sheet != "" || h.Rows != "" || h.Columns != nil || h.StationSpacing != nil || h.WaterlineSpacing != nil
}
