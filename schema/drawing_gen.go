// Code generated from the CUE definitions; DO NOT EDIT.

package schema

// Dossier is what the HTML report shows besides the findings.
type Dossier struct {
	Ship        Ship             `json:"ship"`
	Service     *Service         `json:"service,omitzero"`
	Particulars Particulars      `json:"particulars"`
	Conditions  []ConditionFacts `json:"conditions"`
	// The facts of every deterministic case.
	Cases []Case `json:"cases"`
	// The workings of the worst finding of each clause.
	Explanations []Explanation `json:"explanations"`
	Arrangement  Arrangement   `json:"arrangement"`
	// The cases that govern.
	Drawings  []CaseDrawing     `json:"drawings"`
	Floodable *FloodableDiagram `json:"floodable,omitzero"`
	Indices   []Index           `json:"indices"`
	Limits    *LimitCurve       `json:"limits,omitzero"`
	// What could not be drawn, and why.
	Omitted []string `json:"omitted"`
}

// Arrangement is the general arrangement as modelled.
type Arrangement struct {
	// On the centreplane, as [x, z].
	Profile View `json:"profile"`
	// As [x, y], from the top down.
	Plans []View `json:"plans"`
	// The bulkhead deck and the subdivision waterline, as [x, z].
	Deck      [][2]float64 `json:"deck"`
	Waterline [][2]float64 `json:"waterline"`
	// x of the main bulkheads.
	Bulkheads []float64 `json:"bulkheads"`
	Openings  []Opening `json:"openings"`
}

// View is the ship where a plane meets it.
type View struct {
	// The plane: y of a profile, z of a plan, x of a section.
	At     float64   `json:"at"`
	Hull   []Outline `json:"hull"`
	Spaces []Cut     `json:"spaces"`
}

// Outline is a closed loop of points, in metres. A hole runs the other way round.
type Outline struct {
	Points [][2]float64 `json:"points"`
}

// Cut is a space where a plane meets it.
type Cut struct {
	ID       string    `json:"id"`
	Use      string    `json:"use"`
	Outlines []Outline `json:"outlines"`
}

// CaseDrawing shows one damage in its final stage.
type CaseDrawing struct {
	Subject Subject `json:"subject"`
	// Why it is shown, where no finding is about it.
	Reason string `json:"reason,omitzero"`
	// Each flooded space at its side nearest the centreplane, as [x, z]; also those that flood later.
	Flooded []Cut `json:"flooded"`
	// The final waterline on the centreplane, as [x, z]; empty if the ship is lost.
	Waterline [][2]float64 `json:"waterline"`
	// In way of the damage, and a second where the water on deck lies elsewhere.
	Sections []Section `json:"sections"`
	// The surface of that water, as [x, y].
	DeckWater []Outline `json:"deck_water"`
	// The curve without water on deck, and with it where there is some.
	Dry Stability  `json:"dry"`
	Wet *Stability `json:"wet,omitzero"`
}

// Section is seen from aft, as [to starboard, over the sea]. A lost ship stands upright at its intact draught.
type Section struct {
	View View `json:"view"`
	// The flood water, and the water on deck that stands over the sea.
	Water     []Outline `json:"water"`
	DeckWater []Outline `json:"deck_water"`
}

// FloodableDiagram sets the main compartments against the floodable length.
type FloodableDiagram struct {
	Compartments []Compartment `json:"compartments"`
	// One curve for each stretch of the ship with one permeability.
	Curves []FloodableCurve `json:"curves"`
	// The curves in way of long lower holds, at their specific permeability.
	Raised []FloodableCurve `json:"raised"`
}
