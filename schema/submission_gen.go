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
	// Walls and decks that are not watertight.
	Boundaries []Boundary `json:"boundaries,omitzero"`
	// Pipes, ducts and tunnels that are open to a space. An empty list states that there are none.
	Pipes []Pipe `json:"pipes,omitzero"`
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
	// Doors, manholes and ducts in watertight bulkheads. An empty list states that there are none.
	BulkheadOpenings []BulkheadOpening `json:"bulkhead_openings,omitzero"`
	// Pipes through the collision bulkhead. An empty list states that there are none.
	ForepeakPipes []ForepeakPipe `json:"forepeak_pipes,omitzero"`
	// Stern tubes. An empty list states that there are none.
	SternTubes []SternTube `json:"stern_tubes,omitzero"`
	// Sidescuttles and ports under the bulkhead deck. An empty list states that there are none.
	ShellOpenings []ShellOpening `json:"shell_openings,omitzero"`
	// The flooding detection system.
	FloodingDetection *FloodingDetection `json:"flooding_detection,omitzero"`
	// The bilge pumping system.
	Bilge *Bilge `json:"bilge,omitzero"`
	// The steering gear.
	SteeringGear *SteeringGear `json:"steering_gear,omitzero"`
	// The emergency source of electrical power.
	EmergencyPower *EmergencyPower `json:"emergency_power,omitzero"`
	// Model tests in place of the calculation with water on deck, at most one by each method.
	ModelTests []ModelTest `json:"model_tests,omitzero"`
	// The yard's own results, for comparison.
	Submitted *Submitted `json:"submitted,omitzero"`
	// Tables that hold further entries of the lists above.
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
	// The type of freeboard assigned under the Load Line Convention.
	FreeboardType string `json:"freeboard_type,omitzero"`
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
	// Whether it sails in the Arctic or Antarctic waters of the Polar Code.
	PolarWaters *bool `json:"polar_waters,omitzero"`
	// Cargoes that have stability rules of their own. All but timber and irradiated fuel are meant in bulk.
	Cargoes []string `json:"cargoes,omitzero"`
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
	// The height at which the buoyant hull ends. Water on deck rises past it.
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
	// x of the aft perpendicular, which is taken as the axis of the rudder stock.
	AftPerpendicular float64 `json:"aft_perpendicular"`
	// x of the forward perpendicular.
	ForwardPerpendicular float64 `json:"forward_perpendicular"`
	// The greatest moulded breadth at or under the deepest waterline.
	Breadth float64 `json:"breadth"`
	// Height of the bulkhead deck at side, amidships.
	BulkheadDeck float64 `json:"bulkhead_deck"`
	// The deck at side as [x, z] from aft, where it has sheer or steps. A repeated x is a step; the end heights continue level.
	DeckLine [][2]float64 `json:"deck_line,omitzero"`
	// L of the Load Line Convention. It is also measured on the hull, and the greater counts.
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
	// False for a space over the bulkhead deck that is not weathertight. It gives no buoyancy, but holds water on deck.
	Buoyant *bool `json:"buoyant,omitzero"`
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
	// For a stairway or trunk between two spaces: where it opens into the second. at then lies in the first.
	OtherEnd *[3]float64 `json:"other_end,omitzero"`
	// Whether water passes only from the first space that it joins: to the second, or overboard.
	OneWay *bool `json:"one_way,omitzero"`
	// The head of water over its lowest point at which its door or cover gives way.
	CollapseHead *float64 `json:"collapse_head,omitzero"`
	// For flood: its clear area in m².
	Area *float64 `json:"area,omitzero"`
	// For flood: its discharge coefficient; 0.6 if absent.
	Discharge *float64 `json:"discharge,omitzero"`
	// For flood: the area in m² that leaks until its door or cover gives way.
	LeakArea *float64 `json:"leak_area,omitzero"`
}

// CrossFlooding is one pipe or duct between two spaces.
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
	// If not, the seconds from the damage until the crew has its valve open.
	OpeningTime *float64 `json:"opening_time,omitzero"`
	// Whether a non-return valve lets water pass only from the first space to the second.
	OneWay *bool `json:"one_way,omitzero"`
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

