package schema

#Encoding: "windows-1250" | "windows-1251" | "windows-1252" | "windows-1253" | "windows-1254" | "windows-1255" |
	"windows-1256" | "windows-1257" | "windows-1258" | "windows-874" | "macintosh" | "shift_jis" | "gbk" | "big5" | "euc-kr"

// Tables name files whose rows are added to the lists of the same names.
#Tables: {
	// Columns id, use, permeability, x_from, x_to, y_from, y_to, z_from, z_to and file.
	spaces?: #TableFile @input(section)
	// Columns id, type, x, y, z and joins.
	openings?: #TableFile @input(section)
	// Columns id, kg, draught, trim, displacement, lcg, tcg, free_surface_moment and kg_includes_free_surfaces.
	conditions?: #TableFile @input(section)
}

// TableFile is a table as CSV or xlsx.
#TableFile: {
	// The file, relative to the submission.
	file!: #Text @input(neutral)
	// The sheet of a workbook; if absent, the one named as the list, or the only one.
	sheet?: #Text @input(neutral)
}
