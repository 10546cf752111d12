// Code generated from the CUE definitions; DO NOT EDIT.

package schema

// Submission is a ship design as its designer states it. Units are metres, tonnes, degrees and t·m; x is forward, y to port and z up from the baseline.
type Submission struct {
	// The version of this format.
	Format int `json:"format"`
	// Identity, type, dates and complement.
	Ship Ship `json:"ship"`
	// Where and how the ship trades.
	Service *Service `json:"service,omitzero"`
	// The buoyant hull.
	Hull Hull `json:"hull"`
	// Main dimensions.
	Dimensions Dimensions `json:"dimensions"`
	// The frame spacing, which lets any x be written as a frame number.
	Frames *Frames `json:"frames,omitzero"`
	// Density of the sea in t/m³; 1.025 if absent.
	WaterDensity *float64 `json:"water_density,omitzero"`
	// x of the main transverse watertight bulkheads; for a stepped one, of its equivalent plane.
	Bulkheads []float64 `json:"bulkheads,omitzero"`
	// Steps and recesses in main bulkheads.
	BulkheadSteps []BulkheadStep `json:"bulkhead_steps,omitzero"`
	// The watertight spaces. For damage cases they must fill the hull.
	Spaces []Space `json:"spaces,omitzero"`
	// Openings through which flooding can spread. An empty list states that there are none.
	Openings []Opening `json:"openings,omitzero"`
	// Pipes and ducts that equalize flooding. Those between the same two spaces work in parallel.
	CrossFlooding []CrossFlooding `json:"cross_flooding,omitzero"`
	// Air pipes of the spaces that cross-flooding fills.
	AirPipes []AirPipe `json:"air_pipes,omitzero"`
	// Escape routes, hatches, controls and pipes that must stay dry, from 2009. An empty list states that there are none.
	CriticalPoints []CriticalPoint `json:"critical_points,omitzero"`
	// Further inputs to the subdivision calculations.
	Subdivision *Subdivision `json:"subdivision,omitzero"`
	// Barriers and bulkheads that confine water on the ro-ro deck.
	Barriers []Barrier `json:"barriers,omitzero"`
	// Hanging car decks.
	HangingDecks []HangingDeck `json:"hanging_decks,omitzero"`
	// Freeing ports. Listing them claims relief from water on deck for their space.
	FreeingPorts []FreeingPort `json:"freeing_ports,omitzero"`
	// A high-efficiency drainage system on the ro-ro deck.
	DeckDrainage *DeckDrainage `json:"deck_drainage,omitzero"`
	// Heeling moments as given. Where one can also be computed, the larger counts.
	HeelingMoments *HeelingMoments `json:"heeling_moments,omitzero"`
	// Deck areas on which passengers muster.
	MusterAreas []MusterArea `json:"muster_areas,omitzero"`
	// Lifeboats, rescue boats and davit-launched rafts. An empty list states that there are none.
	SurvivalCraft []SurvivalCraft `json:"survival_craft,omitzero"`
	// The whole silhouette as [x, z] corners, down to the baseline, for the wind moment.
	WindProfile [][2]float64 `json:"wind_profile,omitzero"`
	// Loading conditions.
	Conditions []Condition `json:"conditions,omitzero"`
	// The yard's own results, for comparison.
	Submitted *Submitted `json:"submitted,omitzero"`
	// Tables that hold further spaces, openings or conditions.
	Tables *Tables `json:"tables,omitzero"`
	// The code page of this file and its tables, if they are not in Unicode.
	Encoding string `json:"encoding,omitzero"`
	// What the ship's certificates say.
	Certificate *Certificate `json:"certificate,omitzero"`
	// Statements on matters that only a surveyor can judge.
	Declarations []Declaration `json:"declarations,omitzero"`
	// Decisions of the Administration.
	Decisions []Decision `json:"decisions,omitzero"`
}

