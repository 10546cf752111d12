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
	// What the hull says of stated figures.
	Survey HullSurvey `json:"survey"`
	// The intact ship in each loading condition.
	Conditions []ConditionFacts `json:"conditions"`
	// Each space as measured.
	Spaces []SpaceFacts `json:"spaces"`
	// How the spaces divide the subdivision waterline, from aft.
	Stations []Station `json:"stations,omitzero"`
	// The same at the partial draught.
	PartialStations []Station `json:"partial_stations,omitzero"`
	// The main compartments, from aft.
	Compartments []Compartment `json:"compartments"`
	// Each barrier on the ro-ro deck, listed or not.
	Barriers []BarrierFacts `json:"barriers"`
	// The ways for water that the geometry belies.
	Connections []ConnectionFacts `json:"connections,omitzero"`
	// The ways between spaces, under the deck, that are not watertight.
	Passages []PassageFacts `json:"passages,omitzero"`
	// Each pipe that has a route.
	Pipes []PipeFacts `json:"pipes,omitzero"`
	// The heeling moments in each condition, to each side.
	Heeling []Heeling `json:"heeling"`
	// The measurements of SOLAS 90 regulations 5 to 7.
	Subdivision *SubdivisionFacts `json:"subdivision,omitzero"`
	// The floodable lengths that the plan asked for.
	FloodableLengths []FloodableLength `json:"floodable_lengths"`
	// Each attained subdivision index that the plan asked for.
	Indices []IndexFacts `json:"indices"`
	// Its single damages. The rules that decide scope do not see them.
	Survivals []Survivals `json:"survivals"`
	// A/Amax as computed.
	AAmax *Ratio `json:"a_amax,omitzero"`
	// Intact stability in each condition, to each side.
	Intact []Intact `json:"intact"`
	// The yard's figures beside the engine's.
	Submitted []SubmittedFigure `json:"submitted"`
	// The measurements for the rules on bulkheads, openings and equipment.
	Arrangement *ArrangementFacts `json:"arrangement,omitzero"`
	// Each model test that the plan asked for.
	ModelTests []ModelTestFacts `json:"model_tests"`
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
	// x of its forward end, which is the forward perpendicular of SOLAS 90.
	Stem float64 `json:"stem"`
	// L from 2009: the greater of the measured and any stated load line length.
	Length float64 `json:"length"`
	// x of the forward perpendicular from 2009: the stem at 85 % of the least moulded depth.
	ForwardPerpendicular float64 `json:"forward_perpendicular"`
	// Ls: the distance between the terminals.
	SubdivisionLength float64 `json:"subdivision_length"`
	// The terminals of Ls.
	Terminals [2]float64 `json:"terminals"`
	// x of the collision bulkhead, and of the aftmost one; absent without bulkheads.
	CollisionBulkhead *float64 `json:"collision_bulkhead,omitzero"`
	AftmostBulkhead   *float64 `json:"aftmost_bulkhead,omitzero"`
	// B: the greater of the stated and the measured breadth.
	Breadth float64 `json:"breadth"`
	// The greatest breadth of the hull at or under that waterline.
	MeasuredBreadth float64 `json:"measured_breadth"`
}

// HullSurvey holds what the hull says of figures that the submission also states.
type HullSurvey struct {
	// Of the whole buoyant hull, m³.
	Volume float64 `json:"volume"`
	// z of its highest point.
	Top float64 `json:"top"`
	// x of its ends, and of those of its part under the bulkhead deck.
	Ends          [2]float64 `json:"ends"`
	EndsUnderDeck [2]float64 `json:"ends_under_deck"`
	// The ends of the waterline at 85 % of the least moulded depth.
	LoadLineWaterline [2]float64 `json:"load_line_waterline"`
	// L as measured on it.
	LoadLineLength float64 `json:"load_line_length"`
	// The height that the hull reaches all along, but for a twentieth of its length at each end.
	ContinuousHeight float64 `json:"continuous_height"`
	// The lowest complete deck that the hull and the spaces show, from the stated bulkhead deck up.
	ShownDeck ShownDeck `json:"shown_deck"`
	// The volumes of the aftmost and the foremost tenth of its length, m³.
	EndVolumes [2]float64 `json:"end_volumes"`
	// The sharpest turn of the midship section under water, in degrees; 0 without conditions.
	BilgeKnuckle float64 `json:"bilge_knuckle"`
	// The side that the wind meets, in each submitted condition.
	Windage []Windage `json:"windage"`
}

// ShownDeck holds the lengths that the ship would have with that deck as its bulkhead deck.
type ShownDeck struct {
	Height         float64 `json:"height"`
	LoadLineLength float64 `json:"load_line_length"`
	// Of the hull under it.
	Length float64 `json:"length"`
}

// Windage sets the hull's own side beside the wind profile.
type Windage struct {
	Condition string   `json:"condition"`
	Hull      WindArea `json:"hull"`
	// Absent without a wind profile.
	Profile *WindArea `json:"profile,omitzero"`
}

