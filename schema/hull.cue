package schema

#Unit: "m" | "mm" | "ft" | "in"
#Axis: "+x" | "-x" | "+y" | "-y" | "+z" | "-z"

// Hull is either a box or a file.
#Hull: {
	// A box from x = 0, centred on y = 0.
	box?: #Box
	// A hull file, relative to the submission.
	file?: #Text
	// The file's unit of length; m if absent.
	units?: #Unit
	// A factor on all the file's lengths.
	scale?: #Positive
	// The file axis that points forward; +x if absent.
	forward?: #Axis
	// The file axis that points up; +z if absent.
	up?: #Axis
	// The ship's origin in the file's coordinates.
	origin?: #FilePoint
	// Whether the file holds one side only.
	half?: #Flag
	// The height at which the buoyant hull ends.
	top?: #Length
}

// Box is a rectangular hull.
#Box: {
	// Length along x.
	length!: #Length
	// Breadth along y.
	breadth!: #Length
	// Depth along z.
	depth!: #Length
}