// Ship holds the facts that decide which rules apply.
type Ship struct {
	// The ship's name or yard number.
	Name string `json:"name"`
	// What kind of ship it is.
	Type string `json:"type"`
	// The IMO number.
	IMO string `json:"imo,omitzero"`
	// The flag State.
	Flag string `json:"flag,omitzero"`
	// The day the building contract was signed.
	ContractSigned string `json:"contract_signed,omitzero"`
	// The day the keel was laid, or a similar stage was reached.
	KeelLaid string `json:"keel_laid"`
	// The day of delivery, past or planned.
	Delivered string `json:"delivered,omitzero"`
	// A conversion that made the ship its present type.
	Conversion *Conversion `json:"conversion,omitzero"`
	// The radio call sign.
	CallSign string `json:"call_sign,omitzero"`
	// Whether it is double-ended.
	DoubleEnded *bool `json:"double_ended,omitzero"`
	// The service speed ahead, in knots.
	ServiceSpeed *float64 `json:"service_speed,omitzero"`
	// Whether the bilge is sharp; round if absent.
	SharpBilge *bool `json:"sharp_bilge,omitzero"`
	// Total area of bilge keels and bar keel, in m²; none if absent.
	BilgeKeelArea *float64 `json:"bilge_keel_area,omitzero"`
	// Gross tonnage.
	GrossTonnage *float64 `json:"gross_tonnage,omitzero"`
	// The passengers it is certified to carry.
	Passengers *int `json:"passengers,omitzero"`
	// Everyone else on board.
	Crew *int `json:"crew,omitzero"`
	// Persons for whom there is a lifeboat place.
	LifeboatCapacity *int `json:"lifeboat_capacity,omitzero"`
	// A/Amax by MSC/Circ.574 as approved, as a fraction.
	AAmax *float64 `json:"a_amax,omitzero"`
	// The day from which a ship built before 29 April 1990 has met SOLAS 90 regulation 8.
	Solas90Since string `json:"solas90_since,omitzero"`
	// The breadth before the hull was widened, as by sponsons.
	BreadthBeforeWidening *float64 `json:"breadth_before_widening,omitzero"`
}

// Conversion is a change of ship type.
type Conversion struct {
	// The day the work began.
	Started string `json:"started"`
	// What the ship was before.
	From string `json:"from"`
}

// Service is the trade in which the ship is to be certified.
type Service struct {
	// The kind of voyage.
	Voyage string `json:"voyage"`
	// The class of Directive 2009/45/EC, on domestic voyages.
	Class string `json:"class,omitzero"`
	// Countries of the ports in regular service. An empty list states that there is none.
	RegularService []string `json:"regular_service,omitzero"`
	// The significant wave height exceeded at most 10 % of the year. Without any, 4 m is taken.
	SignificantWaveHeight *float64 `json:"significant_wave_height,omitzero"`
	// The sea areas that the route crosses. The highest wave height counts.
	SeaAreas []SeaArea `json:"sea_areas,omitzero"`
	// Service for part of the year only.
	Season *Season `json:"season,omitzero"`
	// Whether a port lies in the area mapped by the Stockholm Agreement, where the countries leave it open.
	StockholmArea *bool `json:"stockholm_area,omitzero"`
	// Whether this is Swedish domestic traffic to Gotland or its neighbouring islands.
	Gotland *bool `json:"gotland,omitzero"`
	// Countries of the ports of a single voyage outside any regular service.
	SingleVoyage []string `json:"single_voyage,omitzero"`
	// Whether the ship keeps to the Great Lakes and the St Lawrence.
	GreatLakes *bool `json:"great_lakes,omitzero"`
	// The day on which an older domestic ship will leave service instead of being upgraded.
	PhaseOut string `json:"phase_out,omitzero"`
	// The day the ship first entered regular service to or from an EU port.
	EUServiceSince string `json:"eu_service_since,omitzero"`
	// Whether it was certified under Directive 2003/25/EC before 5 December 2024.
	EUCertifiedBefore *bool `json:"eu_certified_before,omitzero"`
	// The option chosen under article 6 of the directive as amended in 2023.
	EUOption string `json:"eu_option,omitzero"`
}

// SeaArea is one area of a route.
type SeaArea struct {
	// Its name in the published map or list.
	Name string `json:"name"`
	// Its significant wave height.
	SignificantWaveHeight float64 `json:"significant_wave_height"`
	// The map or list that gives that height.
	Source string `json:"source,omitzero"`
}

// Season is the part of the year in which the ship trades.
type Season struct {
	// The first day.
	From string `json:"from"`
	// The last day.
	To string `json:"to"`
	// The significant wave height for that season.
	SignificantWaveHeight *float64 `json:"significant_wave_height,omitzero"`
	// The agreement on that height between the States on the route.
	Agreement string `json:"agreement,omitzero"`
	// Whether it is an extra ship on a route that runs all year.
	ExtraShip *bool `json:"extra_ship,omitzero"`
	// The day the port States were told of the service.
	Notified string `json:"notified,omitzero"`
	// The day the service starts.
	Starts string `json:"starts,omitzero"`
}