// WindArea is a lateral area over the waterline.
type WindArea struct {
	// m².
	Area float64 `json:"area"`
	// From half the draught to its centre.
	Arm float64 `json:"arm"`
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
	// Whether its KG is a trial in the search for a limit, and not as submitted.
	Trial bool `json:"trial,omitzero"`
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
	// Whether it stands on the first ro-ro deck over the deepest waterline, and so holds water on deck.
	HoldsWater bool `json:"holds_water"`
	// If so, its mean height over its floor, past hull.top too.
	Headroom *float64 `json:"headroom,omitzero"`
	// Whether water on deck can rise into it when it is flooded, whether or not it stands on that deck.
	TakesDeckWater bool `json:"takes_deck_water"`
	// The share of the subdivision waterplane, along its length, that it takes.
	WaterplaneShare float64 `json:"waterplane_share"`
	// The other spaces from which water can reach it, through one passage or several.
	FloodedFrom []string `json:"flooded_from,omitzero"`
	// Its volume under the bulkhead deck.
	VolumeUnderDeck float64 `json:"volume_under_deck"`
	// The lengths of its freeing ports along which it meets the shell.
	PortStretches []PortStretch `json:"port_stretches,omitzero"`
}

// PortStretch is a length of a freeing port that opens into its space.
type PortStretch struct {
	// The port's id.
	Port string `json:"port"`
	// Its aft and forward ends.
	X [2]float64 `json:"x"`
	// The share of the port's height over which the space meets the shell there.
	Share float64 `json:"share"`
	// Where that part begins, over the edge of the deck.
	LowerEdge float64 `json:"lower_edge"`
}

// A place along a waterline, midway between two ends of spaces or of their parts.
type Station struct {
	// Its position.
	X float64 `json:"x"`
	// The spaces that the waterline crosses there.
	Shares []BreadthShare `json:"shares"`
}

// The part of a waterline's breadth that one space takes.
type BreadthShare struct {
	// The space's id.
	Space string `json:"space"`
	// From 0 to 1.
	Share float64 `json:"share"`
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
	// Whether it leaves a part of the boundary open down to the deck.
	Partial bool `json:"partial"`
	// Least distance inboard from the shell at the subdivision waterline.
	ShellDistance float64 `json:"shell_distance"`
	// Whether it lies in the plane of a main bulkhead.
	OnMainBulkhead bool `json:"on_main_bulkhead"`
}

// ConnectionFacts describe a way for water that the geometry belies.
type ConnectionFacts struct {
	ID string `json:"id"`
	// Its place in the submission.
	Field string `json:"field"`
	// A space that it names, and at which it does not lie.
	Astray string `json:"astray,omitzero"`
	// Whether it lies at that space after all, but is wider than the space can pass.
	Choked bool `json:"choked,omitzero"`
	// x of a main bulkhead in which it lies, for a boundary that is not watertight.
	MainBulkhead *float64 `json:"main_bulkhead,omitzero"`
}

// PassageFacts describe a way from one space to another, under the bulkhead deck, that nothing closes watertight.
type PassageFacts struct {
	ID string `json:"id"`
	// Its place in the submission.
	Field string `json:"field"`
	// The space from which water comes. A way that is open in both directions is listed twice.
	From string `json:"from"`
	// The space that it enters.
	Into string `json:"into"`
}

// PipeFacts describes a pipe as the engine takes it.
type PipeFacts struct {
	ID string `json:"id"`
	// Its flow area, m².
	Area float64 `json:"area"`
	// Its valves, in the order of the submission.
	Valves []ValveFacts `json:"valves,omitzero"`
	// Where it passes the listed bulkheads under the deck.
	Piercings []Piercing `json:"piercings,omitzero"`
}

// ValveFacts says whether a valve keeps the water out.
type ValveFacts struct {
	// That it counts, or why it does not.
	Credit string `json:"credit"`
	// Its distance from the route, m.
	OffRoute float64 `json:"off_route"`
	// The length of pipe, m, to the nearest watertight boundary; absent if the route passes none.
	StandOff *float64 `json:"stand_off,omitzero"`
}

