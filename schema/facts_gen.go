// Code generated from the CUE definitions; DO NOT EDIT.

package schema

// Facts are all that the rules see. Units are those of the submission; areas under a righting-lever curve are in m·rad.
type Facts struct {
	// The day whose law is applied.
	AsOf string `json:"as_of"`
	// What the run was asked to add or leave out.
	Selection Selection `json:"selection"`
	// The submission, with frame numbers turned into metres.
	Submission Submission `json:"submission"`
	// The hull as measured.
	Particulars Particulars `json:"particulars"`
	// The intact ship in each loading condition.
	Conditions []ConditionFacts `json:"conditions"`
	// Each space as measured.
	Spaces []SpaceFacts `json:"spaces"`
	// The main compartments, from aft.
	Compartments []Compartment `json:"compartments"`
	// Each barrier on the ro-ro deck, listed or not.
	Barriers []BarrierFacts `json:"barriers"`
	// The heeling moments in each condition, to each side.
	Heeling []Heeling `json:"heeling"`
	// The deterministic damage study, in summary.
	Damage *DamageFacts `json:"damage,omitzero"`
	// Its cases. The rules that decide scope do not see them.
	Cases []Case `json:"cases"`
}

// Selection widens or narrows a run. Entries are instruments or rule ids.
type Selection struct {
	// Instruments that run on request only.
	With []string `json:"with"`
	// If not empty, nothing else runs.
	Only []string `json:"only"`
	// What does not run.
	Skip []string `json:"skip"`
}

// Particulars are measured on the hull at the deepest subdivision draught.
type Particulars struct {
	// That draught: of condition ds, or else of the deepest one. It is 0 without conditions, as are the figures measured at it.
	Draught float64 `json:"draught"`
	// L of SOLAS 90: the length of that waterline.
	WaterlineLength float64 `json:"waterline_length"`
	// L from 2009: the load line length if stated, else the length between perpendiculars.
	Length float64 `json:"length"`
	// Ls: the length of the buoyant hull.
	SubdivisionLength float64 `json:"subdivision_length"`
	// B: the greater of the stated and the measured breadth.
	Breadth float64 `json:"breadth"`
	// The greatest breadth of the hull at or under that waterline.
	MeasuredBreadth float64 `json:"measured_breadth"`
}

// ConditionFacts describe the intact ship.
type ConditionFacts struct {
	ID           string  `json:"id"`
	Draught      float64 `json:"draught"`
	Trim         float64 `json:"trim"`
	Displacement float64 `json:"displacement"`
	LCG          float64 `json:"lcg"`
	TCG          float64 `json:"tcg"`
	// KG as given.
	KG float64 `json:"kg"`
	// The rise of G that stands for the free surfaces.
	FreeSurfaceCorrection float64 `json:"free_surface_correction"`
	// Upright GM, corrected for free surfaces.
	GM float64 `json:"gm"`
}

// SpaceFacts describe one space. Volumes are moulded.
type SpaceFacts struct {
	ID     string  `json:"id"`
	Use    string  `json:"use"`
	Volume float64 `json:"volume"`
	// Its centre as [x, y, z].
	Centre [3]float64 `json:"centre"`
	// Its true extents.
	X [2]float64 `json:"x"`
	Y [2]float64 `json:"y"`
	Z [2]float64 `json:"z"`
	// Whether it stands on the bulkhead deck.
	OnDeck bool `json:"on_deck"`
	// Its volume under the bulkhead deck.
	VolumeUnderDeck float64 `json:"volume_under_deck"`
}

// Compartment lies between two main bulkheads, or one and an end of the hull.
type Compartment struct {
	// Numbered from 1 at the stern.
	Ordinal int        `json:"ordinal"`
	X       [2]float64 `json:"x"`
}

// BarrierFacts describe the boundary between two spaces on deck.
type BarrierFacts struct {
	// As listed, or else the two spaces joined by a slash.
	ID      string    `json:"id"`
	Between [2]string `json:"between"`
	// Height above the deck.
	Height float64 `json:"height"`
	// Least distance inboard from the shell at the subdivision waterline.
	ShellDistance float64 `json:"shell_distance"`
	// Whether it lies in the plane of a main bulkhead.
	OnMainBulkhead bool `json:"on_main_bulkhead"`
}

// Heeling holds the moments in t·m. One that can be neither computed nor read from the submission is absent.
type Heeling struct {
	Condition     string   `json:"condition"`
	Side          string   `json:"side"`
	Passengers    *float64 `json:"passengers,omitzero"`
	SurvivalCraft *float64 `json:"survival_craft,omitzero"`
	Wind          *float64 `json:"wind,omitzero"`
	// Passengers for whom the muster areas have no room.
	PassengersUnplaced float64 `json:"passengers_unplaced"`
}

// DamageFacts sum up the deterministic damage study.
type DamageFacts struct {
	// The assumptions it was run with.
	Plan DamagePlan `json:"plan"`
	// The number of cases.
	Count int `json:"count"`
	// The cases in which each space on deck is flooded.
	DeckSpaces []DeckSpaceFacts `json:"deck_spaces"`
	// The cases that each barrier has a part in.
	Barriers []BarrierDamage `json:"barriers"`
	// The least residual freeboard of any case; absent without water on deck, or if the ship is lost in one.
	LeastResidualFreeboard *float64 `json:"least_residual_freeboard,omitzero"`
}

