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
	// The pipes that it cuts, and that lead to other spaces.
	Cut []string `json:"cut,omitzero"`
	// The sides from which it can be struck.
	Sides []string `json:"sides"`
	// The lowest compartment standard that calls for it.
	Standard int `json:"standard"`
	// The main compartments that it floods; at least 1.
	Compartments int `json:"compartments"`
	// Those two by the milder reading, where the bulkheads can be read in two ways.
	Milder *Tally `json:"milder,omitzero"`
	// Its tanks, where they are so many that their worst filling is searched for and the others are not listed.
	SearchedTanks []string `json:"searched_tanks,omitzero"`
	// The length of the flooded spaces beneath the deck, or else of the damage.
	X [2]float64 `json:"x"`
	// Whether no other damage floods all of this and more.
	FullExtent bool `json:"full_extent"`
}

// FloodableCurve is the floodable length along the ship, upright and free to trim.
type FloodableCurve struct {
	Ship         string  `json:"ship"`
	Condition    string  `json:"condition"`
	Permeability float64 `json:"permeability"`
	// The ends of the hull under the margin line.
	Ends [2]float64 `json:"ends"`
	// x of the bulkheads that count as main ones.
	MainBulkheads []float64        `json:"main_bulkheads"`
	Points        []FloodablePoint `json:"points"`
}

// FloodablePoint is the floodable length at one x.
type FloodablePoint struct {
	X      float64 `json:"x"`
	Length float64 `json:"length"`
	// What a longer flooding would reach first.
	LimitedBy string `json:"limited_by"`
}

// LimitCurve gives the greatest KG at which the stability rules are met. KG includes the free-surface correction.
type LimitCurve struct {
	Ship string `json:"ship"`
	AsOf string `json:"as_of"`
	// Whether a limit rests on a formula that has not been confirmed against the official text.
	Unconfirmed bool    `json:"unconfirmed"`
	Points      []Limit `json:"points"`
	// The limit at each condition's own draught and trim.
	Conditions []Limit `json:"conditions"`
	// Under the probabilistic rules, the KG of each subdivision draught with which the index was recomputed. The points hold once it is submitted with these.
	Basis []Limit `json:"basis,omitzero"`
	// The standards that bind the ship and that Marginline does not hold, as check reports them. They may ask for a lower KG.
	NotHeld []Finding `json:"not_held,omitzero"`
	// The worst finding of each clause that fails or is undecided whatever the KG. The limits hold only once these are settled.
	Unsettled []Finding `json:"unsettled,omitzero"`
	// The worst finding that each decision of the Administration covers at the limits. They hold only while those decisions do.
	Accepted []Finding `json:"accepted,omitzero"`
}

// Index is an attained subdivision index with all its cases.
type Index struct {
	Ship   string `json:"ship"`
	Method string `json:"method"`
	// Null for A/Amax, which has no pass mark, and where a fact is missing.
	Required *float64 `json:"required"`
	// At level trim, as are the next two.
	Attained           float64  `json:"attained"`
	Partial            Partials `json:"partial"`
	ProbabilityCovered float64  `json:"probability_covered"`
	// Whether the index rests on a formula that has not been confirmed against the official text.
	Unconfirmed bool `json:"unconfirmed"`
	// The standards that bind the ship and that Marginline does not hold, as check reports them.
	NotHeld []Finding `json:"not_held,omitzero"`
	// x of the zones' limits, from the aft terminal to the forward one.
	Zones        []float64     `json:"zones"`
	Calculations []Calculation `json:"calculations"`
	// The index from random breaches, on request.
	Sampled *Sampled `json:"sampled,omitzero"`
	// The statement of MSC/Circ.574.
	AAmax *Ratio `json:"a_amax,omitzero"`
	// The cases at level trim, whose contributions add up to the attained index.
	Cases []IndexCase `json:"cases"`
	// The cases at the further trims.
	TrimmedCases []IndexCase `json:"trimmed_cases,omitzero"`
}

// Partials are the indices at the subdivision draughts that the method uses.
type Partials struct {
	DS float64  `json:"ds"`
	DP *float64 `json:"dp,omitzero"`
	DL *float64 `json:"dl,omitzero"`
}

// Sampled is an attained index from random breaches, at level trim.
type Sampled struct {
	// How many were drawn, and from which seed.
	Breaches int     `json:"breaches"`
	Seed     int     `json:"seed"`
	Attained float64 `json:"attained"`
	// The standard error of attained.
	StandardError float64 `json:"standard_error"`
	// Whether the rules give no exact distribution, as those of 1992 do not. The standard error leaves that out.
	Approximate bool             `json:"approximate"`
	Partials    []SampledPartial `json:"partials"`
}