// Piercing is a place under the bulkhead deck where a pipe passes a listed bulkhead.
type Piercing struct {
	// x of the bulkhead, as listed.
	Bulkhead float64 `json:"bulkhead"`
	// Where the centreline passes it: x, y and z.
	At [3]float64 `json:"at"`
	// Whether a valve that counts stands there.
	Valved bool `json:"valved"`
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

// SubdivisionFacts are the measurements of SOLAS 90 regulations 5 to 7. Volumes are moulded, and lie under the margin line unless said otherwise.
type SubdivisionFacts struct {
	// The parts aft of, at and forward of the machinery space. Without one, the whole ship is forward.
	Portions []Portion `json:"portions"`
	// Fuel bunkers outside the machinery space and above the inner bottom.
	BunkerVolume float64 `json:"bunker_volume"`
	// Accommodation in the model above the margin line.
	AccommodationAbove float64 `json:"accommodation_above"`
	// The main compartments from aft, once bulkheads closer than the damage length count as one.
	Compartments []Compartment `json:"compartments"`
	// Every listed bulkhead, from aft.
	Bulkheads []BulkheadFacts `json:"bulkheads"`
	// The steps of the bulkhead deck.
	DeckSteps []DeckStep `json:"deck_steps"`
	// The spaces for which Italy's equivalence is claimed.
	LongHolds []LongHold `json:"long_holds"`
}

// Portion is one of the three parts that regulation 5 gives a permeability.
type Portion struct {
	Name   string     `json:"name"`
	X      [2]float64 `json:"x"`
	Volume float64    `json:"volume"`
	// Of that, passenger and crew spaces.
	Accommodation float64 `json:"accommodation"`
	// Of that, cargo and stores.
	Cargo float64 `json:"cargo"`
}

// BulkheadFacts describe one listed bulkhead.
type BulkheadFacts struct {
	X float64 `json:"x"`
	// Its place in the submission's list.
	Listed int `json:"listed"`
	// A space that crosses it, so that it is not a main bulkhead: within reach of damage, or further in as a hold.
	CrossedBy string `json:"crossed_by,omitzero"`
	// Whether that is a hold, and the bulkhead is whole within reach of damage.
	Partial bool `json:"partial,omitzero"`
	// The distance to the nearest part of the next main bulkhead forward that counts.
	Spacing *float64 `json:"spacing,omitzero"`
	// Whether it counts for floodable length.
	Counts bool `json:"counts"`
	// Present if it is declared with a step or recess.
	Step *StepFacts `json:"step,omitzero"`
}

// StepFacts describe a stepped or recessed bulkhead.
type StepFacts struct {
	// x of the plane bulkhead that gives both compartments the same volumes.
	EquivalentX float64 `json:"equivalent_x"`
	// The length over which it leaves its plane within reach of side damage; 0 for a recess.
	OutboardLength float64 `json:"outboard_length"`
	// Where one compartment reaches under the other: the height of the step, and an x in the lower one.
	Height *float64 `json:"height,omitzero"`
	LowerX *float64 `json:"lower_x,omitzero"`
}

// DeckStep is a step of the bulkhead deck.
type DeckStep struct {
	X float64 `json:"x"`
	// The lower of its two heights.
	Z float64 `json:"z"`
}

// LongHold describes the main compartment around an inboard space.
type LongHold struct {
	Space string `json:"space"`
	// The compartment's number.
	Compartment int `json:"compartment"`
	// The space's least distance inboard from the shell at the subdivision waterline.
	ShellDistance float64 `json:"shell_distance"`
	// The least distance between the partial bulkheads on one side, as the spaces show them, and the compartment's ends.
	LeastSpacing float64 `json:"least_spacing"`
	// The compartment's volume.
	Volume float64 `json:"volume"`
	// The most of it that one standard damage floods, with its mirror image on the other side.
	FloodedVolume float64 `json:"flooded_volume"`
	// The spaces of that damage.
	Flooded []string `json:"flooded"`
}

// FloodableLength answers a request of the plan. The flooding may reach past an end of the hull.
type FloodableLength struct {
	Request LengthRequest `json:"request"`
	Length  float64       `json:"length"`
}

// LengthRequest asks for the floodable length at one point.
type LengthRequest struct {
	ID           string  `json:"id"`
	X            float64 `json:"x"`
	Permeability float64 `json:"permeability"`
	// The main compartment, counted from aft, if the point is the middle of one.
	Compartment *int `json:"compartment,omitzero"`
	// Whether the permeability is that of Italy's equivalence.
	Raised bool `json:"raised,omitzero"`
	// A change to the margin line: within this range of x it is at most 76 mm under this height.
	Lowered *LoweredDeck `json:"lowered,omitzero"`
}

// LoweredDeck stands in for the bulkhead deck along part of the ship.
type LoweredDeck struct {
	X [2]float64 `json:"x"`
	Z float64    `json:"z"`
}

// IndexFacts hold one attained index.
type IndexFacts struct {
	Method string `json:"method"`
	// Whether the index rests on a formula that has not been confirmed against the official text.
	Unconfirmed bool `json:"unconfirmed"`
	// The calculation at level trim, then at each further trim.
	Calculations []Calculation `json:"calculations"`
	// Each pipe that no valve shuts off where it leaves its space.
	Pipes []PipeInIndex `json:"pipes,omitzero"`
	// The spaces of a case whose water may spread in more ways than were tried, if there is one.
	Unsearched []string `json:"unsearched,omitzero"`
}

// Calculation is the index at one trim.
type Calculation struct {
	// The trim of the loadings that are otherwise level.
	Trim     float64 `json:"trim"`
	Attained float64 `json:"attained"`
	// The sum of p·r·v over the cases examined, negative terms included.
	ProbabilityCovered float64   `json:"probability_covered"`
	Partials           []Partial `json:"partials"`
}

// Partial is the index at one draught.
type Partial struct {
	Condition string  `json:"condition"`
	Weight    float64 `json:"weight"`
	Draught   float64 `json:"draught"`
	Trim      float64 `json:"trim"`
	// The intact GM with which s was computed.
	GM       float64 `json:"gm"`
	Attained float64 `json:"attained"`
}

// PipeInIndex says what a pipe that is open to a space does in an index.
type PipeInIndex struct {
	ID string `json:"id"`
	// The greatest area, m², of all the pipes between a compartment that it passes and one that it serves. It is absent if an end of the pipe is not at its space.
	AreaBetween *float64 `json:"area_between,omitzero"`
	// Whether its flooding is minor wherever it is cut.
	Minor bool `json:"minor"`
	// The sum of weight·p·r·v, at level trim, over the cases whose s allows for its being cut.
	Probability float64 `json:"probability"`
	// The number of those cases.
	Cases int `json:"cases"`
}

// Survivals answer one study.
type Survivals struct {
	ID    string     `json:"id"`
	Cases []Survival `json:"cases"`
}

// Survival is s for one damage in one condition.
type Survival struct {
	Subject Subject `json:"subject"`
	S       float64 `json:"s"`
	// What keeps s under 1; empty if nothing does.
	LimitedBy string `json:"limited_by"`
	// Whether a ro-ro space floods.
	RoRo bool `json:"ro_ro"`
	// Whether the damage is called for only if the partial bulkheads beside a hold do not count.
	Disputed bool `json:"disputed,omitzero"`
	// Whether the water may spread in more ways than were tried.
	Unsearched bool `json:"unsearched,omitzero"`
}

// Subject says what a finding is about.
type Subject struct {
	// The loading condition.
	Condition string `json:"condition,omitzero"`
	// The trim, where the condition is taken at another than its own.
	Trim *float64 `json:"trim,omitzero"`
	// The flooded spaces, in alphabetical order.
	Flooded []string `json:"flooded,omitzero"`
	// The side to which the ship heels.
	Side string `json:"side,omitzero"`
	// The pipes that the breach cuts, and that may spread the flooding.
	Cut []string `json:"cut,omitzero"`
	// What is supposed of water that may or may not pass; absent if all of it passes.
	Supposing string `json:"supposing,omitzero"`
	// An item of the submission.
	ID string `json:"id,omitzero"`
}

// Ratio is the statement of MSC/Circ.574.
type Ratio struct {
	Ship Ship `json:"ship"`
	// Whether a cargo or ro-ro space lies under the bulkhead deck.
	CargoUnderDeck bool `json:"cargo_under_deck"`
	// Ls, B1 and B2 of A.265(VIII).
	SubdivisionLength float64 `json:"subdivision_length"`
	Breadth           float64 `json:"breadth"`
	DeckBreadth       float64 `json:"deck_breadth"`
	Depth             float64 `json:"depth"`
	Draught           float64 `json:"draught"`
	Compartments      int     `json:"compartments"`
	// The share of Ls along which longitudinal bulkheads earn credit.
	LongitudinalShare float64 `json:"longitudinal_share"`
	// The compartment standard.
	Standard int     `json:"standard"`
	ActualKG float64 `json:"actual_kg"`
	// Absent if no KG meets SOLAS 90; there are then no readings.
	NotionalKG *float64 `json:"notional_kg,omitzero"`
	// A at the actual KG.
	Attained float64 `json:"attained"`
	// The ratio by each reading of the formulas that are not confirmed. The first is the one tabulated.
	Readings []Reading `json:"readings"`
}

// Reading is A/Amax by one reading of the circulars.
type Reading struct {
	Name  string  `json:"name"`
	A     float64 `json:"a"`
	AMax  float64 `json:"a_max"`
	Ratio float64 `json:"ratio"`
}

// Intact is the intact curve of one condition to one side. It ends where an unprotected opening is immersed.
type Intact struct {
	Subject Subject `json:"subject"`
	GM      float64 `json:"gm"`
	// The angle of flooding; absent if there is none within 80°.
	FloodingAngle *float64 `json:"flooding_angle,omitzero"`
	// The angle at which the deck edge is immersed; absent if that is beyond 80°.
	DeckEdgeAngle *float64 `json:"deck_edge_angle,omitzero"`
	AreaTo30      float64  `json:"area_to_30"`
	AreaTo40      float64  `json:"area_to_40"`
	Area30To40    float64  `json:"area_30_to_40"`
	// The greatest lever at 30° or more.
	GZFrom30 float64 `json:"gz_from_30"`
	// The angle of the greatest lever.
	AngleOfGZMax float64 `json:"angle_of_gz_max"`
	// Absent without a wind profile.
	Weather *Weather `json:"weather,omitzero"`
	// Absent without passengers.
	Crowding *Heeled `json:"crowding,omitzero"`
	// Absent without a service speed.
	Turning *Heeled `json:"turning,omitzero"`
}

// Weather holds the figures of the severe wind and rolling criterion.
type Weather struct {
	// A, m², and Z, m.
	Area float64 `json:"area"`
	Arm  float64 `json:"arm"`
	// lw1 and φ0.
	Steady Heeled `json:"steady"`
	// Absent without a positive GM or a steady heel.
	Roll *Roll `json:"roll,omitzero"`
}

// Heeled is the ship under a steady heeling lever.
type Heeled struct {
	Lever float64 `json:"lever"`
	// Absent if the curve never reaches the lever.
	Heel *float64 `json:"heel,omitzero"`
}

// Roll is the roll to windward, and the areas that follow from it.
type Roll struct {
	// φ1, with its factors.
	Angle  float64 `json:"angle"`
	K      float64 `json:"k"`
	X1     float64 `json:"x1"`
	X2     float64 `json:"x2"`
	R      float64 `json:"r"`
	S      float64 `json:"s"`
	Period float64 `json:"period"`
	AreaA  float64 `json:"area_a"`
	AreaB  float64 `json:"area_b"`
}

// SubmittedFigure is one of the yard's results beside the engine's.
type SubmittedFigure struct {
	// What it is about.
	Subject Subject `json:"subject"`
	// The figure's name in the submission; gz for a lever and index for an index.
	Name string `json:"name"`
	// Its place in the submission.
	Field     string  `json:"field"`
	Submitted float64 `json:"submitted"`
	// Null where there is no such figure, as when the ship sinks.
	Computed *float64 `json:"computed"`
}

// ArrangementFacts are the measurements for the rules on bulkheads, openings and equipment. Lists follow the submission's order.
type ArrangementFacts struct {
	// x of the forward end of the subdivision waterline.
	Stem float64 `json:"stem"`
	// x of the foremost point of the hull under it.
	ForemostUnderWater float64 `json:"foremost_under_water"`
	// The same under the bulkhead deck.
	ForemostUnderDeck float64 `json:"foremost_under_deck"`
	// The entries of openings that lie under the bulkhead deck.
	OpeningsUnderDeck []string `json:"openings_under_deck"`
	// The moulded volume, m³, of one centimetre of immersion there.
	VolumePerCentimetre float64 `json:"volume_per_centimetre"`
	// The heel at which the deck edge reaches that waterline.
	DeckEdgeAngle float64 `json:"deck_edge_angle"`
	// The volumes of the bilge pump numeral; absent without a bilge section.
	Volumes          *BilgeVolumes          `json:"volumes,omitzero"`
	ShellOpenings    []ShellOpeningFacts    `json:"shell_openings"`
	BulkheadOpenings []BulkheadOpeningFacts `json:"bulkhead_openings"`
	Sensors          []SensorFacts          `json:"sensors"`
	// The spaces that reach the shell on both sides; measured only with a flooding_detection section.
	FullBreadth []string `json:"full_breadth"`
	// Each stern gland's space, flooded in each condition.
	Glands []GlandFlooding `json:"glands"`
	// Height of the bulkhead deck at the emergency source of power.
	DeckAtEmergencyPower *float64 `json:"deck_at_emergency_power,omitzero"`
}

// BilgeVolumes are moulded, and lie under the bulkhead deck unless said otherwise.
type BilgeVolumes struct {
	// The machinery space, with the fuel bunkers outside it.
	Machinery float64 `json:"machinery"`
	// Passenger and crew spaces.
	Accommodation float64 `json:"accommodation"`
	// Those in the model above the deck.
	AccommodationAbove float64 `json:"accommodation_above"`
	// The whole hull.
	Hull float64 `json:"hull"`
}

// ShellOpeningFacts place one sill.
type ShellOpeningFacts struct {
	ID string `json:"id"`
	// Its height over the subdivision waterline: over that amidships or that at the sill, whichever is higher.
	OverWaterline float64 `json:"over_waterline"`
	// How far the bulkhead deck at side lies above its own lowest point there.
	Sheer float64 `json:"sheer"`
	// How far the sill lies under the bulkhead deck, and under the margin line.
	UnderDeck       float64 `json:"under_deck"`
	UnderMarginLine float64 `json:"under_margin_line"`
}

// BulkheadOpeningFacts place one opening.
type BulkheadOpeningFacts struct {
	ID string `json:"id"`
	// How far its sill lies under the bulkhead deck, and under the margin line.
	UnderDeck       float64 `json:"under_deck"`
	UnderMarginLine float64 `json:"under_margin_line"`
	// The distance of its outboard edge from the shell at the subdivision waterline.
	ShellDistance float64 `json:"shell_distance"`
	// x of the listed bulkhead that it is in; absent if it is in another boundary.
	Bulkhead *float64 `json:"bulkhead,omitzero"`
}

// SensorFacts place one sensor in its space, as shares from 0 to 1.
type SensorFacts struct {
	ID    string `json:"id"`
	Space string `json:"space"`
	// Of the space's length, from aft.
	Along float64 `json:"along"`
	// Of its breadth at the sensor, from starboard.
	Across float64 `json:"across"`
	// Of its height in the sensor's section, from the bottom.
	Up float64 `json:"up"`
}

// GlandFlooding is the ship with the space of a stern gland open to the sea.
type GlandFlooding struct {
	Subject Subject `json:"subject"`
	// Least height of the deck edge over the water; absent if the ship is lost.
	DeckEdge *float64 `json:"deck_edge,omitzero"`
	// The same for the margin line.
	MarginLine *float64 `json:"margin_line,omitzero"`
}

// ModelTestFacts answer a ModelTestPlan. They do not change in the search for a limit.
type ModelTestFacts struct {
	Plan ModelTestPlan `json:"plan"`
	// The intact ship as modelled.
	Loading ConditionFacts `json:"loading"`
	// The length of the whole hull.
	LengthOverall float64 `json:"length_overall"`
	// The worst damage, then the midship one if the worst lies elsewhere. It is empty if no damage reaches the ro-ro deck.
	Damages []TestDamage `json:"damages"`
	// Lighter conditions, as submitted, in which a damage leaves less area than the worst one.
	WorseConditions []string `json:"worse_conditions"`
	// The runs of the submitted test.
	Runs []RunFacts `json:"runs"`
	// The least GM that meets SOLAS 90 at the plan's anchor_draught; absent if none does.
	AnchorGM *float64 `json:"anchor_gm,omitzero"`
}

// ModelTestPlan asks for the damages that one method has tested, and for the figures of a submitted test.
type ModelTestPlan struct {
	Method string `json:"method"`
	// The damages to choose from.
	Damage DamagePlan `json:"damage"`
	// The model's KG; that of the deepest condition if absent.
	KG *float64 `json:"kg,omitzero"`
	// How far from midships the worst damage may lie, as a share of the length between perpendiculars; anywhere if absent.
	Reach *float64 `json:"reach,omitzero"`
	// The same for the midship damage.
	MidshipReach float64 `json:"midship_reach"`
	// Whether damages are ranked by the whole area under the curve, and not by that of regulation 8.2.3.2.
	WholeArea bool `json:"whole_area"`
	// Whether the midship damage is that of least freeboard, and not of least area.
	MidshipByFreeboard bool `json:"midship_by_freeboard"`
	// The moment, t·m, that heels the damaged ship further; absent if none is known.
	HeelingMoment *float64 `json:"heeling_moment,omitzero"`
	// The peak enhancement of each sea, for fitting its peak period.
	SteepGamma    float64 `json:"steep_gamma"`
	ResonantGamma float64 `json:"resonant_gamma"`
	// The angle that makes a roll cycle a large one.
	LargeRoll float64 `json:"large_roll"`
	// The seconds over which heel is averaged.
	AveragingTime float64 `json:"averaging_time"`
	// Whether it is for a test of the submission, and not for one that is yet to be run.
	Submitted bool `json:"submitted,omitzero"`
	// The draught at which the least GM of SOLAS 90 is wanted.
	AnchorDraught *float64 `json:"anchor_draught,omitzero"`
}

// DamagePlan is the side damage of SOLAS 90 regulation 8.4.
type DamagePlan struct {
	// Lengthwise extent, m.
	Length float64 `json:"length"`
	// Reach inboard from the shell at the subdivision waterline, m.
	Penetration float64 `json:"penetration"`
	// The compartment standard: 1, 2 or 3.
	Compartments int `json:"compartments"`
	// How many adjacent main compartments regulation 8.1 wants flooded. The damage is lengthened to take in their steps, and the bulkheads within them that do not count. If absent, it is not.
	MainCompartments int `json:"main_compartments,omitzero"`
	// x of the stepped bulkheads that do without regulation 7.5.1, so that 8.1.2 may not bind them.
	RelievedSteps []float64 `json:"relieved_steps,omitzero"`
	// The height at which the damage ends; unlimited if absent.
	Top *float64 `json:"top,omitzero"`
	// The intermediate stages, if any rule calls for them.
	Stages *StagePlan `json:"stages,omitzero"`
	// Water on deck, if any rule calls for it.
	WaterOnDeck *WaterOnDeckPlan `json:"water_on_deck,omitzero"`
}

// StagePlan says which stages of flooding to examine, and how far.
type StagePlan struct {
	// Shares of the final flood water.
	Fractions []float64 `json:"fractions"`
	// A curve is followed until it has this range and this lever, and its figures are capped at them.
	EnoughRange float64 `json:"enough_range"`
	EnoughLever float64 `json:"enough_lever"`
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

// TestDamage is a damage that must be tested.
type TestDamage struct {
	Role    string   `json:"role"`
	Flooded []string `json:"flooded"`
	// The side of the opening.
	Side string `json:"side"`
	// x of its centreline.
	Centre float64 `json:"centre"`
	// The area by which it is ranked.
	Area float64 `json:"area"`
	// The residual freeboard; absent if the ship is lost.
	Freeboard *float64 `json:"freeboard,omitzero"`
	// The heel towards the damage; absent if the ship is lost.
	Heel *float64 `json:"heel,omitzero"`
	// The same under the plan's heeling moment; absent without one, or if the ship is lost under it.
	HeelUnderMoment *float64 `json:"heel_under_moment,omitzero"`
	// The id of the submitted damage that is this one, or one just as bad.
	Tested string `json:"tested,omitzero"`
}

// RunFacts are the figures of one run, as submitted or from its file.
type RunFacts struct {
	ID     string `json:"id"`
	Damage string `json:"damage"`
	// Where it stands in the submission.
	Field string `json:"field"`
	// The same for two runs of one damage with the same waves, or the same summary.
	Fingerprint string     `json:"fingerprint,omitzero"`
	Figures     RunSummary `json:"figures"`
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
	// Those two by the milder reading, where the bulkheads can be read in two ways.
	Milder *Tally `json:"milder,omitzero"`
	// Whether the flooding puts no heeling lever on the upright ship.
	Symmetrical bool `json:"symmetrical"`
	// GM of the damaged ship when upright; absent if it cannot float upright.
	GM *float64 `json:"gm,omitzero"`
	// Least height of the margin line over the final waterline; absent if the ship is lost.
	MarginLine *float64 `json:"margin_line,omitzero"`
	// The same for the deck edge.
	DeckEdge *float64 `json:"deck_edge,omitzero"`
	// Spaces that flood later, by cross-flooding or through openings.
	Spread []string `json:"spread,omitzero"`
	// Whether the water may spread in more ways than were tried.
	Unsearched bool `json:"unsearched,omitzero"`
	// The intermediate stages, in order.
	Stages []Stage `json:"stages,omitzero"`
	// Cross-flooding, where it takes place.
	Equalization *Equalization `json:"equalization,omitzero"`
	// The final state, without water on deck.
	Residual Residual `json:"residual"`
	// With water on deck, where the damage reaches a space on deck.
	WaterOnDeck *WaterOnDeck `json:"water_on_deck,omitzero"`
}

// Tally is what one reading of the bulkheads makes of a damage.
type Tally struct {
	// The lowest compartment standard that calls for it; 4 if none does.
	Standard int `json:"standard"`
	// The compartments that it floods; at least 1.
	Compartments int `json:"compartments"`
}

// Stage is one intermediate stage of flooding. Its range and lever are capped as the plan says.
type Stage struct {
	Name string `json:"name"`
	// The opening through which the water is spreading, or is about to.
	Through string `json:"through,omitzero"`
	// Absent if the ship is lost.
	Heel  *float64 `json:"heel,omitzero"`
	Range float64  `json:"range"`
	GZMax float64  `json:"gz_max"`
	// Where the lever vanishes before it is enough: what the ship would roll on to, with every opening dry.
	NextHump *Hump `json:"next_hump,omitzero"`
}

// Hump is a later stretch of positive levers, capped like the stage's own.
type Hump struct {
	Range float64 `json:"range"`
	GZMax float64 `json:"gz_max"`
}

// Equalization is the cross-flooding of one case.
type Equalization struct {
	// The greatest heel before it.
	HeelBefore float64 `json:"heel_before"`
	// Seconds from the damage until it ends; absent if an air pipe is missing, the flow stops short or the ship is lost.
	Time *float64 `json:"time,omitzero"`
	// Whether the flow was followed in time, since the formula does not reach.
	Simulated bool   `json:"simulated"`
	Flows     []Flow `json:"flows"`
}

// Flow is the water that crosses into one space, in the symbols of MSC.245(83).
type Flow struct {
	Space string `json:"space"`
	// Wf, m³.
	Volume float64 `json:"volume"`
	// H0 and hf, m.
	FirstHead float64 `json:"first_head"`
	LastHead  float64 `json:"last_head"`
	// S·F of all its devices, m², after air back pressure.
	EffectiveArea float64 `json:"effective_area"`
	// Seconds until its valves are open.
	Delay float64 `json:"delay"`
	// Seconds for which it runs, by the formula; absent if the space has no air pipe, or the flow was followed in time.
	Time *float64 `json:"time,omitzero"`
}

// Residual is a righting-lever curve reduced to its figures.
type Residual struct {
	// The angle of equilibrium, towards the subject's side; absent if the ship is lost.
	Heel  *float64 `json:"heel,omitzero"`
	Range float64  `json:"range"`
	GZMax float64  `json:"gz_max"`
	// The greatest lever within 15° of equilibrium.
	GZWithin15 float64 `json:"gz_within_15"`
	AreaTo22   float64 `json:"area_to_22"`
	AreaTo27   float64 `json:"area_to_27"`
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
	// The method for the time of cross-flooding.
	CrossFlooding string `json:"cross_flooding"`
	// The measurements of SOLAS 90 regulations 5 to 7.
	Subdivision *SubdivisionPlan `json:"subdivision,omitzero"`
	// The floodable lengths that the rules need.
	FloodableLengths []LengthRequest `json:"floodable_lengths"`
	// The deterministic damage study.
	Damage *DamagePlan `json:"damage,omitzero"`
	// The attained subdivision indices.
	Indices []IndexPlan `json:"indices"`
	// Single damages whose s the rules ask for.
	Survivals []SurvivalStudy `json:"survivals"`
	// The comparison with the yard's figures.
	Submitted *SubmittedPlan `json:"submitted,omitzero"`
	// A/Amax.
	AAmax *RatioPlan `json:"a_amax,omitzero"`
	// Intact stability.
	Intact *IntactPlan `json:"intact,omitzero"`
	// Whether to measure for the rules on bulkheads, openings and equipment.
	Arrangement bool `json:"arrangement,omitzero"`
	// Model tests.
	ModelTests []ModelTestPlan `json:"model_tests,omitzero"`
	// The significant wave height of a model test that stands in for the calculation with water on deck.
	TestedWaveHeight *float64 `json:"tested_wave_height,omitzero"`
}

// Permeability is the share of a space that water can fill.
type Permeability struct {
	Use   string  `json:"use"`
	Value float64 `json:"value"`
	// The one condition that it holds for, in place of the entry that names none.
	Condition string `json:"condition,omitzero"`
}

// Loads are the assumptions of SOLAS 90 regulation 8.2.3.4.
type Loads struct {
	// Tonnes per person.
	PersonMass float64 `json:"person_mass"`
	// Persons per m².
	CrowdDensity float64 `json:"crowd_density"`
	// N/m².
	WindPressure float64 `json:"wind_pressure"`
	// Newtons per tonne.
	Gravity float64 `json:"gravity"`
	// Where neither muster areas nor a moment are given, the passengers stand this share of the breadth off centre.
	CrowdArm *float64 `json:"crowd_arm,omitzero"`
}

// SubdivisionPlan holds the extent of damage that regulation 7 refers to.
type SubdivisionPlan struct {
	Length      float64 `json:"length"`
	Penetration float64 `json:"penetration"`
}

// IndexPlan asks for one attained subdivision index.
type IndexPlan struct {
	// solas92-cargo, solas2009, solas2020 or solas2024.
	Method string `json:"method"`
	// R, which the engine only passes on; absent if it cannot be found.
	Required *float64 `json:"required,omitzero"`
	// Whether the index rests on a formula that has not been confirmed against the official text.
	Unconfirmed bool      `json:"unconfirmed"`
	Loadings    []Loading `json:"loadings"`
	// Further trims, for the loadings that are taken at level trim.
	Trims    []float64    `json:"trims"`
	Survival SurvivalPlan `json:"survival"`
}

// Loading is a condition with its share of the index.
type Loading struct {
	Condition string  `json:"condition"`
	Weight    float64 `json:"weight"`
	// Whether it is taken at level trim, whatever its own.
	Level bool `json:"level"`
}

// SurvivalPlan holds the figures of the factor s.
type SurvivalPlan struct {
	// The area, m², up to which the cut pipes between two compartments let in only minor flooding.
	MinorFlooding float64 `json:"minor_flooding,omitzero"`
	// Which edition's p, r, v and s.
	Formulas       string         `json:"formulas"`
	Permeabilities []Permeability `json:"permeabilities"`
	// What gives s = 1 in the final stage.
	Target Target `json:"target"`
	// The same where a ro-ro space floods, if it differs.
	RoRoTarget *Target `json:"ro_ro_target,omitzero"`
	// The heels at which s starts to fall, and at which it is zero.
	Heel [2]float64 `json:"heel"`
	// The intermediate stages, for the ships that have them.
	Stages *StageTarget `json:"stages,omitzero"`
	// The lever that must remain under the heeling moment, for the ships that have one.
	Moment *MomentTarget `json:"moment,omitzero"`
	// Seconds after which cross-flooding earns no further credit.
	EqualizationTime float64 `json:"equalization_time"`
	// Whether an escape route under water makes s zero.
	EscapeRoutes bool `json:"escape_routes"`
}

// Target is a range in degrees and a lever in metres.
type Target struct {
	Range float64 `json:"range"`
	Lever float64 `json:"lever"`
}

// StageTarget holds the figures of s for intermediate stages.
type StageTarget struct {
	Fractions []float64 `json:"fractions"`
	Target    Target    `json:"target"`
	// The heel beyond which s is zero.
	Heel float64 `json:"heel"`
	// Seconds within which cross-flooding counts as instant.
	Instant float64 `json:"instant"`
	// Whether an opening under water makes s zero in these stages too.
	Openings bool `json:"openings"`
}

// MomentTarget holds the figures of s for the heeling moment.
type MomentTarget struct {
	Reserve float64 `json:"reserve"`
	Loads   Loads   `json:"loads"`
}

// SurvivalStudy asks for s in each of a family of damages. It has one of side, bottom and ahead.
type SurvivalStudy struct {
	ID       string       `json:"id"`
	Survival SurvivalPlan `json:"survival"`
	Loadings []Loading    `json:"loadings"`
	Trims    []float64    `json:"trims"`
	Side     *DamagePlan  `json:"side,omitzero"`
	Bottom   *BottomPlan  `json:"bottom,omitzero"`
	// Everything forward of this x floods.
	Ahead *float64 `json:"ahead,omitzero"`
}

// BottomPlan is the bottom damage of SOLAS 2009 regulation 9.8.
type BottomPlan struct {
	Length float64 `json:"length"`
	Height float64 `json:"height"`
	// The breadth aft of forward_from, and forward of it.
	Breadth     [2]float64 `json:"breadth"`
	ForwardFrom float64    `json:"forward_from"`
	// Only damages that flood one of these spaces count.
	Spaces []string `json:"spaces"`
}

// SubmittedPlan holds the assumptions for each of the yard's curves and indices, in their order.
type SubmittedPlan struct {
	Curves  []CurvePlan `json:"curves"`
	Indices []IndexPlan `json:"indices"`
}

// CurvePlan holds the assumptions of one curve.
type CurvePlan struct {
	Permeabilities []Permeability `json:"permeabilities"`
	// Present for water on deck.
	Damage *DamagePlan `json:"damage,omitzero"`
}

// RatioPlan asks for A/Amax by MSC/Circ.574.
type RatioPlan struct {
	Permeabilities []Permeability `json:"permeabilities"`
	// The damage of SOLAS 90, with the ship's own compartment standard.
	Damage   DamagePlan  `json:"damage"`
	Survival RatioTarget `json:"survival"`
	// A condition within this distance, m, of the deepest draught is at that draught.
	DraughtBand float64 `json:"draught_band,omitzero"`
}

// RatioTarget holds the figures of s for a case that falls short of SOLAS 90.
type RatioTarget struct {
	// The range, lever and area beyond which s gains nothing.
	Range float64 `json:"range"`
	Lever float64 `json:"lever"`
	Area  float64 `json:"area"`
	// The constant before their fourth root.
	Factor float64 `json:"factor"`
	// The heels at which s starts to fall, and at which it is zero.
	Heel [2]float64 `json:"heel"`
	// The heel of a stage beyond which s is zero.
	StageHeel float64 `json:"stage_heel"`
}

// IntactPlan holds the loads of the 2008 Intact Stability Code.
type IntactPlan struct {
	// With the wind pressure of the weather criterion.
	Loads Loads `json:"loads"`
	// The gust's lever over the steady wind's.
	GustFactor float64 `json:"gust_factor"`
}
