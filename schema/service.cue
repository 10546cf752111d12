package schema

#Voyage:       "international" | "short-international" | "domestic"
#SeaAreaClass: "A" | "B" | "C" | "D"
#EUOption:     "section-a" | "section-b" | "solas2020"
#Cargo:        "grain" | "solid-bulk" | "timber-on-deck" | "oil" | "chemicals" | "liquefied-gas" | "irradiated-fuel"

// a significant wave height in metres, from 0 to 20
#WaveHeight: number & >=0 & <=20

// Service is the trade in which the ship is to be certified.
#Service: {
	// The kind of voyage.
	voyage!: #Voyage @input(claimed,by="refusal submission/voyage")
	// The class of Directive 2009/45/EC, on domestic voyages.
	class?: #SeaAreaClass @input(claimed,by="refusal submission/waves")
	// Countries of the ports in regular service. An empty list states that there is none.
	regular_service?: [...#Country] @input(claimed,by="refusal submission/voyage")
	// The significant wave height exceeded at most 10 % of the year. Without any, 4 m is taken.
	significant_wave_height?: #WaveHeight @input(claimed,by="submission/waves")
	// The sea areas that the route crosses. The highest wave height counts.
	sea_areas?: [...#SeaArea] @input(claimed,by="stockholm/1.3.4")
	// Service for part of the year only.
	season?: #Season @input(section)
	// Whether a port lies in the area mapped by the Stockholm Agreement, where the countries leave it open.
	stockholm_area?: #Flag @input(claimed,by="submission/voyage")
	// Whether this is Swedish domestic traffic to Gotland or its neighbouring islands.
	gotland?: #Flag @input(claimed,by="refusal")
	// Countries of the ports of a single voyage outside any regular service.
	single_voyage?: [...#Country] @input(claimed)
	// Whether the ship keeps to the Great Lakes and the St Lawrence.
	great_lakes?: #Flag @input(claimed,by="submission/voyage")
	// Whether it sails in the Arctic or Antarctic waters of the Polar Code.
	polar_waters?: #Flag @input(claimed)
	// Cargoes that have stability rules of their own. All but timber and irradiated fuel are meant in bulk.
	cargoes?: [...#Cargo] @input(claimed)
	// The day on which an older domestic ship will leave service instead of being upgraded.
	phase_out?: #Date @input(claimed)
	// The day the ship first entered regular service to or from an EU port.
	eu_service_since?: #Date @input(claimed,by="submission/dates")
	// Whether it was certified under Directive 2003/25/EC before 5 December 2024.
	eu_certified_before?: #Flag @input(claimed)
	// The option chosen under article 6 of the directive as amended in 2023.
	eu_option?: #EUOption @input(checked,by="eu-2003-25/art-6@2023")
}

// SeaArea is one area of a route.
#SeaArea: {
	// Its name in the published map or list.
	name!: #Text @input(neutral)
	// Its significant wave height.
	significant_wave_height!: #WaveHeight @input(claimed,by="submission/waves")
	// The map or list that gives that height.
	source?: #Text @input(claimed)
}

// Season is the part of the year in which the ship trades.
#Season: {
	// The first day.
	from!: #Day @input(claimed)
	// The last day.
	to!: #Day @input(claimed)
	// The significant wave height for that season.
	significant_wave_height?: #WaveHeight @input(claimed,by="submission/waves")
	// The agreement on that height between the States on the route.
	agreement?: #Text @input(claimed)
	// Whether it is an extra ship on a route that runs all year.
	extra_ship?: #Flag @input(claimed)
	// The day the port States were told of the service.
	notified?: #Date @input(claimed)
	// The day the service starts.
	starts?: #Date @input(claimed)
}