// Hull is either a box or a file.
type Hull struct {
	// A box from x = 0, centred on y = 0.
	Box *Box `json:"box,omitzero"`
	// A hull file, relative to the submission: STL, OBJ, GHS geometry or a table of offsets.
	File string `json:"file,omitzero"`
	// The file's unit of length; m if absent, and ft in GHS geometry.
	Units string `json:"units,omitzero"`
	// A factor on all the file's lengths.
	Scale *float64 `json:"scale,omitzero"`
	// The file axis that points forward; +x if absent, and -x in GHS geometry.
	Forward string `json:"forward,omitzero"`
	// The file axis that points up; +z if absent.
	Up string `json:"up,omitzero"`
	// The ship's origin in the file's coordinates.
	Origin *[3]float64 `json:"origin,omitzero"`
	// Whether the file holds one side only.
	Half *bool `json:"half,omitzero"`
	// The height at which the buoyant hull ends.
	Top *float64 `json:"top,omitzero"`
	// The bodies that give buoyancy, where the file holds several; all if absent.
	Bodies []int `json:"bodies,omitzero"`
	// The lines between offsets; smooth if absent, and straight in GHS geometry.
	Loft string `json:"loft,omitzero"`
	// The sheet of a workbook that holds the offsets.
	Sheet string `json:"sheet,omitzero"`
	// What each row of a grid of offsets is, where the table does not show it.
	Rows string `json:"rows,omitzero"`
	// The order of the columns in a table of points without headings.
	Columns *[3]string `json:"columns,omitzero"`
	// The distance from one station number to the next, in the file's units.
	StationSpacing *float64 `json:"station_spacing,omitzero"`
	// The distance from one waterline number to the next, in the file's units.
	WaterlineSpacing *float64 `json:"waterline_spacing,omitzero"`
}

// Box is a rectangular hull.
type Box struct {
	// Length along x.
	Length float64 `json:"length"`
	// Breadth along y.
	Breadth float64 `json:"breadth"`
	// Depth along z.
	Depth float64 `json:"depth"`
}

// Dimensions are the main dimensions.
type Dimensions struct {
	// x of the aft perpendicular.
	AftPerpendicular float64 `json:"aft_perpendicular"`
	// x of the forward perpendicular.
	ForwardPerpendicular float64 `json:"forward_perpendicular"`
	// The greatest moulded breadth at or under the deepest waterline.
	Breadth float64 `json:"breadth"`
	// Height of the bulkhead deck at side, amidships.
	BulkheadDeck float64 `json:"bulkhead_deck"`
	// The deck at side as [x, z] from aft, where it has sheer or steps. A repeated x is a step; the end heights continue level.
	DeckLine [][2]float64 `json:"deck_line,omitzero"`
	// L of the Load Line Convention; the length between perpendiculars if absent.
	LoadLineLength *float64 `json:"load_line_length,omitzero"`
	// The lightship draught.
	LightshipDraught *float64 `json:"lightship_draught,omitzero"`
}

// Frames gives x for each frame number.
type Frames struct {
	// x of frame 0; 0 if absent.
	Origin *float64 `json:"origin,omitzero"`
	// The spacing from aft, up to the first change.
	Spacing float64 `json:"spacing"`
	// Changes of spacing, from aft.
	Changes []FrameChange `json:"changes,omitzero"`
}

// FrameChange starts a new frame spacing.
type FrameChange struct {
	// The frame at which it starts.
	Frame int `json:"frame"`
	// The spacing forward of that frame.
	Spacing float64 `json:"spacing"`
}

// BulkheadStep lets spaces reach past a main bulkhead's plane without cancelling the bulkhead.
type BulkheadStep struct {
	// x of the bulkhead, as in bulkheads.
	Bulkhead float64 `json:"bulkhead"`
	// Its aftmost and foremost x.
	X [2]float64 `json:"x"`
}