// SampledPartial is that index at one draught.
type SampledPartial struct {
	Condition string  `json:"condition"`
	Attained  float64 `json:"attained"`
}

// IndexCase is one damage of an index.
type IndexCase struct {
	Condition string  `json:"condition"`
	Trim      float64 `json:"trim"`
	// The side that is struck.
	Side string `json:"side"`
	// Its first and last zone, numbered from 1 at the stern.
	Zones [2]int `json:"zones"`
	// The penetration b, m, up to which it holds.
	B float64 `json:"b"`
	// The height, m, up to which it holds; absent for the topmost.
	H *float64 `json:"h,omitzero"`
	// The factor a of MSC/Circ.574.
	A *float64 `json:"a,omitzero"`
	// The probability of its zones.
	P float64 `json:"p"`
	// The share of that for its penetration.
	R float64 `json:"r"`
	// The share for its height.
	V float64 `json:"v"`
	// The least over its lesser extents and the fillings of its tanks.
	S float64 `json:"s"`
	// For MSC/Circ.574, s at the notional KG.
	NotionalS *float64 `json:"notional_s,omitzero"`
	// What keeps s under 1; empty if nothing does.
	LimitedBy string `json:"limited_by"`
	// The spaces that give that s.
	Flooded []string `json:"flooded"`
	// The cut pipes that it allows for.
	Cut []string `json:"cut,omitzero"`
	// What that s supposes of water that may or may not pass; absent if all of it passes.
	Supposing string `json:"supposing,omitzero"`
	// Whether the water may spread in more ways than were tried.
	Unsearched bool `json:"unsearched,omitzero"`
	// Whether a ro-ro space lies within its full extent.
	RoRo bool `json:"ro_ro"`
	// Its share of the index: the condition's weight, halved for the side.
	Weight float64 `json:"weight"`
	// weight·p·r·v·s, and what it falls short of that with s = 1.
	Contribution float64 `json:"contribution"`
	Loss         float64 `json:"loss"`
}

// Notification holds the data of Annex III of Directive 2003/25/EC.
type Notification struct {
	Ship Ship `json:"ship"`
	// The option chosen under article 6, if one is.
	Option        string      `json:"option,omitzero"`
	Persons       *int        `json:"persons,omitzero"`
	Particulars   Particulars `json:"particulars"`
	LongLowerHold bool        `json:"long_lower_hold"`
	// What the annex asks for that the submission does not hold.
	Missing []string `json:"missing"`
	// Part II, for the probabilistic options.
	Index  *Index      `json:"index,omitzero"`
	Zones  []ZoneIndex `json:"zones,omitzero"`
	Shares []Shares    `json:"shares,omitzero"`
	// For a ship with a long lower hold, the cases with s = 0 and p > 0, as places in the index's cases.
	LostCases []int `json:"lost_cases,omitzero"`
	// Part III, for Section A.
	SectionA *SectionA `json:"section_a,omitzero"`
}

// ZoneIndex is the part of the index from damages of one number of zones.
type ZoneIndex struct {
	Zones int `json:"zones"`
	// Σ w·p·v, and that times s.
	Attainable float64 `json:"attainable"`
	Attained   float64 `json:"attained"`
}

// Shares divide the probability of one- and two-zone damages by their s.
type Shares struct {
	// All such damages, or those that involve a ro-ro space.
	Of              string  `json:"of"`
	NotInvestigated float64 `json:"not_investigated"`
	SZero           float64 `json:"s_zero"`
	SBetween        float64 `json:"s_between"`
	SOne            float64 `json:"s_one"`
}

// SectionA describes how the water-on-deck standard is met.
type SectionA struct {
	// calculation, or model test.
	Method string `json:"method"`
	// Whether the residual freeboard keeps water off the deck in every case.
	WaterAvoided          bool    `json:"water_avoided"`
	SignificantWaveHeight float64 `json:"significant_wave_height"`
}

// Validation describes a submission in which no fault was found.
type Validation struct {
	File string `json:"file"`
	Ship string `json:"ship"`
	// The volume of the buoyant hull, m³.
	HullVolume float64 `json:"hull_volume"`
	// Whether the spaces and dimensions were checked as damage cases need. That takes spaces and conditions.
	Complete bool         `json:"complete"`
	Spaces   []SpaceFacts `json:"spaces"`
}

// TestProgramme is what a basin needs to run the model tests of a ship.
type TestProgramme struct {
	Ship    string            `json:"ship"`
	Methods []MethodProgramme `json:"methods"`
}

