package schema

#Encoding: "windows-1250" | "windows-1251" | "windows-1252" | "windows-1253" | "windows-1254" | "windows-1255" |
	"windows-1256" | "windows-1257" | "windows-1258" | "windows-874" | "macintosh" | "shift_jis" | "gbk" | "big5" | "euc-kr"

// Tables name files whose rows are added to the lists of the same names.
#Tables: {
	// A row to a space, and further rows for its parts and the corners of its outlines.
	spaces?: #TableFile @input(section)
	// A row to an opening.
	openings?: #TableFile @input(section)
	// A row to a loading condition.
	conditions?: #TableFile @input(section)
	// A row to each point of a route, with any valve there.
	pipes?: #TableFile @input(section)
	// A row to a boundary.
	boundaries?: #TableFile @input(section)
	// A row to a device, and further rows for its sections, fittings and bays.
	cross_flooding?: #TableFile @input(section)
	// A row to an air pipe.
	air_pipes?: #TableFile @input(section)
	// A row to a sidescuttle or port.
	shell_openings?: #TableFile @input(section)
	// A row to a door, manhole or duct.
	bulkhead_openings?: #TableFile @input(section)
	// A row to a barrier.
	barriers?: #TableFile @input(section)
	// A row to a hanging deck.
	hanging_decks?: #TableFile @input(section)
	// A row to a freeing port.
	freeing_ports?: #TableFile @input(section)
	// A row to each point.
	critical_points?: #TableFile @input(section)
}

// TableFile is a table as CSV or xlsx.
#TableFile: {
	// The file, relative to the submission.
	file!: #Text @input(neutral)
	// The sheet of a workbook; if absent, the one named as the list, or the only one.
	sheet?: #Text @input(neutral)
}