// Boundary says that the wall or deck between two spaces is not watertight.
type Boundary struct {
	// Its name.
	ID string `json:"id"`
	// The spaces that it divides.
	Between [2]string `json:"between"`
	// An open one makes them rooms of one compartment. The others hold the water back for a while.
	Class string `json:"class"`
	// For flood: the area in m² through which water passes once it has given way.
	Area *float64 `json:"area,omitzero"`
	// For flood: the head of water at which it gives way; at once if absent.
	CollapseHead *float64 `json:"collapse_head,omitzero"`
	// For flood: the area in m² that leaks until then.
	LeakArea *float64 `json:"leak_area,omitzero"`
}

// Pipe is a pipe, duct or tunnel that a breach may cut.
type Pipe struct {
	// Its name.
	ID string `json:"id"`
	// The space into which its first point opens and, if its last is open too, that one.
	Serves []string `json:"serves"`
	// Its centreline.
	Route [][3]float64 `json:"route"`
	// Its bore.
	Diameter *float64 `json:"diameter,omitzero"`
	// Its flow area in m², in place of a bore. A breach meets it as a round pipe of that area.
	Area *float64 `json:"area,omitzero"`
	// Its valves.
	Valves []Valve `json:"valves,omitzero"`
}

// Valve can close a pipe.
type Valve struct {
	// Its place on the route. It counts within 0.45 m of a watertight bulkhead or deck.
	At [3]float64 `json:"at"`
	// Whether it is kept shut, can be shut from above the bulkhead deck, or neither.
	AtSea string `json:"at_sea"`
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
	// Its height above the ro-ro deck; the full height of the boundary if absent.
	Height *float64 `json:"height,omitzero"`
	// Its aft and forward ends, if it stops short of those of the boundary. The rest is open.
	X *[2]float64 `json:"x,omitzero"`
	// The same across the ship.
	Y *[2]float64 `json:"y,omitzero"`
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
	// Height of its lower edge above the edge of the ro-ro deck.
	LowerEdge float64 `json:"lower_edge"`
	// Height of its upper edge above the edge of the ro-ro deck.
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
	// Height of the centre of gravity, without free-surface correction unless the next field says so.
	KG float64 `json:"kg"`
	// Whether kg already includes the correction for all slack tanks.
	KGIncludesFreeSurfaces *bool `json:"kg_includes_free_surfaces,omitzero"`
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

// BulkheadOpening is a watertight door, manhole or duct in a bulkhead under the bulkhead deck.
type BulkheadOpening struct {
	// Its name.
	ID string `json:"id"`
	// What it is.
	Kind string `json:"kind"`
	// The spaces that it joins.
	Between [2]string `json:"between"`
	// The middle of its sill.
	At [3]float64 `json:"at"`
	// Its clear width.
	Width float64 `json:"width"`
	// Whether it is used at sea, normally closed, or closed for the whole voyage.
	AtSea string `json:"at_sea"`
	// A purpose for which the regulations make an exception.
	Purpose string `json:"purpose,omitzero"`
	// Whether it is power-operated and can be closed from the bridge.
	RemoteClosing *bool `json:"remote_closing,omitzero"`
	// Whether it can be worked by hand from both sides.
	HandGear *bool `json:"hand_gear,omitzero"`
	// Whether it is shown to be open or closed, on the bridge and at the door.
	Indicators *bool `json:"indicators,omitzero"`
	// Seconds from the order on the bridge until it is shut, with all doors closing together.
	BridgeClosingTime *float64 `json:"bridge_closing_time,omitzero"`
	// Seconds from when it starts to move under power until it is shut.
	PowerClosingTime *float64 `json:"power_closing_time,omitzero"`
	// Seconds to close it by hand.
	HandClosingTime *float64 `json:"hand_closing_time,omitzero"`
	// Seconds for which its alarm sounds before it moves; 0 if it has none.
	WarningTime *float64 `json:"warning_time,omitzero"`
	// The list, to either side, against which it can be closed.
	ClosesAgainstList *float64 `json:"closes_against_list,omitzero"`
}

// ForepeakPipe pierces the collision bulkhead under the bulkhead deck.
type ForepeakPipe struct {
	// Its name.
	ID string `json:"id"`
	// The forepeak tank that it serves.
	Tank string `json:"tank"`
	// Its valve at the bulkhead. A remote-controlled one is normally closed, and closes or can be closed by hand if its control fails.
	Valve string `json:"valve"`
	// The space that holds the valve.
	ValveSpace string `json:"valve_space"`
	// Whether the valve is worked from above the bulkhead deck.
	WorkedFromAboveDeck bool `json:"worked_from_above_deck"`
	// What the valve is made of.
	Material string `json:"material"`
}

// SternTube is one propeller shaft's way through the hull.
type SternTube struct {
	// Its name.
	ID string `json:"id"`
	// The watertight space that encloses the tube.
	Space string `json:"space"`
	// The space into which its gland would leak.
	GlandSpace string `json:"gland_space"`
}

// ShellOpening is a sidescuttle, or a gangway, cargo or fuelling port.
type ShellOpening struct {
	// Its name.
	ID string `json:"id"`
	// What it is.
	Kind string `json:"kind"`
	// The space behind it.
	Space string `json:"space"`
	// Its lowest point.
	Sill [3]float64 `json:"sill"`
	// Whether a sidescuttle cannot be opened without the master's consent.
	Locked *bool `json:"locked,omitzero"`
	// Whether a sidescuttle cannot be opened at all.
	Fixed *bool `json:"fixed,omitzero"`
	// A sidescuttle's inside deadlight.
	Deadlight string `json:"deadlight,omitzero"`
	// Whether the space is for passengers other than steerage, and the Load Line Convention asks no fixed deadlight there.
	PassengerCabin *bool `json:"passenger_cabin,omitzero"`
}

// FloodingDetection is the system that reports water under the bulkhead deck.
type FloodingDetection struct {
	// Whether its alarm can be heard.
	Audible bool `json:"audible"`
	// Whether its alarm can be seen.
	Visual bool `json:"visual"`
	// Its sensors.
	Sensors []Sensor `json:"sensors"`
	// Tanks with level monitoring of their own that is shown on the bridge.
	LevelMonitored []string `json:"level_monitored,omitzero"`
	// Spaces whose inner structure would hold back the flow of water. An empty list states that there are none.
	RestrictedFlow []string `json:"restricted_flow,omitzero"`
}

// Sensor detects water in one space.
type Sensor struct {
	// Its name.
	ID string `json:"id"`
	// The space.
	Space string `json:"space"`
	// Where it is.
	At [3]float64 `json:"at"`
}

// Bilge is the bilge pumping system.
type Bilge struct {
	// The power pumps on the bilge main, with any sanitary, ballast or general service pump that is connected to it.
	Pumps []BilgePump `json:"pumps"`
	// Spaces under the bulkhead deck that the system cannot drain. An empty list states that there are none.
	Undrained []string `json:"undrained"`
	// The inside diameter of the main.
	MainBore *float64 `json:"main_bore,omitzero"`
	// Whether that is the standard size nearest to the rule's.
	NearestStandardSize *bool `json:"nearest_standard_size,omitzero"`
	// Whether enclosed cargo spaces on the bulkhead deck drain inboard, although the freeboard does not demand it.
	DeckDrainsInboard *bool `json:"deck_drains_inboard,omitzero"`
}

// BilgePump is one power pump.
type BilgePump struct {
	// Its name.
	ID string `json:"id"`
	// The space it stands in.
	Space string `json:"space"`
	// What drives it.
	Drive string `json:"drive"`
	// Its capacity in m³/h.
	Capacity float64 `json:"capacity"`
	// Whether it is an emergency pump that works under water.
	Submersible *bool `json:"submersible,omitzero"`
	// Whether its source of power lies above the bulkhead deck.
	PowerAboveDeck *bool `json:"power_above_deck,omitzero"`
	// If not, the space that holds its source of power.
	PowerSpace string `json:"power_space,omitzero"`
	// Its direct suction from the space it stands in.
	DirectSuction *DirectSuction `json:"direct_suction,omitzero"`
}

// DirectSuction bypasses the bilge main.
type DirectSuction struct {
	// The side it draws from.
	Side string `json:"side"`
	// Its inside diameter.
	Bore float64 `json:"bore"`
}

// SteeringGear is the main gear with what backs it up.
type SteeringGear struct {
	// The rudder stock's diameter at the tiller, without strengthening for ice.
	StockDiameter float64 `json:"stock_diameter"`
	// The main gear. Its time is from 35° on one side to 30° on the other.
	Main RudderDrive `json:"main"`
	// The auxiliary gear. Its time is from 15° on one side to 15° on the other.
	Auxiliary *RudderDrive `json:"auxiliary,omitzero"`
	// The number of identical power units of the main gear.
	PowerUnits int `json:"power_units"`
	// The main gear's time with one of them out of action.
	TimeWithOneUnitOut *float64 `json:"time_with_one_unit_out,omitzero"`
	// A supply that takes over by itself when the main power fails.
	BackupPower *BackupPower `json:"backup_power,omitzero"`
}

// RudderDrive is what a steering gear achieves at the deepest seagoing draught.
type RudderDrive struct {
	// The rudder angle that it reaches on each side.
	Angle float64 `json:"angle"`
	// The time to put the rudder over.
	Time float64 `json:"time"`
	// The speed ahead, in knots, at which it does so.
	Speed float64 `json:"speed"`
	// Whether it is power-operated.
	PowerOperated bool `json:"power_operated"`
}

// BackupPower feeds one power unit of the steering gear.
type BackupPower struct {
	// The time until it takes over.
	Delay float64 `json:"delay"`
	// How long it lasts.
	Minutes float64 `json:"minutes"`
}

// EmergencyPower is the emergency source of electrical power.
type EmergencyPower struct {
	// What it is.
	Source string `json:"source"`
	// The lowest and foremost corner of the source and its switchboard.
	At [3]float64 `json:"at"`
	// Height of the uppermost continuous deck there.
	UppermostDeck float64 `json:"uppermost_deck"`
	// Whether it depends on nothing outside it; for a generator, also for its fuel.
	SelfContained bool `json:"self_contained"`
	// Whether it is readily reached from the open deck.
	OpenDeckAccess bool `json:"open_deck_access"`
	// Whether it starts, and takes the load, by itself.
	Automatic bool `json:"automatic"`
	// How long it supplies each service, all of them together.
	Hours EmergencyHours `json:"hours"`
	// The list at which it gives its full power.
	List float64 `json:"list"`
	// The trim, in degrees, at which it does so.
	Trim float64 `json:"trim"`
	// Seconds until a generator carries the load.
	StartTime *float64 `json:"start_time,omitzero"`
	// The flashpoint of a generator's fuel, in °C.
	Flashpoint *float64 `json:"flashpoint,omitzero"`
	// How far a battery's voltage strays from the nominal while it discharges.
	VoltageVariation *float64 `json:"voltage_variation,omitzero"`
	// How long the transitional battery lasts; 0 if there is none.
	TransitionalMinutes *float64 `json:"transitional_minutes,omitzero"`
	// How long the supplementary lighting of a ro-ro passenger ship lasts, at any heel.
	SupplementaryLightingHours *float64 `json:"supplementary_lighting_hours,omitzero"`
	// Whether the ship is regularly engaged on voyages of short duration.
	ShortVoyages *bool `json:"short_voyages,omitzero"`
}

// EmergencyHours are the periods of supply.
type EmergencyHours struct {
	// Lighting at muster and embarkation stations and over the sides.
	EmbarkationLighting float64 `json:"embarkation_lighting"`
	// All other emergency lighting.
	Lighting float64 `json:"lighting"`
	// Navigation lights and radio.
	NavigationLights float64 `json:"navigation_lights"`
	// Internal communication, navigation equipment, fire detection and signals.
	Communication float64 `json:"communication"`
	// A fire pump; in a passenger ship also any sprinkler pump and emergency bilge pump.
	Pumps float64 `json:"pumps"`
	// Watertight doors and the recovery of lifts, in a passenger ship.
	Doors *float64 `json:"doors,omitzero"`
}

// ModelTest is a test of the damaged ship in waves, at the subdivision draught. Figures are at full scale, except in model and basin.
type ModelTest struct {
	// Its name.
	ID string `json:"id"`
	// original is the method of 1996, in the Stockholm Agreement; revised is that of the directive from 2005.
	Method string `json:"method"`
	// The significant wave height that it is to prove.
	SignificantWaveHeight float64 `json:"significant_wave_height"`
	// The model's scale.
	Scale float64 `json:"scale"`
	// The draught of the intact model.
	Draught float64 `json:"draught"`
	// Its trim, positive by the stern; 0 if absent.
	Trim *float64 `json:"trim,omitzero"`
	// The KG of the intact model, which includes any free-surface correction.
	KG float64 `json:"kg"`
	// The model as built.
	Model TestModel `json:"model"`
	// The basin, for the revised method.
	Basin *Basin `json:"basin,omitzero"`
	// Whether the model drifted freely in long-crested beam seas, with the damage towards the waves and nothing to keep it from capsizing.
	FreeInBeamSeas *bool `json:"free_in_beam_seas,omitzero"`
	// Whether the heading lines ran from stem and stern, between KG and the waterline, with the carriage following the drift.
	LinesFollowDrift *bool `json:"lines_follow_drift,omitzero"`
	// The scale of the times and wave heights in the runs' files; model if absent.
	RecordScale string `json:"record_scale,omitzero"`
	// The damages tested.
	Damages []TestedDamage `json:"damages"`
	// The letter in which the Administration approved the programme in advance.
	ProgrammeApproval string `json:"programme_approval,omitzero"`
	// The test report.
	Report string `json:"report,omitzero"`
	// What the report holds, for the revised method.
	ReportHolds []string `json:"report_holds,omitzero"`
	// The video or other visual record.
	Video string `json:"video,omitzero"`
	// Who witnessed the tests for the Administration, for the revised method.
	WitnessedBy string `json:"witnessed_by,omitzero"`
	// The letter that sent report, video and acceptance to IMO, for the original method.
	SentToIMO string `json:"sent_to_imo,omitzero"`
	// Where the ship's certificates refer to the acceptance of the test.
	CertificateEntry string `json:"certificate_entry,omitzero"`
}

// TestModel holds measurements of the model itself.
type TestModel struct {
	// Whether hull, flooded spaces, permeabilities, bulkheads, air escapes, mass and motions copy the ship's.
	TrueToShip *bool `json:"true_to_ship,omitzero"`
	// The slope of the damage opening's sides from the vertical; 0 for a rectangle.
	OpeningSlope float64 `json:"opening_slope"`
	// Its width at the waterline.
	OpeningWidth float64 `json:"opening_width"`
	// The height of its triangle, seen from above.
	OpeningDepth float64 `json:"opening_depth"`
	// Its length in way of side casings.
	OpeningAtCasings *float64 `json:"opening_at_casings,omitzero"`
	// How far the model reaches above the bulkhead deck.
	HeightAboveDeck *float64 `json:"height_above_deck,omitzero"`
	// The thickness of the hull at the flooded spaces.
	HullThickness *float64 `json:"hull_thickness,omitzero"`
	// Measured minus calculated draught in mm, at each mark, intact and damaged.
	DraughtErrors []float64 `json:"draught_errors,omitzero"`
	// The radius of gyration in roll, measured in air.
	RollRadius *float64 `json:"roll_radius,omitzero"`
	// That in pitch.
	PitchRadius *float64 `json:"pitch_radius,omitzero"`
	// The least section, in mm², of any vent or cross-flooding duct.
	LeastDuctArea *float64 `json:"least_duct_area,omitzero"`
}

// Basin is where the model was tested.
type Basin struct {
	// Its width.
	Width float64 `json:"width"`
	// Its depth of water.
	Depth float64 `json:"depth"`
	// The waves measured beforehand within the range of drift.
	Probes []Probe `json:"probes"`
	// Whether the probe nearest the wave maker stood where the model starts.
	FirstProbeAtModel *bool `json:"first_probe_at_model,omitzero"`
}

// Probe is one measurement of the waves without the model, at model scale.
type Probe struct {
	// The significant wave height.
	Hs float64 `json:"hs"`
	// The peak period in seconds.
	Tp float64 `json:"tp"`
}

// TestedDamage is one damage case in the basin.
type TestedDamage struct {
	// Its name.
	ID string `json:"id"`
	// The spaces that were open to the sea.
	Flooded []string `json:"flooded"`
	// The side of the opening.
	Side string `json:"side"`
	// The heel towards the damage in still water, with what was added.
	Heel float64 `json:"heel"`
	// The damaged ship's natural period of roll in seconds, without water on deck, for the original method.
	RollPeriod *float64 `json:"roll_period,omitzero"`
	// Its runs.
	Runs []TestRun `json:"runs"`
}

// TestRun is one run, with either a file or a summary.
type TestRun struct {
	// Its name.
	ID string `json:"id"`
	// The name or seed of its wave train.
	WaveTrain string `json:"wave_train"`
	// steep has the peak period 4√Hs; resonant, in the original method, that of roll. steep if absent.
	Spectrum string `json:"spectrum,omitzero"`
	// Heel added for a repeated run of the original method.
	ExtraHeel *float64 `json:"extra_heel,omitzero"`
	// Whether it reached a stationary state.
	Stationary bool `json:"stationary"`
	// A table with the columns time, wave and roll; roll is positive to starboard.
	File string `json:"file,omitzero"`
	// Its figures, in place of a file.
	Summary *RunSummary `json:"summary,omitzero"`
}

// RunSummary holds the figures of one run, at full scale.
type RunSummary struct {
	// Its duration.
	Minutes float64 `json:"minutes"`
	// The significant wave height at the probe nearest the wave maker.
	Hs float64 `json:"hs"`
	// The peak period in seconds.
	Tp float64 `json:"tp"`
	// The zero-crossing period in seconds.
	Tz float64 `json:"tz"`
	// The greatest angle from the vertical, to either side.
	GreatestRoll float64 `json:"greatest_roll"`
	// The greatest mean heel over three minutes, to either side.
	SteadyHeel float64 `json:"steady_heel"`
	// The mean heel at the end, positive towards the damage, for the original method.
	FinalHeel *float64 `json:"final_heel,omitzero"`
	// The share of roll cycles that pass 30°, for the original method.
	LargeRollShare *float64 `json:"large_roll_share,omitzero"`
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
	// A row to a space, and further rows for its parts and the corners of its outlines.
	Spaces *TableFile `json:"spaces,omitzero"`
	// A row to an opening.
	Openings *TableFile `json:"openings,omitzero"`
	// A row to a loading condition.
	Conditions *TableFile `json:"conditions,omitzero"`
	// A row to each point of a route, with any valve there.
	Pipes *TableFile `json:"pipes,omitzero"`
	// A row to a boundary.
	Boundaries *TableFile `json:"boundaries,omitzero"`
	// A row to a device, and further rows for its sections, fittings and bays.
	CrossFlooding *TableFile `json:"cross_flooding,omitzero"`
	// A row to an air pipe.
	AirPipes *TableFile `json:"air_pipes,omitzero"`
	// A row to a sidescuttle or port.
	ShellOpenings *TableFile `json:"shell_openings,omitzero"`
	// A row to a door, manhole or duct.
	BulkheadOpenings *TableFile `json:"bulkhead_openings,omitzero"`
	// A row to a barrier.
	Barriers *TableFile `json:"barriers,omitzero"`
	// A row to a hanging deck.
	HangingDecks *TableFile `json:"hanging_decks,omitzero"`
	// A row to a freeing port.
	FreeingPorts *TableFile `json:"freeing_ports,omitzero"`
	// A row to each point.
	CriticalPoints *TableFile `json:"critical_points,omitzero"`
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
	// The missing field that it does without. No other decision covers a finding that waits for evidence.
	Without string `json:"without,omitzero"`
	// The worst value that it covers. Where the clause has several quantities, it needs quantity.
	Limit *float64 `json:"limit,omitzero"`
	// The first day on which it holds.
	Issued string `json:"issued,omitzero"`
	// The last day on which it holds.
	Expires string `json:"expires,omitzero"`
}