// Space is the part of the hull inside its limits and outlines; an absent one is open. With parts, it is their union within those limits.
type Space struct {
	// Its name.
	ID string `json:"id"`
	// What it is used for. Special category spaces are ro-ro.
	Use string `json:"use"`
	// A permeability in place of the regulation's.
	Permeability *float64 `json:"permeability,omitzero"`
	// Lengthwise limits.
	X *[2]float64 `json:"x,omitzero"`
	// Transverse limits.
	Y *[2]float64 `json:"y,omitzero"`
	// Vertical limits.
	Z *[2]Level `json:"z,omitzero"`
	// An outline seen from above, as [x, y] corners.
	Plan [][2]float64 `json:"plan,omitzero"`
	// An outline seen from the side, as [x, z] corners.
	Profile [][2]float64 `json:"profile,omitzero"`
	// An outline seen from aft, as [y, z] corners.
	Section [][2]float64 `json:"section,omitzero"`
	// Parts that flood as one.
	Parts []Part `json:"parts,omitzero"`
	// A closed STL or OBJ mesh that bounds it, instead of parts. It is placed as the hull's mesh is.
	File string `json:"file,omitzero"`
}

// Part is one piece of a space, limited in the same way.
type Part struct {
	// Lengthwise limits.
	X *[2]float64 `json:"x,omitzero"`
	// Transverse limits.
	Y *[2]float64 `json:"y,omitzero"`
	// Vertical limits.
	Z *[2]Level `json:"z,omitzero"`
	// An outline seen from above, as [x, y] corners.
	Plan [][2]float64 `json:"plan,omitzero"`
	// An outline seen from the side, as [x, z] corners.
	Profile [][2]float64 `json:"profile,omitzero"`
	// An outline seen from aft, as [y, z] corners.
	Section [][2]float64 `json:"section,omitzero"`
}

// Opening is a point through which water can pass.
type Opening struct {
	// Its name.
	ID string `json:"id"`
	// Its lowest point.
	At [3]float64 `json:"at"`
	// How it can be closed.
	Type string `json:"type"`
	// One space that it opens to the weather, or two that it joins. Without any it always counts.
	Joins []string `json:"joins,omitzero"`
}

// CrossFlooding is one pipe or duct between two spaces. Water passes either way.
type CrossFlooding struct {
	// Its name.
	ID string `json:"id"`
	// The spaces that it joins.
	Between [2]string `json:"between"`
	// Its opening in the first of them, and in the second.
	Ends [2][3]float64 `json:"ends"`
	// Its sections in series, from the first space. The outlet loss is added, so leave it out.
	Sections []FlowSection `json:"sections"`
	// Whether it works without being operated.
	SelfActing *bool `json:"self_acting,omitzero"`
	// If not, whether its controls are above the bulkhead deck.
	ControlsAboveDeck *bool `json:"controls_above_deck,omitzero"`
}

// FlowSection is a stretch of constant section: a diameter, a width and height, or an area.
type FlowSection struct {
	// The bore of a pipe.
	Diameter *float64 `json:"diameter,omitzero"`
	// The width of a rectangular section.
	Width *float64 `json:"width,omitzero"`
	// Its height.
	Height *float64 `json:"height,omitzero"`
	// The real flow area in m², for a structural duct.
	Area *float64 `json:"area,omitzero"`
	// The length of a pipe or a rectangular section, for friction.
	Length *float64 `json:"length,omitzero"`
	// Its fittings.
	Fittings []Fitting `json:"fittings,omitzero"`
	// The spaces between the girders of a structural duct.
	Bays []DuctBay `json:"bays,omitzero"`
	// A loss coefficient from another source, added to the rest.
	K *float64 `json:"k,omitzero"`
	// The volume that passes here over the volume that reaches the space, where the section also feeds others.
	VolumeRatio *float64 `json:"volume_ratio,omitzero"`
}

// Fitting is a loss from the tables of MSC.245(83).
type Fitting struct {
	// What it is.
	Type string `json:"type"`
	// The angle of a bend or mitre, up to 90; 90 if absent.
	Angle *float64 `json:"angle,omitzero"`
	// Over the bore: an inlet's wall thickness, a bend's radius, or a double mitre's length. The worst tabulated if absent.
	Ratio *float64 `json:"ratio,omitzero"`
	// How many there are; 1 if absent.
	Count *int `json:"count,omitzero"`
}

// DuctBay is one space between girders.
type DuctBay struct {
	// Its length along the flow.
	Length float64 `json:"length"`
	// The manholes in each girder.
	Manholes int `json:"manholes"`
}

