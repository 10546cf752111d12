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
	box?: #Box @input(section)
	// A hull file, relative to the submission: STL, OBJ, GHS geometry or a table of offsets.
	file?: #Text @input(measured)
	// The file's unit of length; m if absent, and ft in GHS geometry.
	units?: #Unit @input(measured)
	// A factor on all the file's lengths.
	scale?: #Positive @input(measured)
	// The file axis that points forward; +x if absent, and -x in GHS geometry.
	forward?: #Axis @input(measured)
	// The file axis that points up; +z if absent.
	up?: #Axis @input(measured)
	// The ship's origin in the file's coordinates.
	origin?: #FilePoint @input(measured)
	// Whether the file holds one side only.
	half?: #Flag @input(measured)
	// The height at which the buoyant hull ends. Water on deck rises past it.
	top?: #Length @input(claimed)
	// The bodies that give buoyancy, where the file holds several; all if absent.
	bodies?: [...#Body] @input(claimed)
	// The lines between offsets; smooth if absent, and straight in GHS geometry.
	loft?: #Loft @input(measured)
	// The sheet of a workbook that holds the offsets.
	sheet?: #Text @input(measured)
	// What each row of a grid of offsets is, where the table does not show it.
	rows?: #GridRows @input(measured)
	// The order of the columns in a table of points without headings.
	columns?: #Columns @input(measured)
	// The distance from one station number to the next, in the file's units.
	station_spacing?: #Positive @input(measured)
	// The distance from one waterline number to the next, in the file's units.
	waterline_spacing?: #Positive @input(measured)
}

// Box is a rectangular hull.
#Box: {
	// Length along x.
	length!: #Length @input(measured)
	// Breadth along y.
	breadth!: #Length @input(measured)
	// Depth along z.
	depth!: #Length @input(measured)
}