// DamagePlan is the side damage of SOLAS 90 regulation 8.4.
type DamagePlan struct {
	// Lengthwise extent, m.
	Length float64 `json:"length"`
	// Reach inboard from the shell at the subdivision waterline, m.
	Penetration float64 `json:"penetration"`
	// The compartment standard: 1, 2 or 3.
	Compartments int `json:"compartments"`
	// Water on deck, if any rule calls for it.
	WaterOnDeck *WaterOnDeckPlan `json:"water_on_deck,omitzero"`
}

// WaterOnDeckPlan gives the height of water against residual freeboard.
type WaterOnDeckPlan struct {
	// The significant wave height that the heights allow for, m.
	SignificantWaveHeight float64 `json:"significant_wave_height"`
	// The height of water, m, at or under low_freeboard.
	Height float64 `json:"height"`
	// Residual freeboard, m, up to which the full height applies.
	LowFreeboard float64 `json:"low_freeboard"`
	// Residual freeboard, m, from which there is no water.
	HighFreeboard float64 `json:"high_freeboard"`
	// Whether to compute also with the height measured in way of the damage.
	InWayOfDamage bool `json:"in_way_of_damage"`
	// Spaces whose freeing ports relieve them of water.
	Drained []string `json:"drained"`
}

// DeckSpaceFacts sum up the cases for one space on deck.
type DeckSpaceFacts struct {
	ID string `json:"id"`
	// The cases that flood it.
	Cases int `json:"cases"`
	// The least height of the lower edge of its freeing ports over a damaged waterline.
	FreeingPortClearance *float64 `json:"freeing_port_clearance,omitzero"`
}

// BarrierDamage sums up the cases for one barrier.
type BarrierDamage struct {
	ID string `json:"id"`
	// Cases that flood both its sides.
	BothSides int `json:"both_sides"`
	// Cases that flood one side only.
	OneSide int `json:"one_side"`
	// The greatest hw among those.
	WaterHeight float64 `json:"water_height"`
}

// Case is one set of flooded spaces in one condition, heeled to one side.
type Case struct {
	Subject Subject `json:"subject"`
	// The lowest compartment standard that calls for it.
	Standard int `json:"standard"`
	// The main compartments that it floods; at least 1.
	Compartments int `json:"compartments"`
	// Whether the flooding puts no heeling lever on the upright ship.
	Symmetrical bool `json:"symmetrical"`
	// GM of the damaged ship when upright; absent if it cannot float upright.
	GM *float64 `json:"gm,omitzero"`
	// Least height of the margin line over the final waterline; absent if the ship is lost.
	MarginLine *float64 `json:"margin_line,omitzero"`
	// The final state, without water on deck.
	Residual Residual `json:"residual"`
	// With water on deck, where the damage reaches a space on deck.
	WaterOnDeck *WaterOnDeck `json:"water_on_deck,omitzero"`
}

// Subject says what a finding is about.
type Subject struct {
	// The loading condition.
	Condition string `json:"condition,omitzero"`
	// The flooded spaces, in alphabetical order.
	Flooded []string `json:"flooded,omitzero"`
	// The side to which the ship heels.
	Side string `json:"side,omitzero"`
	// An item of the submission.
	ID string `json:"id,omitzero"`
}

// Residual is a righting-lever curve reduced to its figures.
type Residual struct {
	// The angle of equilibrium, towards the subject's side; absent if the ship is lost.
	Heel     *float64 `json:"heel,omitzero"`
	Range    float64  `json:"range"`
	GZMax    float64  `json:"gz_max"`
	AreaTo22 float64  `json:"area_to_22"`
	AreaTo27 float64  `json:"area_to_27"`
	// What ends the range.
	End string `json:"end"`
	// The opening or barrier that ends it.
	EndAt string `json:"end_at,omitzero"`
	// A weathertight opening that lies under water at equilibrium.
	Immersed string `json:"immersed,omitzero"`
}

// WaterOnDeck is a case with the water of the Stockholm Agreement.
type WaterOnDeck struct {
	// fr; absent if the ship is lost without the water.
	ResidualFreeboard *float64 `json:"residual_freeboard,omitzero"`
	// hw.
	Height float64 `json:"height"`
	// With hw over the lowest deck edge along the flooded deck spaces.
	Residual Residual `json:"residual"`
	// With hw over the deck edge in way of the damage, where that differs.
	InWayOfDamage *Residual `json:"in_way_of_damage,omitzero"`
}

// Plan is what the rules ask the engine to compute, with every assumption that a regulation prescribes for it.
type Plan struct {
	// The regulation's permeability for each use.
	Permeabilities []Permeability `json:"permeabilities"`
	// Loads for the heeling moments.
	Loads *Loads `json:"loads,omitzero"`
	// The deterministic damage study.
	Damage *DamagePlan `json:"damage,omitzero"`
}

// Permeability is the share of a space that water can fill.
type Permeability struct {
	Use   string  `json:"use"`
	Value float64 `json:"value"`
}

// Loads are the assumptions of SOLAS 90 regulation 8.2.3.4.
type Loads struct {
	// Tonnes per person.
	PersonMass float64 `json:"person_mass"`
	// Persons per m².
	CrowdDensity float64 `json:"crowd_density"`
	// N/m².
	WindPressure float64 `json:"wind_pressure"`
}