// MethodProgramme is that for one method.
type MethodProgramme struct {
	Method string `json:"method"`
	// The number after 1:, and the greatest that the method allows.
	Scale         float64 `json:"scale"`
	SmallestScale float64 `json:"smallest_scale"`
	// The intact ship to be modelled.
	Loading ConditionFacts `json:"loading"`
	// Lighter conditions in which a damage leaves less area.
	WorseConditions []string          `json:"worse_conditions"`
	Damages         []ProgrammeDamage `json:"damages"`
	// The slope of the opening's sides from the vertical; 0 for a rectangle.
	OpeningSlope float64 `json:"opening_slope"`
	// Sizes of the model, the opening and the runs.
	Sizes []ScaledFigure `json:"sizes"`
	Seas  []TestSea      `json:"seas"`
}

// ProgrammeDamage is a damage with the heel at which its runs start.
type ProgrammeDamage struct {
	Damage TestDamage `json:"damage"`
	// The least heel towards the damage, with what must be added; absent if it cannot be found.
	TestHeel *float64 `json:"test_heel,omitzero"`
}

// ScaledFigure is one figure for the ship and for its model.
type ScaledFigure struct {
	Name  string  `json:"name"`
	Unit  string  `json:"unit"`
	Full  float64 `json:"full"`
	Model float64 `json:"model"`
}

// TestSea is one JONSWAP spectrum.
type TestSea struct {
	Spectrum string `json:"spectrum"`
	// The peak enhancement factor.
	Gamma float64 `json:"gamma"`
	// The least number of runs for each damage.
	Runs    int            `json:"runs"`
	Figures []ScaledFigure `json:"figures"`
}

// FloodHistory is one damage followed in time. Times are in seconds from the damage.
type FloodHistory struct {
	Ship      string `json:"ship"`
	Condition string `json:"condition"`
	// The spaces that stand at sea level from the start.
	Flooded []string `json:"flooded"`
	// The pipes that are cut.
	Cut     []string `json:"cut"`
	Holes   []Hole   `json:"holes"`
	Outcome string   `json:"outcome"`
	// The time of that outcome; for still-flooding, that at which the calculation stops.
	Time float64 `json:"time"`
	// At the times asked.
	States []FloodState `json:"states"`
	// The last state afloat; null if the ship is lost at once.
	Last *FloodState `json:"last"`
	// The state of greatest heel; null if the ship is lost at once.
	Steepest *FloodState  `json:"steepest"`
	Events   []FloodEvent `json:"events"`
	// The connections that water reaches, and that may or may not pass it.
	Doubts []FloodDoubt `json:"doubts"`
	// Each choice of those that was tried.
	Trials []FloodTrial `json:"trials"`
	// Every step of the calculation, if they are asked for.
	Steps []FloodState `json:"steps,omitzero"`
}

// Hole lets the sea into a space.
type Hole struct {
	Space string     `json:"space"`
	At    [3]float64 `json:"at"`
	// m².
	Area      float64 `json:"area"`
	Discharge float64 `json:"discharge"`
}

// FloodState is the ship at one time. Its figures are null once it is lost.
type FloodState struct {
	Time    float64  `json:"time"`
	Heel    *float64 `json:"heel"`
	Draught *float64 `json:"draught"`
	Trim    *float64 `json:"trim"`
	// m³ in each space, by id; empty once the ship is lost.
	Water map[string]float64 `json:"water"`
}

// FloodEvent is the first flow through a connection, or its collapse. An opening that names no space is not-followed from the time at which the sea covers it.
type FloodEvent struct {
	Time float64 `json:"time"`
	ID   string  `json:"id"`
	Kind string  `json:"kind"`
}

// FloodDoubt is a connection that may or may not pass water.
type FloodDoubt struct {
	// Where both ways through a one-way opening are in doubt, " (from the sea)" follows the id of the way in.
	ID string `json:"id"`
	// What is not known of it.
	Unknown string `json:"unknown"`
	// Whether it is shut in this history. If not, it is open, and holds nothing back if its size is unknown.
	Shut bool `json:"shut"`
}

// FloodTrial is the end of the flooding with some doubtful connections shut.
type FloodTrial struct {
	Shut    []string `json:"shut"`
	Outcome string   `json:"outcome"`
	Time    float64  `json:"time"`
	// The last heel; null if the ship is lost.
	Heel *float64 `json:"heel"`
	// The last least height of the deck edge over the sea; null if the ship is lost.
	Freeboard *float64 `json:"freeboard"`
}
