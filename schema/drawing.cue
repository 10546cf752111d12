package schema

// Dossier is what the HTML report shows besides the findings.
#Dossier: {
	ship!:        #Ship
	service?:     #Service
	particulars!: #Particulars
	conditions!: [...#ConditionFacts]
	// The facts of every deterministic case.
	cases!: [...#Case]
	// The workings of the worst finding of each clause.
	explanations!: [...#Explanation]
	arrangement!: #Arrangement
	// The cases that govern.
	drawings!: [...#CaseDrawing]
	floodable?: #FloodableDiagram
	indices!: [...#Index]
	limits?: #LimitCurve
	// What could not be drawn, and why.
	omitted!: [...string]
}

// Outline is a closed loop of points, in metres. A hole runs the other way round.
#Outline: {
	points!: [...[number, number]]
}

// Cut is a space where a plane meets it.
#Cut: {
	id!:  string
	use!: #Use
	outlines!: [...#Outline]
}

// View is the ship where a plane meets it.
#View: {
	// The plane: y of a profile, z of a plan, x of a section.
	at!: number
	hull!: [...#Outline]
	spaces!: [...#Cut]
}

// Arrangement is the general arrangement as modelled.
#Arrangement: {
	// On the centreplane, as [x, z].
	profile!: #View
	// As [x, y], from the top down.
	plans!: [...#View]
	// The bulkhead deck and the subdivision waterline, as [x, z].
	deck!: [...[number, number]]
	waterline!: [...[number, number]]
	// x of the main bulkheads.
	bulkheads!: [...number]
	openings!: [...#Opening]
}

// CaseDrawing shows one damage in its final stage.
#CaseDrawing: {
	subject!: #Subject
	// Why it is shown, where no finding is about it.
	reason?: string
	// Each flooded space at its side nearest the centreplane, as [x, z]; also those that flood later.
	flooded!: [...#Cut]
	// The final waterline on the centreplane, as [x, z]; empty if the ship is lost.
	waterline!: [...[number, number]]
	// In way of the damage, and a second where the water on deck lies elsewhere.
	sections!: [...#Section]
	// The surface of that water, as [x, y].
	deck_water!: [...#Outline]
	// The curve without water on deck, and with it where there is some.
	dry!: #Stability
	wet?: #Stability
}

// Section is seen from aft, as [to starboard, over the sea]. A lost ship stands
// upright at its intact draught.
#Section: {
	view!: #View
	// The flood water, and the water on deck that stands over the sea.
	water!: [...#Outline]
	deck_water!: [...#Outline]
}

// FloodableDiagram sets the main compartments against the floodable length.
#FloodableDiagram: {
	compartments!: [...#Compartment]
	// One curve for each stretch of the ship with one permeability.
	curves!: [...#FloodableCurve]
	// The curves in way of long lower holds, at their specific permeability.
	raised!: [...#FloodableCurve]
}
