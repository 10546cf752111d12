// Code generated from the CUE definitions; DO NOT EDIT.

package schema

// Hydrostatics are those of the upright ship on level keel. Lengthwise positions are x in ship axes.
type Hydrostatics struct {
	Draught float64 `json:"draught"`
	// Moulded volume, m³.
	Volume float64 `json:"volume"`
	// Tonnes.
	Displacement float64 `json:"displacement"`
	LCB          float64 `json:"lcb"`
	TCB          float64 `json:"tcb"`
	KB           float64 `json:"kb"`
	// m².
	WaterplaneArea float64 `json:"waterplane_area"`
	LCF            float64 `json:"lcf"`
	BMT            float64 `json:"bmt"`
	BML            float64 `json:"bml"`
	// Tonnes per centimetre of immersion.
	TPC float64 `json:"tpc"`
	// Moment to change trim one centimetre, t·m, with GML taken as BML.
	MCT float64 `json:"mct"`
	// m².
	WettedArea float64 `json:"wetted_area"`
}

// Stability is one righting-lever curve. Heel is positive to starboard, and a lever is positive when it opposes heel to the curve's side.
type Stability struct {
	Ship         string   `json:"ship"`
	Condition    string   `json:"condition"`
	Flooded      []string `json:"flooded"`
	Side         string   `json:"side"`
	Displacement float64  `json:"displacement"`
	// Null if the ship is lost.
	Equilibrium *Equilibrium `json:"equilibrium"`
	Range       float64      `json:"range"`
	GZMax       float64      `json:"gz_max"`
	// The angle of gz_max from upright, towards the curve's side.
	AngleOfGZMax float64 `json:"angle_of_gz_max"`
	AreaTo22     float64 `json:"area_to_22"`
	AreaTo27     float64 `json:"area_to_27"`
	// What ends the range.
	End string `json:"end"`
	// The opening or barrier that ends it.
	EndAt string `json:"end_at,omitzero"`
	// Present when a wave height is given.
	WaterOnDeck *DeckWater `json:"water_on_deck,omitzero"`
	Curve       []Lever    `json:"curve"`
}

// Equilibrium is the floating position at rest.
type Equilibrium struct {
	Heel    float64 `json:"heel"`
	Draught float64 `json:"draught"`
	Trim    float64 `json:"trim"`
	// The slope of the curve there, m/rad.
	GM float64 `json:"gm"`
	// Least height of the margin line over the sea.
	MarginLine *float64 `json:"margin_line,omitzero"`
}

// DeckWater is the water on deck in one case.
type DeckWater struct {
	SignificantWaveHeight float64 `json:"significant_wave_height"`
	// Null if the ship is lost without the water.
	ResidualFreeboard *float64 `json:"residual_freeboard"`
	Height            float64  `json:"height"`
}

// Lever is one point of a curve.
type Lever struct {
	Heel float64 `json:"heel"`
	// Null where the ship sinks.
	GZ *float64 `json:"gz"`
}

// DamageList holds the damages of the deterministic standard.
type DamageList struct {
	Ship string `json:"ship"`
	// The extent of damage.
	Plan DamagePlan `json:"plan"`
	// x of the bulkheads that count as main ones.
	MainBulkheads []float64 `json:"main_bulkheads"`
	// Each damage is examined in all of these.
	Conditions []string `json:"conditions"`
	Cases      []Damage `json:"cases"`
}

// Damage is one set of spaces that a standard or lesser damage can flood.
type Damage struct {
	// In alphabetical order.
	Flooded []string `json:"flooded"`
	// The sides from which it can be struck.
	Sides []string `json:"sides"`
	// The lowest compartment standard that calls for it.
	Standard int `json:"standard"`
	// The main compartments that it floods; at least 1.
	Compartments int `json:"compartments"`
	// The length of the flooded spaces beneath the deck, or else of the damage.
	X [2]float64 `json:"x"`
	// Whether no other damage floods all of this and more.
	FullExtent bool `json:"full_extent"`
}