// AirPipe vents a space.
type AirPipe struct {
	// The space.
	Space string `json:"space"`
	// Its area in m².
	Area float64 `json:"area"`
	// Its loss coefficient, outlet included.
	K float64 `json:"k"`
}

// CriticalPoint is something whose immersion makes s zero (SOLAS 2009 regulation 7-2.5).
type CriticalPoint struct {
	// Its name.
	ID string `json:"id"`
	// An escape route on the bulkhead deck counts in the final stage; the others in every stage.
	Kind string `json:"kind"`
	// Its lowest points or corners.
	At [][3]float64 `json:"at"`
	// The space it serves. It does not count when that space is itself struck.
	Space string `json:"space,omitzero"`
}

// Subdivision holds inputs that the arrangement does not give by itself.
type Subdivision struct {
	// The machinery space of SOLAS 90, between two main bulkheads. If absent, the outermost around all machinery spaces.
	MachinerySpace *[2]float64 `json:"machinery_space,omitzero"`
	// Permanent fuel bunkers outside it and above the inner bottom. If absent, every tank there.
	FuelBunkers []string `json:"fuel_bunkers,omitzero"`
	// Volume in m³ of the passenger spaces above the modelled hull. If absent, P1 is K·N.
	PassengerVolumeAbove *float64 `json:"passenger_volume_above,omitzero"`
	// Passengers without a berth, for regulation 6.5.2.
	UnberthedPassengers *int `json:"unberthed_passengers,omitzero"`
	// Whether substantial cargo rules out a factor of 0.50 on short international voyages (regulation 6.5.2).
	SubstantialCargo *bool `json:"substantial_cargo,omitzero"`
	// Average permeabilities from a detailed calculation, in place of the formulas of regulation 5.
	Permeability *AveragePermeabilities `json:"permeability,omitzero"`
	// Long lower holds, or like spaces, for which Italy's equivalence is claimed.
	LongHolds []string `json:"long_holds,omitzero"`
	// Shares of the final flood water at which to examine stages, besides 0.25, 0.5 and 0.75.
	Stages []float64 `json:"stages,omitzero"`
	// The terminals of Ls; the ends of the buoyant hull if absent.
	Terminals *[2]float64 `json:"terminals,omitzero"`
	// x of the limits between damage zones; the listed bulkheads if absent.
	Zones []float64 `json:"zones,omitzero"`
	// Further trims at which to compute the index, at the deepest and partial draughts.
	Trims []float64 `json:"trims,omitzero"`
	// x of the collision bulkhead; the foremost listed one if absent.
	CollisionBulkhead *float64 `json:"collision_bulkhead,omitzero"`
	// The number of main vertical fire zones.
	MainVerticalZones *int `json:"main_vertical_zones,omitzero"`
}

// AveragePermeabilities are those of the three parts of the ship.
type AveragePermeabilities struct {
	// Aft of the machinery space.
	Aft *float64 `json:"aft,omitzero"`
	// The machinery space.
	Machinery *float64 `json:"machinery,omitzero"`
	// Forward of it.
	Forward *float64 `json:"forward,omitzero"`
}

// Barrier is the boundary between two spaces on the ro-ro deck. An unlisted boundary between ro-ro spaces is taken as a barrier of full height.
type Barrier struct {
	// Its name.
	ID string `json:"id"`
	// The spaces that it divides.
	Between [2]string `json:"between"`
	// Its height above the deck; the full height of the boundary if absent.
	Height *float64 `json:"height,omitzero"`
	// Whether it is claimed to lie beyond the reach of side damage.
	Intact *bool `json:"intact,omitzero"`
	// The report of model tests that support a height under the rule's.
	ModelTest string `json:"model_test,omitzero"`
}

// HangingDeck is a hoistable car deck.
type HangingDeck struct {
	// Its name.
	ID string `json:"id"`
	// The ro-ro space it hangs in.
	Space string `json:"space"`
	// Height of its underside above the ro-ro deck, when lowered.
	Underside float64 `json:"underside"`
}

