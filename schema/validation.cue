package schema

// Validation describes a submission in which no fault was found.
#Validation: {
	file!: string
	ship!: string
	// The volume of the buoyant hull, m³.
	hull_volume!: number
	// Whether the spaces and dimensions were checked as damage cases need. That takes spaces and conditions.
	complete!: bool
	spaces!: [...#SpaceFacts]
}
