package schema

#TestMethod: "original" | "revised"

#RecordScale: "model" | "full"

#TestDocument: "damage-calculations" | "model-drawings" | "inclining-and-radii" | "wave-spectra" | "motion-records"

// the number after 1:, from 1 to 1000, such as 40
#Scale: number & >=1 & <=1000

// ModelTest is a test of the damaged ship in waves, at the subdivision draught.
// Figures are at full scale, except in model and basin.
#ModelTest: {
	// Its name.
	id!: #ID @input(neutral)
	// original is the method of 1996, in the Stockholm Agreement; revised is that of the directive from 2005.
	method!: #TestMethod @input(claimed)
	// The significant wave height that it is to prove.
	significant_wave_height!: #Length @input(claimed)
	// The model's scale.
	scale!: #Scale @input(claimed)
	// The draught of the intact model.
	draught!: #Length @input(claimed)
	// Its trim, positive by the stern; 0 if absent.
	trim?: #Number @input(claimed)
	// The KG of the intact model, which includes any free-surface correction.
	kg!: #Length @input(claimed)
	// The model as built.
	model!: #TestModel @input(section)
	// The basin, for the revised method.
	basin?: #Basin @input(section)
	// Whether the model drifted freely in long-crested beam seas, with the damage towards the waves and nothing to keep it from capsizing.
	free_in_beam_seas?: #Flag @input(claimed)
	// Whether the heading lines ran from stem and stern, between KG and the waterline, with the carriage following the drift.
	lines_follow_drift?: #Flag @input(claimed)
	// The scale of the times and wave heights in the runs' files; model if absent.
	record_scale?: #RecordScale @input(claimed)
	// The damages tested.
	damages!: [...#TestedDamage] @input(claimed)
	// The letter in which the Administration approved the programme in advance.
	programme_approval?: #Text @input(claimed)
	// The test report.
	report?: #Text @input(claimed)
	// What the report holds, for the revised method.
	report_holds?: [...#TestDocument] @input(claimed)
	// The video or other visual record.
	video?: #Text @input(claimed)
	// Who witnessed the tests for the Administration, for the revised method.
	witnessed_by?: #Text @input(claimed)
	// The letter that sent report, video and acceptance to IMO, for the original method.
	sent_to_imo?: #Text @input(claimed)
	// Where the ship's certificates refer to the acceptance of the test.
	certificate_entry?: #Text @input(claimed)
}

// TestModel holds measurements of the model itself.
#TestModel: {
	// Whether hull, flooded spaces, permeabilities, bulkheads, air escapes, mass and motions copy the ship's.
	true_to_ship?: #Flag @input(claimed)
	// The slope of the damage opening's sides from the vertical; 0 for a rectangle.
	opening_slope!: #Angle @input(claimed)
	// Its width at the waterline.
	opening_width!: #Length @input(claimed)
	// The height of its triangle, seen from above.
	opening_depth!: #Length @input(claimed)
	// Its length in way of side casings.
	opening_at_casings?: #Millimetres @input(claimed)
	// How far the model reaches above the bulkhead deck.
	height_above_deck?: #Length @input(claimed)
	// The thickness of the hull at the flooded spaces.
	hull_thickness?: #Millimetres @input(claimed)
	// Measured minus calculated draught in mm, at each mark, intact and damaged.
	draught_errors?: [...#Number] @input(claimed)
	// The radius of gyration in roll, measured in air.
	roll_radius?: #Length @input(claimed)
	// That in pitch.
	pitch_radius?: #Length @input(claimed)
	// The least section, in mm², of any vent or cross-flooding duct.
	least_duct_area?: #Positive @input(claimed)
}

// Basin is where the model was tested.
#Basin: {
	// Its width.
	width!: #Length @input(claimed)
	// Its depth of water.
	depth!: #Length @input(claimed)
	// The waves measured beforehand within the range of drift.
	probes!: [...#Probe] @input(claimed)
	// Whether the probe nearest the wave maker stood where the model starts.
	first_probe_at_model?: #Flag @input(claimed)
}

// Probe is one measurement of the waves without the model, at model scale.
#Probe: {
	// The significant wave height.
	hs!: #Length @input(claimed)
	// The peak period in seconds.
	tp!: #Positive @input(claimed)
}

// TestedDamage is one damage case in the basin.
#TestedDamage: {
	// Its name.
	id!: #ID @input(neutral)
	// The spaces that were open to the sea.
	flooded!: [...#ID] @input(claimed)
	// The side of the opening.
	side!: #Side @input(claimed)
	// The heel towards the damage in still water, with what was added.
	heel!: #Number @input(claimed)
	// The damaged ship's natural period of roll in seconds, without water on deck, for the original method.
	roll_period?: #Positive @input(claimed)
	// Its runs.
	runs!: [...#TestRun] @input(claimed)
}

#Spectrum: "steep" | "resonant"

// TestRun is one run, with either a file or a summary.
#TestRun: {
	// Its name.
	id!: #ID @input(neutral)
	// The name or seed of its wave train.
	wave_train!: #Text @input(claimed)
	// steep has the peak period 4√Hs; resonant, in the original method, that of roll. steep if absent.
	spectrum?: #Spectrum @input(claimed)
	// Heel added for a repeated run of the original method.
	extra_heel?: #Angle @input(claimed)
	// Whether it reached a stationary state.
	stationary!: #Flag @input(claimed)
	// A table with the columns time, wave and roll; roll is positive to starboard.
	file?: #Text @input(claimed)
	// Its figures, in place of a file.
	summary?: #RunSummary @input(section)
}

// RunSummary holds the figures of one run, at full scale.
#RunSummary: {
	// Its duration.
	minutes!: #Minutes @input(claimed)
	// The significant wave height at the probe nearest the wave maker.
	hs!: #Length @input(claimed)
	// The peak period in seconds.
	tp!: #Positive @input(claimed)
	// The zero-crossing period in seconds.
	tz!: #Positive @input(claimed)
	// The greatest angle from the vertical, to either side.
	greatest_roll!: #Angle @input(claimed)
	// The greatest mean heel over three minutes, to either side.
	steady_heel!: #Angle @input(claimed)
	// The mean heel at the end, positive towards the damage, for the original method.
	final_heel?: #Number @input(claimed)
	// The share of roll cycles that pass 30°, for the original method.
	large_roll_share?: #Fraction @input(claimed)
}
