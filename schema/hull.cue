package schema

#Unit:       "m" | "mm" | "ft" | "in"
#Axis:       "+x" | "-x" | "+y" | "-y" | "+z" | "-z"
#Loft:       "smooth" | "straight"
#GridRows:   "stations" | "waterlines"
#Coordinate: "x" | "y" | "z"

// the three coordinates in the order of the columns, such as [x, z, y]
#Columns: [#Coordinate, #Coordinate, #Coordinate]

// the number of a body, from 1 for the largest
#Body: int & >=1 & <=1000000

// Hull is either a box or a file.
#Hull: {
	// A box from x = 0, centred on y = 0.
	box?: #Box
	// A hull file, relative to the submission: STL, OBJ, GHS geometry or a table of offsets.
	file?: #Text
	// The file's unit of length; m if absent, and ft in GHS geometry.
	units?: #Unit
	// A factor on all the file's lengths.
	scale?: #Positive
	// The file axis that points forward; +x if absent, and -x in GHS geometry.
	forward?: #Axis
	// The file axis that points up; +z if absent.
	up?: #Axis
	// The ship's origin in the file's coordinates.
	origin?: #FilePoint
	// Whether the file holds one side only.
	half?: #Flag
	// The height at which the buoyant hull ends.
	top?: #Length
	// The bodies that give buoyancy, where the file holds several; all if absent.
	bodies?: [...#Body]
	// The lines between offsets; smooth if absent, and straight in GHS geometry.
	loft?: #Loft
	// The sheet of a workbook that holds the offsets.
	sheet?: #Text
	// What each row of a grid of offsets is, where the table does not show it.
	rows?: #GridRows
	// The order of the columns in a table of points without headings.
	columns?: #Columns
	// The distance from one station number to the next, in the file's units.
	station_spacing?: #Positive
	// The distance from one waterline number to the next, in the file's units.
	waterline_spacing?: #Positive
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