// FreeingPort is one opening in the side of a ro-ro space.
type FreeingPort struct {
	// Its name.
	ID string `json:"id"`
	// The space it drains.
	Space string `json:"space"`
	// The side it is on.
	Side string `json:"side"`
	// Its aft and forward ends.
	X [2]float64 `json:"x"`
	// Height of its lower edge above the deck.
	LowerEdge float64 `json:"lower_edge"`
	// Height of its upper edge above the deck.
	UpperEdge float64 `json:"upper_edge"`
	// Its clear area in m², if less than length times height.
	Area *float64 `json:"area,omitzero"`
	// Whether a self-acting flap keeps the sea out and lets water drain.
	Flap *bool `json:"flap,omitzero"`
}

// DeckDrainage is a claim under paragraph 1.2 of the water-on-deck rules.
type DeckDrainage struct {
	// The share of the water height that remains. It counts once a decision allows it.
	HeightFactor float64 `json:"height_factor"`
}

// HeelingMoments are in t·m.
type HeelingMoments struct {
	// All passengers crowding to one side.
	Passengers *float64 `json:"passengers,omitzero"`
	// Launching the survival craft on one side.
	SurvivalCraft *float64 `json:"survival_craft,omitzero"`
	// Wind of 120 N/m², in the worst condition.
	Wind *float64 `json:"wind,omitzero"`
}

// MusterArea is a rectangle of free deck.
type MusterArea struct {
	// Its name.
	ID string `json:"id"`
	// Lengthwise limits.
	X [2]float64 `json:"x"`
	// Transverse limits.
	Y [2]float64 `json:"y"`
}

// SurvivalCraft is one boat, or one raft davit with a raft on it.
type SurvivalCraft struct {
	// Its name.
	ID string `json:"id"`
	// Its mass in tonnes with equipment, without persons.
	Mass float64 `json:"mass"`
	// The persons it holds.
	Persons int `json:"persons"`
	// y of its centre when stowed.
	Stowed float64 `json:"stowed"`
	// y of its centre when swung out, or at the furthest point of its launch.
	SwungOut float64 `json:"swung_out"`
}

// Condition is a loading condition, by draught or by displacement.
type Condition struct {
	// Its name. ds, dp and dl mark the deepest, partial and lightest subdivision draughts.
	ID string `json:"id"`
	// Height of the centre of gravity, without free-surface correction.
	KG float64 `json:"kg"`
	// Draught midway between the perpendiculars.
	Draught *float64 `json:"draught,omitzero"`
	// Aft draught minus forward draught, with draught.
	Trim *float64 `json:"trim,omitzero"`
	// Displacement in tonnes, instead of draught.
	Displacement *float64 `json:"displacement,omitzero"`
	// x of the centre of gravity, with displacement.
	LCG *float64 `json:"lcg,omitzero"`
	// y of the centre of gravity, with displacement.
	TCG *float64 `json:"tcg,omitzero"`
	// Free-surface moments of slack tanks.
	FreeSurfaces []FreeSurface `json:"free_surfaces,omitzero"`
	// A free-surface moment in t·m, added to those listed.
	FreeSurfaceMoment *float64 `json:"free_surface_moment,omitzero"`
}

// FreeSurface is the moment of one slack tank.
type FreeSurface struct {
	// The tank.
	Space string `json:"space"`
	// Its free-surface moment in t·m.
	Moment float64 `json:"moment"`
}

// Submitted holds the yard's own results, to be set beside Marginline's.
type Submitted struct {
	// Rows of the hydrostatic table, on level keel.
	Hydrostatics []SubmittedRow `json:"hydrostatics,omitzero"`
	// Results for loading conditions.
	Conditions []SubmittedCondition `json:"conditions,omitzero"`
	// Volumes of spaces.
	Spaces []SubmittedSpace `json:"spaces,omitzero"`
	// Righting-lever curves.
	GZ []SubmittedCurve `json:"gz,omitzero"`
	// Attained subdivision indices.
	Indices []SubmittedIndex `json:"indices,omitzero"`
}

// SubmittedRow is moulded, and has its lengthwise positions as x in ship axes.
type SubmittedRow struct {
	// The draught.
	Draught float64 `json:"draught"`
	// Tonnes.
	Displacement *float64 `json:"displacement,omitzero"`
	// m³.
	Volume *float64 `json:"volume,omitzero"`
	// x of the centre of buoyancy.
	LCB *float64 `json:"lcb,omitzero"`
	// Its y.
	TCB *float64 `json:"tcb,omitzero"`
	// Its z.
	KB *float64 `json:"kb,omitzero"`
	// x of the centre of flotation.
	LCF *float64 `json:"lcf,omitzero"`
	// Height of the transverse metacentre.
	KMT *float64 `json:"kmt,omitzero"`
	// Height of the longitudinal metacentre.
	KML *float64 `json:"kml,omitzero"`
	// Moment to change trim one centimetre, t·m.
	MCT *float64 `json:"mct,omitzero"`
}

// SubmittedCondition is the intact ship.
type SubmittedCondition struct {
	// The condition.
	ID string `json:"id"`
	// Tonnes.
	Displacement *float64 `json:"displacement,omitzero"`
	// GM, corrected for free surfaces.
	GM *float64 `json:"gm,omitzero"`
}

// SubmittedSpace is one line of the capacity plan.
type SubmittedSpace struct {
	// The space.
	ID string `json:"id"`
	// Its moulded volume in m³, with no deduction for structure.
	Volume float64 `json:"volume"`
}

// SubmittedCurve is a curve at free trim, with heels and levers as the gz command prints them.
type SubmittedCurve struct {
	// The condition.
	Condition string `json:"condition"`
	// The spaces open to the sea; none if absent.
	Flooded []string `json:"flooded,omitzero"`
	// The significant wave height, for a curve with water on deck.
	WaveHeight *float64 `json:"wave_height,omitzero"`
	// The points.
	Levers [][2]float64 `json:"levers"`
}

// SubmittedIndex is an attained index at level trim.
type SubmittedIndex struct {
	// The rules it was computed by.
	Method string `json:"method"`
	// A.
	Attained float64 `json:"attained"`
	// The partial index at the deepest draught.
	DS *float64 `json:"ds,omitzero"`
	// At the partial draught.
	DP *float64 `json:"dp,omitzero"`
	// At the lightest draught.
	DL *float64 `json:"dl,omitzero"`
}

// Tables name files whose rows are added to the lists of the same names.
type Tables struct {
	// Columns id, use, permeability, x_from, x_to, y_from, y_to, z_from, z_to and file.
	Spaces *TableFile `json:"spaces,omitzero"`
	// Columns id, type, x, y, z and joins.
	Openings *TableFile `json:"openings,omitzero"`
	// Columns id, kg, draught, trim, displacement, lcg, tcg and free_surface_moment.
	Conditions *TableFile `json:"conditions,omitzero"`
}

// TableFile is a table as CSV or xlsx.
type TableFile struct {
	// The file, relative to the submission.
	File string `json:"file"`
	// The sheet of a workbook; if absent, the one named as the list, or the only one.
	Sheet string `json:"sheet,omitzero"`
}

// Certificate holds the entries of the ship's stability certificate.
type Certificate struct {
	// The certificate's number or reference.
	Reference string `json:"reference"`
	// The State that issued it.
	IssuedBy string `json:"issued_by,omitzero"`
	// The significant wave height entered.
	SignificantWaveHeight *float64 `json:"significant_wave_height,omitzero"`
	// The area of operation entered.
	AreaOfOperation string `json:"area_of_operation,omitzero"`
	// The part of the year entered.
	Season string `json:"season,omitzero"`
	// The option under article 6 of the directive that is entered.
	EUOption string `json:"eu_option,omitzero"`
}

// Declaration records that a document shows a matter to be in order.
type Declaration struct {
	// What is declared.
	Matter string `json:"matter"`
	// The document that shows it.
	Reference string `json:"reference"`
}

// Decision is a ruling of the Administration on one clause.
type Decision struct {
	// The instrument, as in the finding.
	Instrument string `json:"instrument"`
	// The clause, as in the finding.
	Clause string `json:"clause"`
	// A permission settles undecided findings only. An exemption or equivalence also covers failures.
	Kind string `json:"kind"`
	// Who decided.
	Authority string `json:"authority"`
	// The letter or certificate that records it.
	Reference string `json:"reference"`
	// Limits it to one quantity of the clause.
	Quantity string `json:"quantity,omitzero"`
	// Limits it to one item or condition, by id.
	Subject string `json:"subject,omitzero"`
	// The worst value of the quantity that it covers.
	Limit *float64 `json:"limit,omitzero"`
	// The first day on which it holds.
	Issued string `json:"issued,omitzero"`
	// The last day on which it holds.
	Expires string `json:"expires,omitzero"`
}
